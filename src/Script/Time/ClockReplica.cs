using LiveScales.Theory.Timing;

namespace LiveScales.Script.Time;

/// <summary>
/// The scripts' copy of the host's tempo clock. A script's change applies here at once and goes on to the host, so that
/// planning never waits for an answer.
/// </summary>
internal sealed class ClockReplica
{
    private readonly IHostClock host;
    private long changesSent;

    public ClockReplica(IHostClock host)
    {
        this.host = host;
        State = host.ClockReport.State;
        ForgetAskedChanges();
    }

    public ClockState State { get; private set; }

    /// <summary>Gets the tempo in beats a second.</summary>
    public double Tempo => State.Line.Tempo;

    /// <summary>Gets the tempo that a script last asked for, which may still be waiting for its beat.</summary>
    public double AskedTempo { get; set; }

    /// <summary>Gets the metre that a script last asked for, which may still be waiting for its bar.</summary>
    public double AskedBeatsPerBar { get; set; }

    public double SecondsAt(double beat) => State.Line.SecondsAt(beat);

    public double BeatAt(double seconds) => State.Line.BeatAt(seconds);

    public void ForgetAskedChanges()
    {
        AskedTempo = Tempo;
        AskedBeatsPerBar = State.BeatsPerBar;
    }

    public void Change(ClockChange change)
    {
        State = State.After(change);
        changesSent++;
        host.ChangeClock(change);
    }

    public void SetTempo(double beat, double tempo)
    {
        Change(new ClockChange(beat) { Tempo = tempo });
        AskedTempo = tempo;
    }

    /// <summary>Takes on the host's latest report, unless a change of ours is still on its way there.</summary>
    public void Synchronize()
    {
        var report = host.ClockReport;
        if (report.ScriptChanges != changesSent)
            return;
        if (report.State.Line.Tempo != Tempo)
            AskedTempo = report.State.Line.Tempo;
        State = report.State;
    }
}
