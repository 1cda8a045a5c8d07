using System.Text.RegularExpressions;

namespace LiveScales.Midi.Routes;

/// <summary>Reaches CoreMIDI or the ALSA sequencer, through RtMidi where it is installed.</summary>
internal sealed partial class RtMidiRoute(RtMidiApi api) : ISystemRoute, IDisposable
{
    private const string Sequencer = "/dev/snd/seq";

    private RtMidiClient? lister;
    private string? failure;

    public string Name => $"RtMidi ({api})";

    public string? Missing
    {
        get
        {
            if (!RtMidi.TryLoad())
            {
                return OperatingSystem.IsMacOS()
                    ? "RtMidi is not installed: `brew install rtmidi`."
                    : "RtMidi 5 or 6 is not installed. The package is librtmidi6, librtmidi7 or rtmidi.";
            }

            // Asking RtMidi would print its complaints.
            return api == RtMidiApi.Alsa && !File.Exists(Sequencer)
                ? $"There is no {Sequencer}: `sudo modprobe snd-seq`."
                : failure;
        }
    }

    public int Fingerprint() => Lister()?.Fingerprint() ?? 0;

    public List<MidiPort> Sources() => PortsOf(Lister());

    public List<MidiPort> Destinations()
    {
        using var client = TryCreate(isInput: false);
        return PortsOf(client);
    }

    public IMidiConnection OpenInput(MidiPort port, InputFeed feed) =>
        new RtMidiClient(api, isInput: true).Open(port, feed);

    public IMidiOutput OpenOutput(MidiPort port) => new RtMidiClient(api, isInput: false).Open(port, feed: null);

    public void Dispose() => lister?.Dispose();

    private static List<MidiPort> PortsOf(RtMidiClient? client) =>
    [
        .. MidiPort.FromNames(client?.Names() ?? [])
            .Where(port => !port.Name.StartsWith(MidiPort.OwnClient, StringComparison.Ordinal))
            .Select(port => port with { Name = AlsaAddress().Replace(port.Name, "") }),
    ];

    private RtMidiClient? Lister() => lister ??= TryCreate(isInput: true);

    private RtMidiClient? TryCreate(bool isInput)
    {
        try
        {
            return Missing is null ? new RtMidiClient(api, isInput) : null;
        }
        catch (IOException error)
        {
            failure = $"{error.Message}. Check that this user may use sound devices.";
            return null;
        }
    }

    // ALSA ends a name with numbers such as 20:0, which may differ when the keyboard is plugged in again.
    [GeneratedRegex(@" \d+:\d+$")]
    private static partial Regex AlsaAddress();
}
