using LiveScales.Osc;

namespace LiveScales.Script.Time;

/// <summary>Reads the messages that scripts send, in order, for the holds that they begin and end.</summary>
internal sealed class HoldReader
{
    private const int SustainPedal = 64;
    private const int SostenutoPedal = 66;
    private const int LeastPedalDown = 64;
    private const int FirstRealTimeStatus = 0xF8;

    /// <summary>Whether a script has set the default length to 0, which holds every note that has an id.</summary>
    private bool isHeldByDefault;

    // MIDI may leave out a repeated status, and may be split over several messages.
    private int midiStatus;
    private int? firstMidiData;

    public List<(Hold Hold, bool IsHeld)> Read(byte[] bytes)
    {
        var message = OscMessage.From(bytes);
        var arguments = OscData.ArgumentsOf(message);
        var first = (int)(NumberOf(arguments.FirstOrDefault()) ?? 0);
        var seconds = Setting(arguments, "dur");
        switch (OscData.AddressOf(message))
        {
            case "/note/on":
                return [(new Hold(HoldKind.Key, first), NumberOf(arguments[1]) > 0 && seconds is null or 0)];
            case "/note/off":
                return [(new Hold(HoldKind.Key, first), false)];
            case "/note/play" when seconds == 0 || (seconds is null && isHeldByDefault):
                return Setting(arguments, "id") is { } id and > 0 ? [(new Hold(HoldKind.NoteId, (int)id), true)] : [];
            case "/note/release":
                return [(new Hold(HoldKind.NoteId, first), false)];
            case "/midi":
                return ReadMidi(arguments);
            case "/set" when seconds is not null:
                isHeldByDefault = seconds == 0;
                return [];
            default:
                return [];
        }
    }

    private static double? NumberOf(object? argument) => argument switch
    {
        double number => number,
        string text when NumberText.TryParse(text, out var number) => number,
        _ => null,
    };

    private static double? Setting(List<object?> arguments, string name)
    {
        var index = arguments.FindLastIndex(each => name.Equals(each as string, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : NumberOf(arguments.ElementAtOrDefault(index + 1));
    }

    private List<(Hold Hold, bool IsHeld)> ReadMidi(List<object?> arguments)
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
                changes.AddRange(ReadMidiMessage(number, value));
                firstMidiData = null;
            }
            else
            {
                firstMidiData = value;
            }
        }
        return changes;
    }

    private List<(Hold Hold, bool IsHeld)> ReadMidiMessage(int number, int value)
    {
        var channel = midiStatus & 0x0F;
        return (midiStatus & 0xF0) switch
        {
            Hold.NoteOnStatus => [(new Hold(HoldKind.Key, number, channel), value > 0)],
            Hold.NoteOffStatus => [(new Hold(HoldKind.Key, number, channel), false)],
            Hold.ControlStatus when number is SustainPedal or SostenutoPedal =>
                [(new Hold(HoldKind.Pedal, number, channel), value >= LeastPedalDown)],
            _ => [],
        };
    }
}
