using System.Diagnostics;
using LiveScales.Audio.RealTime;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Outputs;

/// <summary>All outputs derive from this, which compiles their callback, gives it priority and measures it.</summary>
internal abstract class MeteredOutput(int channels) : IAudioOutput
{
    /// <summary>Larger requests are rendered in pieces of this size, so no buffer ever has to grow.</summary>
    protected const int MaxFrames = 8192;

    private IAudioSource? source;
    private long callbacks;
    private long dropouts;
    private long allocatedBytes;
    private long allocatedBeforeCallback;
    private int rendering;
    private int disposed;
    private volatile bool isRealTime;
    private volatile bool isLost;
    private volatile bool hasRun;

    public abstract string Description { get; }

    public int SampleRate { get; protected init; }

    public int Channels => channels;

    public int BlockFrames { get; protected set; }

    public long Dropouts => Volatile.Read(ref dropouts);

    public long AllocatedBytes => Volatile.Read(ref allocatedBytes);

    public bool IsRealTime => isRealTime;

    public bool IsLost => isLost;

    public long Callbacks => Volatile.Read(ref callbacks);

    public bool IsInCallback => Volatile.Read(ref rendering) == 1;

    protected static double NowSeconds => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    public void Start(IAudioSource? source = null)
    {
        Precompiler.CompileType(GetType());
        this.source = source;
        StartDevice();
    }

    public void Attach(IAudioSource source) => Volatile.Write(ref this.source, source);

    public void Detach()
    {
        // This fence pairs with the one in BeginCallback: either the callback finds no source, or it is waited for.
        Interlocked.Exchange(ref source, null);
        while (IsInCallback)
            Thread.Sleep(1);
    }

    public virtual void WaitForServer()
    {
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref disposed, 1) == 1)
            return;

        // JACK cancels its thread on closing, which would be fatal in the middle of managed code.
        Detach();
        CloseDevice();
    }

    protected abstract void StartDevice();

    protected abstract void CloseDevice();

    protected void MarkLost() => isLost = true;

    /// <summary>Counts a dropout, unless it came before the first callback and so was not heard.</summary>
    protected void CountDropout()
    {
        if (hasRun)
            Interlocked.Increment(ref dropouts);
    }

    /// <summary>Opens a callback, which <see cref="EndCallback"/> must close.</summary>
    /// <returns>What to play, or null for silence if the output is detached, lost or being disposed.</returns>
    [AudioThread]
    protected IAudioSource? BeginCallback()
    {
        Interlocked.Exchange(ref rendering, 1);
        Interlocked.Increment(ref callbacks);
        allocatedBeforeCallback = GC.GetAllocatedBytesForCurrentThread();
        if (!hasRun)
        {
            isRealTime = RealTimePriority.Request((double)BlockFrames / SampleRate);
            hasRun = true;
        }

        return IsLost ? null : Volatile.Read(ref source);
    }

    /// <summary>Closes a callback, and counts what it allocated.</summary>
    [AudioThread]
    protected void EndCallback()
    {
        Interlocked.Add(ref allocatedBytes, GC.GetAllocatedBytesForCurrentThread() - allocatedBeforeCallback);
        Volatile.Write(ref rendering, 0);
    }
}
