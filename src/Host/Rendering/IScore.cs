using LiveScales.Live;
using LiveScales.Osc;

namespace LiveScales.Host.Rendering;

/// <summary>Something that plays the instrument while it renders.</summary>
internal interface IScore
{
    /// <summary>When it next has something to do, or infinity once it is over.</summary>
    double NextSeconds { get; }

    /// <summary>Does one thing that is due.</summary>
    void PlayNext(LiveInstrument instrument);

    /// <summary>Says where a message with this sender came from, for an error: "song.cues, line 4".</summary>
    string Locate(OscPeer sender);
}
