using LiveScales.Live;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;

namespace LiveScales.Host.Rendering;

/// <summary>Plays cues in order of time. Those at one time keep the order in which they were written.</summary>
internal sealed class CueList(string name, IEnumerable<Cue> cues) : IScore
{
    private readonly PreviewedQueue<Cue> left = new(CueLyrics.WithWholeWords(cues), cue => cue.Seconds);

    public double NextSeconds => left.NextSeconds;

    public void PlayNext(LiveInstrument instrument)
    {
        var cue = left.Take(out var isPreview);
        var message = OscMessage.From(cue.Message);
        var origin = new Origin(new OscPeer(Routes.Local, Port: cue.Line));
        if (isPreview)
            instrument.Previewer.Consider(message, origin with { Seconds = cue.Seconds });
        else
            instrument.Submit(message, origin);
    }

    public string Locate(OscPeer sender) => sender.Port > 0 ? $"{name}, line {sender.Port}" : name;
}
