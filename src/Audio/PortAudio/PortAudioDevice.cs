using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;
using LiveScales.Midi;
using LiveScales.Theory;
using static LiveScales.Audio.PortAudio.LibPortAudio;

namespace LiveScales.Audio.PortAudio;

/// <summary>
/// This is a device of CoreAudio or ALSA that can play, as PortAudio numbers it while it is initialised.
/// </summary>
internal sealed record PortAudioDevice(int Index, string Name, int Channels)
{
    private bool IsSoundCard => Name.Contains("(hw:", StringComparison.Ordinal);

    /// <summary>Finds the device that a request names, or else the one that it can only mean.</summary>
    /// <exception cref="IOException">There is no such device.</exception>
    /// <exception cref="InputException">There are several that it could mean.</exception>
    public static PortAudioDevice Find(AudioRequest request)
    {
        var devices = All();
        if (request.Device is { } name)
            return DeviceNames.Find("sound device", devices, device => device.Name, name);
        if (OperatingSystem.IsMacOS())
        {
            return devices.Find(device => device.Index == Pa_GetDefaultOutputDevice())
                ?? throw new IOException("there is no sound device");
        }

        // ALSA's default device takes any number of channels, and mixes or drops those that the card lacks.
        return OnlyCardFor(request.Channels, devices);
    }

    /// <summary>Chooses the only sound card with enough channels. If none has enough, it gives the largest.</summary>
    internal static PortAudioDevice OnlyCardFor(int channels, List<PortAudioDevice> devices)
    {
        var cards = devices.FindAll(device => device.IsSoundCard);
        var largeCards = cards.FindAll(card => card.Channels >= channels);
        if (largeCards.Count > 1)
        {
            var names = string.Join(", ", largeCards.Select(card => $"'{card.Name}'"));
            throw new InputException($"several sound cards have {channels} channels, so give --device: {names}");
        }
        if (devices.Count == 0)
            throw new IOException("there is no sound device");
        return cards.MaxBy(card => card.Channels)
            ?? throw new InputException($"no sound card is free to play {channels} channels; name a device with "
                + "--device, or under PipeWire use pw-jack");
    }

    private static unsafe List<PortAudioDevice> All()
    {
        var hostApi = Pa_HostApiTypeIdToHostApiIndex(OperatingSystem.IsMacOS() ? CoreAudioApi : AlsaApi);
        var devices = new List<PortAudioDevice>();
        for (var index = 0; index < Pa_GetDeviceCount(); index++)
        {
            var info = Pa_GetDeviceInfo(index);
            if (info->HostApi == hostApi && info->OutputChannels > 0)
                devices.Add(new PortAudioDevice(index, Marshal.PtrToStringUTF8(info->Name)!, info->OutputChannels));
        }
        return devices;
    }
}
