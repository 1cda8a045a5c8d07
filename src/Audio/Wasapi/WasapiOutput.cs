using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using LiveScales.Audio.Outputs;
using LiveScales.Engine.Threading;
using LiveScales.Midi;
using NAudio.CoreAudioApi;
using NAudio.Wave;
using AudioBuffer = LiveScales.Engine.Blocks.AudioBuffer;

namespace LiveScales.Audio.Wasapi;

/// <summary>This output plays through WASAPI in shared mode, at the driver's shortest period if it has one.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WasapiOutput : InterleavedOutput, IWaveProvider
{
    // Two periods of the Windows mixer, for drivers without a low-latency mode.
    private const int LeastLatencyMs = 20;

    private readonly WasapiPlayer player;

    public WasapiOutput(AudioRequest request)
        : base(request.Channels)
    {
        SampleRate = request.SampleRate;
        try
        {
            using var enumerator = new MMDeviceEnumerator();
            var device = request.Device is null
                ? enumerator.GetDefaultAudioEndpoint(DataFlow.Render, Role.Multimedia)
                : DeviceNames.Find("sound device", ActiveDevices(enumerator), one => one.FriendlyName, request.Device);
            Description = $"{device.FriendlyName} (WASAPI)";
            WaveFormat = Channels > AudioBuffer.Stereo
                ? UseWholeDevice(device)
                : WaveFormat.CreateIeeeFloatWaveFormat(SampleRate, Channels);
            player = new WasapiPlayerBuilder().WithDevice(device).WithSharedMode().WithEventSync().WithLowLatency()
                .WithLatency(Math.Max(LeastLatencyMs, 2000 * request.BlockFrames / request.SampleRate)).Build();
            player.Init(this);
        }
        catch (Exception error) when (error is COMException or NotSupportedException or InvalidOperationException)
        {
            player?.Dispose();
            throw new IOException($"no sound device would open (WASAPI: {error.Message})", error);
        }

        BlockFrames = Math.Max(1, player.LatencyMilliseconds * SampleRate / (player.LowLatencyActive ? 1000 : 2000));
        // The source never ends, so playback stops only when the device fails.
        player.PlaybackStopped += (_, _) => MarkLost();
    }

    public override string Description { get; }

    public WaveFormat WaveFormat { get; }

    public static IReadOnlyList<string> Devices()
    {
        try
        {
            using var enumerator = new MMDeviceEnumerator();
            return ActiveDevices(enumerator).ConvertAll(device => device.FriendlyName);
        }
        catch (COMException error)
        {
            throw new IOException($"there is no sound device (WASAPI: {error.Message})", error);
        }
    }

    [AudioThread]
    public int Read(Span<byte> buffer)
    {
        Fill(MemoryMarshal.Cast<byte, float>(buffer));
        return buffer.Length;
    }

    protected override void Play() => player.Play();

    protected override void CloseDevice() => player.Dispose();

    private static List<MMDevice> ActiveDevices(MMDeviceEnumerator enumerator) =>
        [.. enumerator.EnumerateAudioEndPoints(DataFlow.Render, DeviceState.Active)];

    /// <summary>Takes all the channels of a device, and gives a format that Windows will not reorder or mix.</summary>
    private WaveFormatExtensible UseWholeDevice(MMDevice device)
    {
        using var client = device.CreateAudioClient();
        var format = client.MixFormat;
        UseDeviceChannels(device.FriendlyName, format.Channels);
        var speakers = format is WaveFormatExtensible extensible ? extensible.ChannelMask : 0;
        const int bits = 8 * sizeof(float);
        return new WaveFormatExtensible(SampleRate, bits, DeviceChannels, useIeeeFloat: true, bits, speakers);
    }
}
