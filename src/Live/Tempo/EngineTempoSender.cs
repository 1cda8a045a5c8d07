using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Live.Playback;
using LiveScales.Live.Time;

namespace LiveScales.Live.Tempo;

/// <summary>Tells the engine the tempo, which the delay can follow.</summary>
internal sealed class EngineTempoSender(TempoClock tempo, EngineLink engine, IClock clock)
{
    /// <summary>A tempo is posted this far ahead, so that it meets its own frame however long a block is.</summary>
    private const double LeadSeconds = 0.1;

    private readonly SteadyTempo steadyTempo = new(tempo.State.Line.Tempo);
    private Synth synth = engine.Synth;
    private double sentTempo = tempo.State.Line.Tempo;
    private long sentFrame;

    /// <summary>Posts the tempo if the engine lacks it. One that meets a full queue is posted later.</summary>
    public void Tick()
    {
        if (synth != engine.Synth)
        {
            synth = engine.Synth;
            sentTempo = double.NaN;
            sentFrame = 0;
        }
        var line = tempo.LineAt(clock.Now + clock.Lookahead + LeadSeconds);
        if (tempo.State.FollowsMidi)
            steadyTempo.Add(clock.Now, line.Tempo);
        else
            steadyTempo.Restart(clock.Now, line.Tempo);
        if (steadyTempo.Tempo == sentTempo)
            return;

        // A tempo must not overtake one that it has replaced on the clock, or the engine would end on the old one.
        var frame = Math.Max(sentFrame, clock.FrameAt(line.StartSeconds));
        if (!engine.TryPost(Command.SetTempo(steadyTempo.Tempo).At(frame)))
            return;
        sentTempo = steadyTempo.Tempo;
        sentFrame = frame;
    }
}
