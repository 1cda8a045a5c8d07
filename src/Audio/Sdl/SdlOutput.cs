using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;
using LiveScales.Engine.Threading;
using LiveScales.Midi;
using SDL;
using static SDL.SDL3;

namespace LiveScales.Audio.Sdl;

/// <summary>This output plays through SDL3: CoreAudio on macOS; PipeWire, PulseAudio or ALSA on Linux.</summary>
internal sealed unsafe class SdlOutput : InterleavedOutput
{
    // PulseAudio takes the block size for its whole latency, and breaks up on a few milliseconds.
    private const int LeastPulseMs = 20;

    // CoreAudio's queue holds at least this much, and asks for small blocks in bursts.
    private const double LeastCoreAudioSeconds = 0.015;

    private readonly float[] samples;
    private readonly SdlSubsystem subsystem;
    private readonly SDL_AudioStream* stream;
    private readonly SDL_AudioDeviceID device;
    private GCHandle<SdlOutput> self;

    public SdlOutput(AudioRequest request)
        : base(request.Channels)
    {
        samples = new float[MaxFrames * Channels];
        subsystem = new SdlSubsystem(OnRemoved);
        self = new GCHandle<SdlOutput>(this);
        try
        {
            var wanted = request.Device is null
                ? SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK
                : DeviceNames.Find("sound device", SdlSubsystem.Devices(), each => each.Name, request.Device).Id;
            var leastFrames = subsystem.Driver == "pulseaudio" ? request.SampleRate * LeastPulseMs / 1000 : 0;
            var frames = Math.Max(request.BlockFrames, leastFrames);
            SDL_SetHint(SDL_HINT_AUDIO_DEVICE_SAMPLE_FRAMES, frames.ToString(CultureInfo.InvariantCulture));
            var format = new SDL_AudioSpec { format = SDL_AUDIO_F32, channels = Channels, freq = request.SampleRate };
            stream = SDL_OpenAudioDeviceStream(wanted, &format, &OnDataNeeded, GCHandle<SdlOutput>.ToIntPtr(self));
            if (stream is null)
                throw new IOException($"no sound device would open (SDL3: {SDL_GetError()})");

            device = SDL_GetAudioStreamDevice(stream);
            Description = $"{SDL_GetAudioDeviceName(device)} (SDL3, {subsystem.Driver})";
            SampleRate = request.SampleRate;

            // SDL resamples when the device runs at another rate.
            int deviceFrames;
            BlockFrames = SDL_GetAudioDeviceFormat(device, &format, &deviceFrames)
                ? Math.Max(1, (int)((long)deviceFrames * request.SampleRate / format.freq))
                : request.BlockFrames;
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }
    }

    public override string Description { get; }

    protected override double BufferSeconds =>
        Math.Max(base.BufferSeconds, subsystem.Driver == "coreaudio" ? LeastCoreAudioSeconds : 0);

    public static IReadOnlyList<string> Devices()
    {
        using var subsystem = new SdlSubsystem();

        // ALSA lists a default device even where there is no sound card.
        if (subsystem.Driver == "alsa" && SdlSubsystem.Devices() is [var only])
        {
            var trial = SDL_OpenAudioDevice(only.Id, null);
            if (trial == 0)
                return [];
            SDL_CloseAudioDevice(trial);
        }

        return SdlSubsystem.Devices().ConvertAll(device => device.Name);
    }

    protected override void Play()
    {
        if (!SDL_ResumeAudioStreamDevice(stream))
            throw new IOException($"{Description} would not start: {SDL_GetError()}");
    }

    protected override void CloseDevice()
    {
        if (stream is not null)
            SDL_DestroyAudioStream(stream);
        subsystem.Dispose();
        self.Dispose();
    }

    // The default output moves to another device by itself, and is lost only with the last of them.
    private void OnRemoved(SDL_AudioDeviceID removed)
    {
        if (removed == device || SdlSubsystem.Devices().Count == 0)
            MarkLost();
    }

    [AudioThread]
    private void Supply(int bytes)
    {
        var bytesPerFrame = Channels * sizeof(float);
        for (var frames = (bytes + bytesPerFrame - 1) / bytesPerFrame; frames > 0; frames -= MaxFrames)
        {
            var block = samples.AsSpan(0, Math.Min(frames, MaxFrames) * Channels);
            Fill(block);
            fixed (float* start = block)
                SDL_PutAudioStreamData(stream, (nint)start, block.Length * sizeof(float));
        }
    }

    [AudioThread]
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void OnDataNeeded(nint state, SDL_AudioStream* stream, int neededBytes, int totalBytes) =>
        GCHandle<SdlOutput>.FromIntPtr(state).Target.Supply(neededBytes);
}
