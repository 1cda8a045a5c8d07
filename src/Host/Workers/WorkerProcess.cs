using System.Diagnostics;
using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Workers;

/// <summary>
/// Runs the worker as a second process, whose collections cannot pause the audio thread, and starts another when
/// it dies or stops answering. Writing to it never waits.
/// </summary>
internal sealed class WorkerProcess : IPipeWriter, IDisposable
{
    public const long HeapLimitBytes = 1L << 30;

    private const int OutboxBytes = 1 << 20;

    private static readonly TimeSpan LongestFinish = TimeSpan.FromSeconds(3);
    private static readonly byte[] PingPacket = OscData.Message(Pipe.Ping);

    private readonly Router router;
    private readonly string[] arguments;
    private readonly Action<string> say;
    private readonly object outboxLock = new();
    private readonly byte[] inbox = new byte[Pipe.LargestPacketBytes];
    private readonly ManualResetEventSlim answered = new();
    private readonly Thread supervisor;
    private byte[] outbox = new byte[OutboxBytes];
    private byte[] sending = new byte[OutboxBytes];
    private int outboxLength;
    private volatile Process? process;
    private volatile bool finishing;
    private volatile bool stopping;

    /// <param name="router">Gets what the worker says.</param>
    /// <param name="arguments">What follows <c>worker</c> on its command line.</param>
    /// <param name="say">Hears of each restart.</param>
    public WorkerProcess(Router router, string[] arguments, Action<string> say)
    {
        this.router = router;
        this.arguments = arguments;
        this.say = say;
        router.Session.Jobs.Worker = this;
        supervisor = new Thread(Supervise) { Name = "worker's replies", IsBackground = true };
        supervisor.Start();
    }

    /// <summary>0 while there is none.</summary>
    public int Id { get; private set; }

    public int Restarts { get; private set; }

    public bool WaitUntilReady(TimeSpan patience) => answered.Wait(patience);

    public bool TryWrite(ReadOnlySpan<byte> packet)
    {
        lock (outboxLock)
        {
            var written = Pipe.Frame(packet, outbox.AsSpan(outboxLength));
            outboxLength += written;
            Monitor.Pulse(outboxLock);
            return written > 0;
        }
    }

    /// <summary>Tells it the last state and closes its pipe, so that it saves what it has not yet, and ends.</summary>
    public void Finish()
    {
        using (router.Enter())
            router.Session.Jobs.ShareState(onlyIfDue: false);
        lock (outboxLock)
        {
            finishing = true;
            Monitor.Pulse(outboxLock);
        }
        supervisor.Join(LongestFinish);
    }

    public void Dispose()
    {
        stopping = true;
        Kill(process);
        supervisor.Join();
        answered.Dispose();
    }

    private void Supervise()
    {
        for (var failures = 0; !stopping; Restarts++)
        {
            var lifetime = Stopwatch.StartNew();
            var cause = RunOne();
            if (stopping || finishing)
                return;
            // One that cannot even start is tried less and less often.
            failures = lifetime.Elapsed.TotalSeconds < 1 ? Math.Min(failures + 1, 5) : 0;
            say($"The worker stopped ({cause}). The sound carries on, and another is starting.");
            Thread.Sleep(10 << failures);
        }
    }

    private string RunOne()
    {
        try
        {
            using var started = Process.Start(StartInfo())!;
            var id = started.Id;
            var hasHung = false;
            Id = id;
            process = started;
            var watchdog = new Watchdog(() => Watchdog.VitalsOf(id));
            new Thread(() => Watch(started, watchdog, out hasHung)) { Name = "watchdog", IsBackground = true }.Start();
            var writer = new Thread(() => Write(started)) { Name = "worker's jobs", IsBackground = true };
            writer.Start();
            Read(started.StandardOutput.BaseStream, watchdog);
            Kill(started);
            started.WaitForExit();
            lock (outboxLock)
            {
                Id = 0;
                process = null;
                Monitor.Pulse(outboxLock);
            }
            writer.Join();
            return hasHung ? "it did not answer" : $"exit code {started.ExitCode}";
        }
        catch (System.ComponentModel.Win32Exception error)
        {
            return error.Message;
        }
        finally
        {
            using (router.Enter())
            {
                lock (outboxLock)
                    outboxLength = 0;
                router.Session.Jobs.Abandon();
            }
        }
    }

    private ProcessStartInfo StartInfo()
    {
        var start = Executable.StartInfo(["worker", .. arguments]);
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{HeapLimitBytes:X}";
        // It has no audio thread to protect, and starts much sooner when it compiles lightly at first.
        start.Environment["DOTNET_TieredCompilation"] = "1";
        return start;
    }

    private void Read(Stream replies, Watchdog watchdog)
    {
        try
        {
            while (!stopping && Pipe.Read(replies, inbox) is { IsEmpty: false } packet)
            {
                watchdog.Heard();
                answered.Set();
                if (packet.SequenceEqual(PingPacket))
                    continue;
                using (router.Enter())
                    router.Session.Jobs.Receive(OscMessage.From(packet), router);
            }
        }
        catch (Exception error) when (error is IOException or InvalidDataException or ArgumentException)
        {
            // A worker that talks nonsense is replaced, like one that has died.
        }
    }

    private void Write(Process target)
    {
        try
        {
            while (TakeOutbox(target) is > 0 and var length)
            {
                target.StandardInput.BaseStream.Write(sending, 0, length);
                target.StandardInput.BaseStream.Flush();
            }
            target.StandardInput.Close();
        }
        catch (IOException)
        {
            // It has died; the reading thread sees that too.
        }
    }

    private int TakeOutbox(Process target)
    {
        lock (outboxLock)
        {
            while (outboxLength == 0 && process == target && !finishing)
                Monitor.Wait(outboxLock);
            var length = process == target ? outboxLength : 0;
            (outbox, sending, outboxLength) = (sending, outbox, 0);
            return length;
        }
    }

    /// <summary>It ends with its own worker, so that it can never kill the next one.</summary>
    private void Watch(Process target, Watchdog watchdog, out bool hasHung)
    {
        for (hasHung = false; !hasHung && process == target; hasHung = watchdog.FindsHang())
        {
            TryWrite(PingPacket);
            Thread.Sleep(Watchdog.PingMilliseconds);
        }
        if (hasHung)
            Kill(target);
    }

    private static void Kill(Process? target)
    {
        try
        {
            target?.Kill();
        }
        catch (InvalidOperationException)
        {
            // It had already gone.
        }
    }
}
