using LiveScales.Audio.Jack;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.PortAudio;
using LiveScales.Audio.Pulse;
using LiveScales.Audio.Sdl;
using LiveScales.Audio.Wasapi;
using LiveScales.Engine.Blocks;
using LiveScales.Midi.Routes;
using LiveScales.Theory;

namespace LiveScales.Audio;

/// <summary>This class chooses a sound output and opens it.</summary>
internal static class AudioOutputs
{
    private const int MinRate = 8000;
    private const int MaxRate = 384_000;
    private const int MaxBlock = 8192;

    /// <summary>Opens the output that was asked for, which makes no sound until it is started.</summary>
    /// <param name="request">For <see cref="AudioKind.Auto"/>, JACK is tried, then the system, then null.</param>
    /// <param name="notify">Is told if the null output has to stand in, or a JACK port has no speaker.</param>
    /// <exception cref="InputException">The request is out of range, or the device has too few channels.</exception>
    /// <exception cref="IOException">The kind of output or the device that was asked for is not there.</exception>
    public static IAudioOutput Open(AudioRequest request, Action<string> notify)
    {
        if (request.SampleRate is < MinRate or > MaxRate)
            throw new InputException($"rate: must be from {MinRate} to {MaxRate} Hz, not {request.SampleRate}");
        if (request.BlockFrames is < 1 or > MaxBlock)
            throw new InputException($"block: must be from 1 to {MaxBlock} frames, not {request.BlockFrames}");
        if (request.Channels is < 1 or > AudioBuffer.MostChannels)
            throw new InputException($"channels: must be from 1 to {AudioBuffer.MostChannels}, not {request.Channels}");

        return request.Kind switch
        {
            AudioKind.Jack => new JackOutput(request, notify),
            AudioKind.System => OpenSystem(request),
            AudioKind.Null when request.Device is null => new NullOutput(request),
            AudioKind.Null => throw new InputException("device: the null output has no devices"),
            _ => OpenBest(request, notify),
        };
    }

    /// <summary>Gives the route by which keyboards reach a started output's own MIDI port, if it has one.</summary>
    public static IMidiRoute? MidiRouteOf(IAudioOutput? output) =>
        output is JackOutput { IsLost: false } jack ? jack.MidiRoute : null;

    /// <summary>Lists the names of the system's sound devices.</summary>
    /// <exception cref="IOException">The system has no working sound service.</exception>
    public static IReadOnlyList<string> SystemDevices() =>
        OperatingSystem.IsWindows() ? WasapiOutput.Devices() : SdlOutput.Devices();

    private static IAudioOutput OpenSystem(AudioRequest request)
    {
        if (OperatingSystem.IsWindows())
            return new WasapiOutput(request);
        if (request.Channels <= AudioBuffer.Stereo)
            return new SdlOutput(request);
        if (PulseClient.TryJoin() is { } pulse)
            return new PulseOutput(pulse, request);
        if (LibPortAudio.TryLoad())
            return new PortAudioOutput(request);
        if (SdlOutput.Devices().Count == 0)
            throw new IOException("there is no sound device");

        var command = OperatingSystem.IsMacOS() ? "brew install portaudio" : "apt install libportaudio2";
        throw new InputException(
            $"--channels is {request.Channels}, and more than 2 need JACK or the PortAudio library here: {command}");
    }

    private static IAudioOutput OpenBest(AudioRequest request, Action<string> notify)
    {
        try
        {
            return new JackOutput(request, notify);
        }
        catch (IOException jack)
        {
            try
            {
                return OpenSystem(request);
            }
            catch (IOException system) when (request.Device is { } device)
            {
                // Falling back would play the concert somewhere other than where the user said.
                throw new IOException($"cannot play on '{device}'. JACK: {jack.Message}. System: {system.Message}");
            }
            catch (IOException)
            {
                notify("There is no sound device, so the null output is used. `livescales devices` tells more.");
                return new NullOutput(request);
            }
        }
    }
}
