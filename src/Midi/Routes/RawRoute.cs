using System.Text.RegularExpressions;

namespace LiveScales.Midi.Routes;

/// <summary>Reaches ALSA's raw MIDI devices, which need no library.</summary>
internal sealed partial class RawRoute(string deviceFolder = "/dev/snd", string cardFolder = "/proc/asound")
    : ISystemRoute
{
    public string Name => "raw devices";

    public string? Missing => Directory.Exists(deviceFolder)
        ? null
        : $"There is no {deviceFolder}. Plug in a keyboard; in a container, pass that folder in.";

    public int Fingerprint() => Directory.GetLastWriteTimeUtc(deviceFolder).GetHashCode();

    public List<MidiPort> Sources() => Ports("Input");

    public List<MidiPort> Destinations() => Ports("Output");

    public IMidiConnection OpenInput(MidiPort port, InputFeed feed) => new RawInput(port.Id, feed);

    public IMidiOutput OpenOutput(MidiPort port) => new RawOutput(port.Id);

    private List<MidiPort> Ports(string direction)
    {
        List<MidiPort> ports = [];
        foreach (var path in EmptyOnError(() => Directory.GetFiles(deviceFolder)).Order(StringComparer.Ordinal))
        {
            if (CardAndDevice().Match(path) is not { Success: true, Groups: [_, var card, var device] })
                continue;

            // The kernel describes a device by its name, then a paragraph for each "Input 0" and "Output 0".
            var about = EmptyOnError(() => File.ReadAllLines($"{cardFolder}/card{card}/midi{device}"));
            if (about.Length == 0)
                ports.Add(new MidiPort(path, path));
            else if (about.Skip(1).Any(line => line.StartsWith(direction, StringComparison.Ordinal)))
                ports.Add(new MidiPort($"{about[0].Trim()} ({path})", path));
        }

        return ports;
    }

    private static string[] EmptyOnError(Func<string[]> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    [GeneratedRegex(@"/midiC(\d+)D(\d+)$")]
    private static partial Regex CardAndDevice();
}
