using LiveScales.Live.Tempo;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Theory.Timing;

namespace LiveScales.Live.Workers;

/// <summary>Applies the scripts' changes to the tempo clock, and keeps the worker's copy of it up to date.</summary>
internal sealed class ClockSharer
{
    private readonly TempoClock tempo;
    private readonly WorkerLink worker;
    private long scriptChanges;
    private bool isShared;

    public ClockSharer(TempoClock tempo, WorkerLink worker)
    {
        this.tempo = tempo;
        this.worker = worker;
        tempo.Changed += _ => isShared = false;
    }

    public ClockReport Report => new(tempo.State, scriptChanges);

    public void StartScripts(double leadSeconds) => tempo.ScriptLeadSeconds = leadSeconds;

    public void ApplyScriptChange(in ClockChange change)
    {
        scriptChanges++;
        tempo.Change(change);
    }

    /// <summary>Sends the clock if the worker lacks its latest change.</summary>
    public void Tick()
    {
        if (isShared)
            return;
        var report = Report;
        var message = PipeMessage.Of(PipeMessageKind.ClockReport, Origin.Server, in report);
        isShared = worker.Pipe?.TryWrite(message) ?? false;
    }

    /// <summary>Notes that the worker has gone, so that its successor is sent the clock.</summary>
    public void ForgetWorker()
    {
        scriptChanges = 0;
        isShared = false;
    }
}
