using System.ComponentModel;
using System.Diagnostics;
using LiveScales.Live;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Text;
using LiveScales.Protocol.Threading;

namespace LiveScales.Host.Processes;

/// <summary>
/// Runs the worker as a second process, whose collections cannot pause the audio thread, and starts another when
/// it dies or stops answering.
/// </summary>
internal sealed class WorkerProcess : IDisposable
{
    private static readonly TimeSpan LongestFinish = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(0.4);

    private readonly LiveInstrument instrument;
    private readonly ProcessStartInfo start;
    private readonly ILog log;
    private readonly PipeOutbox outbox = new();
    private readonly byte[] inbox = PipeMessage.NewBuffer();
    private readonly ManualResetEventSlim hasAnswered = new();
    private readonly ProcessSupervisor supervisor;
    private volatile Process? process;
    private volatile bool hasHung;
    private volatile bool isStopping;

    public WorkerProcess(LiveInstrument instrument, ProcessStartInfo start, ILog log)
    {
        this.instrument = instrument;
        this.start = start;
        this.log = log;
        instrument.Worker.Pipe = outbox;
        supervisor = new ProcessSupervisor(LongestPause, RunOne, ReportRestart);
        supervisor.Start("worker's replies");
    }

    /// <summary>The worker's process id, or 0 while there is none.</summary>
    public int Id { get; private set; }

    public int Restarts { get; private set; }

    public bool WaitUntilReady(TimeSpan timeout) => hasAnswered.Wait(timeout);

    /// <summary>Sends the last state and closes the pipe, so that the worker saves what is new, and ends.</summary>
    public void Finish()
    {
        lock (instrument.Gate)
        {
            instrument.ShareState();
            supervisor.StopRestarting();
            outbox.Close();
        }
        supervisor.WaitForEnd(LongestFinish);
    }

    public void Dispose()
    {
        isStopping = true;
        supervisor.StopRestarting();
        ProcessSupervisor.Kill(process);
        supervisor.WaitForEnd(Timeout.InfiniteTimeSpan);
        hasAnswered.Dispose();
    }

    private void ReportRestart(string cause)
    {
        log.Warn($"The worker stopped ({cause}). The sound carries on, and another is starting.");
        Restarts++;
    }

    /// <summary>Runs one worker to its end, and says why it ended.</summary>
    private string RunOne()
    {
        try
        {
            using var started = Process.Start(start)!;
            TalkTo(started);
            return hasHung ? "it did not answer" : $"exit code {started.ExitCode}";
        }
        catch (Win32Exception error)
        {
            return error.Message;
        }
        finally
        {
            lock (instrument.Gate)
            {
                outbox.Reset();
                instrument.ForgetWorker();
            }
        }
    }

    private void TalkTo(Process started)
    {
        var id = started.Id;
        Id = id;
        process = started;
        hasHung = false;
        var watchdog = new Watchdog(() => Watchdog.VitalsOf(id));
        new Thread(() => Ping(started, watchdog)) { Name = "watchdog", IsBackground = true }.Start();
        var writer = new Thread(() => Write(started)) { Name = "worker's jobs", IsBackground = true };
        writer.Start();
        Read(started.StandardOutput.BaseStream, watchdog);

        ProcessSupervisor.Kill(started);
        started.WaitForExit();
        Id = 0;
        process = null;
        outbox.Close();
        writer.Join();
    }

    private void Read(Stream fromWorker, Watchdog watchdog)
    {
        try
        {
            while (!isStopping && PipeMessage.TryRead(fromWorker, inbox, out var message))
            {
                watchdog.NoteAnswer();
                hasAnswered.Set();
                if (message.Kind != PipeMessageKind.Ping)
                    instrument.ReceiveFromWorker(message);
            }
        }
        catch (Exception)
        {
            // No fault in what a worker sends may take the sound down. The worker is replaced, like one that has died.
        }
    }

    private void Write(Process target)
    {
        try
        {
            var toWorker = target.StandardInput.BaseStream;
            while (outbox.Take() is { IsEmpty: false } messages)
            {
                toWorker.Write(messages);
                toWorker.Flush();
            }
            target.StandardInput.Close();
        }
        catch (IOException)
        {
            // It has died, and the reading thread sees that too.
        }
    }

    /// <summary>This ends with its own worker, so that it can never kill the next one.</summary>
    private void Ping(Process target, Watchdog watchdog)
    {
        while (process == target)
        {
            outbox.TryWrite(new PipeMessage(PipeMessageKind.Ping, Origin.Server));
            Thread.Sleep(Watchdog.PingMilliseconds);
            if (watchdog.FindsHang() && process == target)
            {
                hasHung = true;
                ProcessSupervisor.Kill(target);
                return;
            }
        }
    }
}
