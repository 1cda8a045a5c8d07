namespace LiveScales.Audio.Outputs;

/// <summary>The null output asks for blocks at the pace of a sound card, and throws them away.</summary>
internal sealed class NullOutput : InterleavedOutput
{
    // A short delay is made up, so that a recording keeps time. After a long one, such as a closed lid, it starts anew.
    private const double LongestCatchUpSeconds = 1;

    private readonly float[] samples;
    private readonly Thread thread;
    private volatile bool closing;

    public NullOutput(AudioRequest request)
        : base(request.Channels)
    {
        SampleRate = request.SampleRate;
        BlockFrames = request.BlockFrames;
        samples = new float[BlockFrames * Channels];
        thread = new Thread(Run) { Name = "Null output", IsBackground = true };
    }

    public override string Description => "null output";

    // A sleeping thread wakes on the system's tick, which on Windows comes only every 16 ms.
    protected override double BufferSeconds => Math.Max(base.BufferSeconds, 0.02);

    protected override void Play() => thread.Start();

    protected override void CloseDevice()
    {
        closing = true;
        if (thread.IsAlive)
            thread.Join();
    }

    private void Run()
    {
        var dueSeconds = NowSeconds;
        while (!closing)
        {
            Fill(samples);
            dueSeconds += (double)BlockFrames / SampleRate;
            var earlySeconds = dueSeconds - NowSeconds;
            if (earlySeconds > 0)
                Thread.Sleep((int)Math.Ceiling(earlySeconds * 1000));
            else if (earlySeconds < -LongestCatchUpSeconds)
                dueSeconds = NowSeconds;
        }
    }
}
