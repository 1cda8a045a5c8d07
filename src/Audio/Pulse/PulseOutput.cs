using LiveScales.Audio.Outputs;
using static LiveScales.Audio.Pulse.LibPulse;

namespace LiveScales.Audio.Pulse;

/// <summary>
/// This output plays more than two channels through PulseAudio or PipeWire, each to the device's channel of the same
/// number. SDL cannot: it stops at eight, and labels them as surround speakers, which the server reorders or mixes.
/// </summary>
internal sealed unsafe class PulseOutput : InterleavedOutput
{
    // The server shares this many blocks between its own buffer and the device's, and breaks up on less than 20 ms.
    private const int BlocksOfLatency = 4;
    private const int LeastBlockMs = 5;

    private readonly PulseClient client;
    private readonly nint stream;
    private readonly float[] samples;
    private readonly Thread thread;
    private volatile bool closing;

    /// <param name="client">The output closes this, even if it fails to open.</param>
    /// <param name="request">Its device is all or part of a sink's description, or null for the default sink.</param>
    public PulseOutput(PulseClient client, AudioRequest request)
        : base(request.Channels)
    {
        this.client = client;
        thread = new Thread(Run) { Name = "PulseAudio output", IsBackground = true };
        SampleRate = request.SampleRate;
        BlockFrames = Math.Max(request.BlockFrames, SampleRate * LeastBlockMs / 1000);
        try
        {
            var sink = client.FindSink(request.Device);
            Description = $"{sink.Description} (PulseAudio)";
            UseDeviceChannels(sink.Description, sink.Map.Channels);
            samples = new float[BlockFrames * DeviceChannels];

            // With the sink's own map, the server has nothing to reorder.
            var map = sink.Map;
            var format = new SampleSpec { Format = Float32LittleEndian, Rate = SampleRate, Channels = map.Channels };
            stream = pa_stream_new(client.Context, "LiveScales", &format, &map);
            if (stream == 0 || !TryConnect(sink))
                throw new IOException($"'{sink.Description}' would not open (PulseAudio: {client.LastError})");
            var bufferBlocks = (double)pa_stream_get_buffer_attr(stream)->TargetBytes / BlockBytes;
            BufferSeconds = Math.Max(1, bufferBlocks - 1) * BlockFrames / SampleRate;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public override string Description { get; }

    protected override double BufferSeconds { get; }

    private int BlockBytes => samples.Length * sizeof(float);

    protected override void Play() => thread.Start();

    protected override void CloseDevice()
    {
        closing = true;
        client.Wake();
        if (thread.IsAlive)
            thread.Join();
        if (stream != 0)
            pa_stream_unref(stream);
        client.Dispose();
    }

    private bool TryConnect(PulseSink sink)
    {
        // The stream ends with its device. Moved to a stereo one, it would play the click track to the audience.
        const int flags = NoRemapChannels | NoRemixChannels | DontMove | AdjustLatency;
        var buffer = new BufferAttributes
        {
            MostBytes = ServerDefault,
            TargetBytes = BlocksOfLatency * BlockBytes,
            BytesBeforeStart = BlockBytes,
            LeastRequestBytes = BlockBytes,
            FragmentBytes = ServerDefault,
        };
        if (pa_stream_connect_playback(stream, sink.Name, &buffer, flags, null, 0) != 0)
            return false;
        client.WaitWhile(() => pa_stream_get_state(stream) < StreamReady);
        return pa_stream_get_state(stream) == StreamReady;
    }

    private void Run()
    {
        while (!closing)
        {
            var wantsSound = pa_stream_writable_size(stream) > 0;
            if (wantsSound)
                SupplyBlock();
            if (!client.TryExchange(maySleep: !wantsSound) || pa_stream_get_state(stream) != StreamReady)
            {
                MarkLost();
                return;
            }
        }
    }

    /// <summary>Renders and queues one block. A stream that cannot take it shows that in its state.</summary>
    private void SupplyBlock()
    {
        Fill(samples);
        fixed (float* start = samples)
            _ = pa_stream_write(stream, start, BlockBytes, free: 0, offset: 0, seek: 0);
    }
}
