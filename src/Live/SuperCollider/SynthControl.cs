using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.ForeignClients;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>How a command lists its controls.</summary>
internal enum ControlList
{
    /// <summary>NAME VALUE, where the value may be an array or the name of a bus.</summary>
    Values,

    /// <summary>NAME COUNT VALUE...</summary>
    Runs,

    /// <summary>NAME BUS, where -1 ends the mapping.</summary>
    Buses,

    /// <summary>NAME BUS COUNT</summary>
    BusRuns,
}

/// <summary>
/// One control of a command. Every control here holds one number, so of several values the first counts.
/// </summary>
internal readonly ref struct SynthControl(ReadOnlySpan<char> name, OscValue value, int bus)
{
    /// <summary>Those of SuperCollider's own default instrument, for a client that gives a control's number.</summary>
    private static readonly string[] Numbered = ["out", "freq", "amp", "pan", "gate"];

    public ReadOnlySpan<char> Name { get; } = name;

    public OscValue Value { get; } = value;

    /// <summary>The bus that it is to follow, or -1.</summary>
    public int Bus { get; } = bus;

    /// <summary>Null for a control that no voice has, which is no error.</summary>
    public NoteParameter? Parameter => Name switch
    {
        "sustain" => CommonParameters.Dur,
        "bufnum" or "buf" => LoopParameters.Buffer,
        "liveDegree" => CommonParameters.Degree,
        _ => NoteParameters.Find(Name) is { } found && found != CommonParameters.Id ? found : null,
    };

    /// <summary>Its name lasts until the request next decodes anything.</summary>
    public static SynthControl Named(OscValue name, Request request, OscValue value = default, int bus = -1) => new(
        name.IsText ? request.Decode(name)
        : name.Number >= 0 && name.Number < Numbered.Length ? Numbered[(int)name.Number] : "", value, bus);

    public static SynthControl Read(scoped ref OscReader values, ControlList list, Request request)
    {
        var name = values.Next();
        var value = values.NextOrBracket();
        if (list is ControlList.Buses or ControlList.BusRuns)
        {
            if (list == ControlList.BusRuns)
                values.Next();
            var isBus = value is { IsNumber: true, Number: >= 0 and < ControlBuses.Count };
            return Named(name, request, bus: isBus ? (int)value.Number : -1);
        }
        if (list == ControlList.Runs)
        {
            var count = value.Number;
            value = count >= 1 ? values.Next() : default;
            for (; count > 1 && !values.AtEnd; count--)
                values.Next();
        }
        else if (value.Tag == '[')
        {
            value = FirstOfArray(ref values);
        }
        return Named(name, request, value, ControlBuses.NamedBy(value));
    }

    /// <returns>The last value that the list gives this control, or NaN.</returns>
    public static double Find(string name, OscReader values, ControlList list, Request request)
    {
        var found = double.NaN;
        while (!values.AtEnd)
        {
            var control = Read(ref values, list, request);
            if (control.Name.SequenceEqual(name) && control.Value.IsNumber)
                found = OscData.AsTyped(control.Value);
        }
        return found;
    }

    private static OscValue FirstOfArray(scoped ref OscReader values)
    {
        OscValue first = default;
        for (var depth = 1; depth > 0;)
        {
            var item = values.NextOrBracket();
            depth += item.Tag switch { '[' => 1, ']' or '\0' => -1, _ => 0 };
            if (!first.Exists && item.Tag is not ('[' or ']'))
                first = item;
        }
        return first;
    }
}
