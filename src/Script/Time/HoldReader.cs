using LiveScales.Osc;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Script.Time;

/// <summary>Reads the messages that scripts send, in order, for the holds that they begin and end.</summary>
internal sealed class HoldReader
{
    private const int SustainPedal = 64;
    private const int SostenutoPedal = 66;
    private const int LeastPedalDown = 64;
    private const int FirstRealTimeStatus = 0xF8;
    private const string MainName = "main";

    /// <summary>
    /// The default lengths that scripts have set, oldest first, each with a part's name or pattern. A length of 0 holds
    /// every note that has an id.
    /// </summary>
    private readonly List<(string Parts, double Seconds)> defaultLengths = [];

    // MIDI may leave out a repeated status, and may be split over several messages.
    private int midiStatus;
    private int? firstMidiData;

    public List<(Hold Hold, bool IsHeld)> Read(byte[] bytes)
    {
        var message = OscMessage.From(bytes);
        var arguments = OscData.ArgumentsOf(message);
        var first = (int)(NumberOf(arguments.FirstOrDefault()) ?? 0);
        var seconds = NumberOf(Setting(arguments, "dur"));
        var (prefix, address) = PartPrefix.Split(OscData.AddressOf(message));
        var part = Normalize(prefix);
        switch (address)
        {
            // A key belongs to the port of its address, whichever part its parameter has it play.
            case "/note/on":
                return [(new Hold(HoldKind.Key, first, part), NumberOf(arguments[1]) > 0 && seconds is null or 0)];
            case "/note/off":
                return [(new Hold(HoldKind.Key, first, part), false)];
            case "/note/play":
                return ReadPlay(arguments, Setting(arguments, "part") as string ?? prefix, seconds);
            case "/note/release":
                return [(new Hold(HoldKind.NoteId, first, part), false)];
            case "/midi":
                return ReadMidi(arguments, part);
            case "/set" when seconds is not null:
                var parts = (prefix ?? MainName).ToLowerInvariant();
                defaultLengths.RemoveAll(each => each.Parts == parts);
                defaultLengths.Add((parts, seconds.Value));
                return [];
            default:
                return [];
        }
    }

    /// <summary>Gives each part one spelling, and <c>main</c> none. In an OSC pattern the letter case counts.</summary>
    private static string? Normalize(string? part)
    {
        if (part is null || part.Equals(MainName, StringComparison.OrdinalIgnoreCase))
            return null;
        return OscPattern.IsPattern(part) ? part : part.ToLowerInvariant();
    }

    private static double? NumberOf(object? argument) => argument switch
    {
        double number => number,
        string text when PitchReader.Read(text, PitchUnit.Key) is { Fault: null } number => number.Value,
        _ => null,
    };

    private static object? Setting(List<object?> arguments, string name)
    {
        var index = arguments.FindLastIndex(each =>
            Symbol.NameOf(each as string).Equals(name, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : arguments.ElementAtOrDefault(index + 1);
    }

    private List<(Hold Hold, bool IsHeld)> ReadPlay(List<object?> arguments, string? part, double? seconds)
    {
        var id = NumberOf(Setting(arguments, "id")) ?? 0;
        if (id <= 0)
            return [];
        var isHeld = seconds is null ? IsHeldByDefault((part ?? MainName).ToLowerInvariant()) : seconds == 0;
        return isHeld ? [(new Hold(HoldKind.NoteId, (int)id, Normalize(part)), true)] : [];
    }

    private bool IsHeldByDefault(string part)
    {
        var index = defaultLengths.FindLastIndex(each => each.Parts == part || OscPattern.Matches(each.Parts, part));
        return index >= 0 && defaultLengths[index].Seconds == 0;
    }

    private List<(Hold Hold, bool IsHeld)> ReadMidi(List<object?> arguments, string? part)
    {
        List<(Hold Hold, bool IsHeld)> changes = [];
        foreach (var value in arguments.Select(each => (int)(NumberOf(each) ?? 0)))
        {
            if (value >= FirstRealTimeStatus)
                continue;
            if (value >= Hold.NoteOffStatus)
            {
                midiStatus = value;
                firstMidiData = null;
            }
            else if (firstMidiData is { } number)
            {
                changes.AddRange(ReadMidiMessage(number, value, part));
                firstMidiData = null;
            }
            else
            {
                firstMidiData = value;
            }
        }
        return changes;
    }

    private List<(Hold Hold, bool IsHeld)> ReadMidiMessage(int number, int value, string? part)
    {
        var channel = midiStatus & 0x0F;
        return (midiStatus & 0xF0) switch
        {
            Hold.NoteOnStatus => [(new Hold(HoldKind.Key, number, part, channel), value > 0)],
            Hold.NoteOffStatus => [(new Hold(HoldKind.Key, number, part, channel), false)],
            Hold.ControlStatus when number is SustainPedal or SostenutoPedal =>
                [(new Hold(HoldKind.Pedal, number, part, channel), value >= LeastPedalDown)],
            _ => [],
        };
    }
}
