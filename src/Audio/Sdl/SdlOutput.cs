using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Midi;
using LiveScales.Theory;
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

    private const int MostSdlChannels = 8;

    private readonly float[] samples;
    private readonly SdlSubsystem subsystem;
    private readonly SDL_AudioStream* stream;
    private readonly SDL_AudioDeviceID device;
    private GCHandle<SdlOutput> self;

    /// <param name="request">Its device is all or part of a name, or null for the default device.</param>
    /// <param name="notify">Is told that the system decides where channels past the main pair go.</param>
    public SdlOutput(AudioRequest request, Action<string> notify)
        : base(request.Channels)
    {
        SampleRate = request.SampleRate;
        subsystem = new SdlSubsystem(OnRemoved);
        self = new GCHandle<SdlOutput>(this);
        try
        {
            var wanted = request.Device is null
                ? SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK
                : DeviceNames.Find("sound device", SdlSubsystem.Devices(), each => each.Name, request.Device).Id;
            if (Channels > AudioBuffer.Stereo)
                wanted = UseWholeDevice(wanted);
            samples = new float[MaxFrames * DeviceChannels];
            var leastFrames = subsystem.Driver == "pulseaudio" ? request.SampleRate * LeastPulseMs / 1000 : 0;
            var frames = Math.Max(request.BlockFrames, leastFrames);
            SDL_SetHint(SDL_HINT_AUDIO_DEVICE_SAMPLE_FRAMES, frames.ToString(CultureInfo.InvariantCulture));
            var format = new SDL_AudioSpec { format = SDL_AUDIO_F32, channels = DeviceChannels, freq = SampleRate };
            stream = SDL_OpenAudioDeviceStream(wanted, &format, &OnDataNeeded, GCHandle<SdlOutput>.ToIntPtr(self));
            if (stream is null)
                throw new IOException($"no sound device would open (SDL3: {SDL_GetError()})");

            device = SDL_GetAudioStreamDevice(stream);
            Description = $"{SDL_GetAudioDeviceName(device)} (SDL3, {subsystem.Driver})";

            // SDL resamples when the device runs at another rate.
            int deviceFrames;
            BlockFrames = SDL_GetAudioDeviceFormat(device, &format, &deviceFrames)
                ? Math.Max(1, (int)((long)deviceFrames * request.SampleRate / format.freq))
                : request.BlockFrames;
        }
        catch
        {
            Dispose();
            throw;
        }

        if (Channels > AudioBuffer.Stereo)
        {
            notify($"{Description} takes its channels as surround speakers, which the system may reorder or mix. "
                + "Listen to each pair before you play, or use JACK.");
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

    /// <summary>Takes all the channels of a device, so that SDL neither adds nor removes any.</summary>
    /// <returns>The device's own number. Opened as the default, the sound could be moved to a stereo device.</returns>
    private SDL_AudioDeviceID UseWholeDevice(SDL_AudioDeviceID wanted)
    {
        var name = SDL_GetAudioDeviceName(wanted) ?? "";
        var id = wanted == SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK
            ? DeviceNames.Find("sound device", SdlSubsystem.Devices(), each => each.Name, name).Id
            : wanted;
        SDL_AudioSpec format;
        if (!SDL_GetAudioDeviceFormat(id, &format, null))
            throw new IOException($"no sound device would open (SDL3: {SDL_GetError()})");

        // SDL reports two channels for every ALSA device, whatever it has.
        if (subsystem.Driver == "alsa" || format.channels > MostSdlChannels)
        {
            var others = OperatingSystem.IsLinux() ? "JACK, PulseAudio or pipewire-pulse" : "JACK";
            throw new InputException($"--channels is {Channels}, and more than 2 on '{name}' need {others}");
        }

        UseDeviceChannels(name, format.channels);
        return id;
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
        var bytesPerFrame = DeviceChannels * sizeof(float);
        for (var frames = (bytes + bytesPerFrame - 1) / bytesPerFrame; frames > 0; frames -= MaxFrames)
        {
            var block = samples.AsSpan(0, Math.Min(frames, MaxFrames) * DeviceChannels);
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
