using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;
using LiveScales.Engine.Threading;
using static LiveScales.Audio.PortAudio.LibPortAudio;

namespace LiveScales.Audio.PortAudio;

/// <summary>
/// This output plays more than two channels through CoreAudio or ALSA, each to the device's channel of the same number.
/// SDL would label them as surround speakers, and the system would mix a click track into the main pair.
/// </summary>
internal sealed unsafe class PortAudioOutput : InterleavedOutput
{
    private const int BlocksOfLatency = 3;

    private readonly nint stream;
    private GCHandle<PortAudioOutput> self;

    /// <summary>Opens the device. <see cref="TryLoad"/> must have succeeded.</summary>
    public PortAudioOutput(AudioRequest request)
        : base(request.Channels)
    {
        Require(Pa_Initialize(), "there is no sound device");
        self = new GCHandle<PortAudioOutput>(this);
        SampleRate = request.SampleRate;
        BlockFrames = request.BlockFrames;
        try
        {
            var device = PortAudioDevice.Find(request);
            Description = $"{device.Name} (PortAudio, {(OperatingSystem.IsMacOS() ? "CoreAudio" : "ALSA")})";
            // PortAudio itself keeps a larger device's other channels silent.
            UseDeviceChannels(device.Name, Math.Min(device.Channels, Channels));
            stream = OpenStream(device);
            Require(Pa_SetStreamFinishedCallback(stream, &OnFinished), $"'{device.Name}' would not open");
            BufferSeconds = Math.Max(base.BufferSeconds, Pa_GetStreamInfo(stream)->OutputLatencySeconds);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public override string Description { get; }

    protected override double BufferSeconds { get; }

    protected override void Play() => Require(Pa_StartStream(stream), $"{Description} would not start");

    protected override void CloseDevice()
    {
        if (stream != 0)
        {
            // Closing a running stream would cancel its thread, which is fatal in the middle of managed code.
            _ = Pa_StopStream(stream);
            _ = Pa_CloseStream(stream);
        }
        _ = Pa_Terminate();
        self.Dispose();
    }

    private static void Require(int result, string failure)
    {
        if (result != NoError)
            throw new IOException($"{failure} (PortAudio: {Describe(result)})");
    }

    [AudioThread]
    [UnmanagedCallersOnly]
    private static int OnDataNeeded(void* input, float* samples, nuint frames, void* time, nuint status, nint state)
    {
        var output = GCHandle<PortAudioOutput>.FromIntPtr(state).Target;
        output.Fill(new Span<float>(samples, (int)frames * output.Channels));
        return Continue;
    }

    /// <summary>
    /// The callback always asks to continue, so the stream finishes only if it is closed or has failed.
    /// </summary>
    [UnmanagedCallersOnly]
    private static void OnFinished(nint state) => GCHandle<PortAudioOutput>.FromIntPtr(state).Target.MarkLost();

    private nint OpenStream(PortAudioDevice device)
    {
        var format = new StreamParameters
        {
            Device = device.Index,
            Channels = Channels,
            Format = Float32,
            LatencySeconds = (double)BlocksOfLatency * BlockFrames / SampleRate,
        };
        var state = GCHandle<PortAudioOutput>.ToIntPtr(self);
        nint opened;
        var result = Pa_OpenStream(&opened, null, &format, SampleRate, (nuint)BlockFrames, 0, &OnDataNeeded, state);
        Require(result, $"'{device.Name}' would not open with {Channels} channels at {SampleRate} Hz");
        return opened;
    }
}
