using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Rendering;

/// <summary>Something that plays the instrument while it renders.</summary>
internal interface IScore
{
    /// <summary>When it next has something to do; infinity once it is over.</summary>
    double NextSeconds { get; }

    /// <summary>Does one thing that is due.</summary>
    void PlayNext(Router router);

    /// <summary>Where in the score a message with this sender came from, for an error: "song.cues, line 4".</summary>
    string Locate(OscPeer sender);
}

/// <summary>One message at its time.</summary>
/// <param name="Seconds">From the start.</param>
/// <param name="Message">As OSC.</param>
/// <param name="Line">Its line in the file, or 0.</param>
internal readonly record struct Cue(double Seconds, byte[] Message, int Line = 0);

/// <summary>Cues in order of time; those at one time keep the order in which they were written.</summary>
internal sealed class CueList(string name, IEnumerable<Cue> cues) : IScore
{
    private readonly Queue<Cue> left = new(cues.OrderBy(cue => cue.Seconds));

    public double NextSeconds => left.TryPeek(out var cue) ? cue.Seconds : double.PositiveInfinity;

    public void PlayNext(Router router)
    {
        var cue = left.Dequeue();
        router.Submit(OscMessage.From(cue.Message), new Origin(new OscPeer(Routes.Local, Port: cue.Line)));
    }

    public string Locate(OscPeer sender) => sender.Port > 0 ? $"{name}, line {sender.Port}" : name;
}
