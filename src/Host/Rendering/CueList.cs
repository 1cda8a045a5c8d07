using LiveScales.Live;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;

namespace LiveScales.Host.Rendering;

/// <summary>Plays cues in order of time. Those at one time keep the order in which they were written.</summary>
internal sealed class CueList(string name, IEnumerable<Cue> cues) : IScore
{
    private readonly Queue<Cue> left = new(CueLyrics.WithWholeWords(cues));

    public double NextSeconds => left.TryPeek(out var cue) ? cue.Seconds : double.PositiveInfinity;

    public void PlayNext(LiveInstrument instrument)
    {
        var cue = left.Dequeue();
        instrument.Submit(OscMessage.From(cue.Message), new Origin(new OscPeer(Routes.Local, Port: cue.Line)));
    }

    public string Locate(OscPeer sender) => sender.Port > 0 ? $"{name}, line {sender.Port}" : name;
}
