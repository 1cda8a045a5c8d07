using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.ForeignClients;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// A command sets one or more controls. Every control here holds one number, so of several values the first counts.
/// </summary>
internal readonly ref struct SynthControl(ReadOnlySpan<char> name, OscValue value, int bus)
{
    /// <summary>A control that is given by number is named as in SuperCollider's own default instrument.</summary>
    private static readonly string[] Numbered = ["out", "freq", "amp", "pan", "gate"];

    public ReadOnlySpan<char> Name { get; } = name;

    public OscValue Value { get; } = value;

    /// <summary>The control is to follow this bus, or none if it is -1. A part may be called <c>c1</c>.</summary>
    public int Bus { get; } = name is "part" ? -1 : bus;

    /// <summary>The control sets this parameter. It is null for one that no voice has, which is no error.</summary>
    public NoteParameter? Parameter => Name switch
    {
        "sustain" => CommonParameters.Dur,
        "bufnum" or "buf" => LoopParameters.Buffer,
        "liveDegree" => CommonParameters.Degree,
        _ => NoteParameters.Find(Name) is { } found && found != CommonParameters.Id ? found : null,
    };

    /// <summary>Makes a control, whose name lasts until the request next decodes anything.</summary>
    public static SynthControl Named(OscValue name, Request request, OscValue value = default, int bus = -1)
    {
        if (name.IsText)
            return new(request.Decode(name), value, bus);
        var isKnownNumber = name.Number >= 0 && name.Number < Numbered.Length;
        return new(isKnownNumber ? Numbered[(int)name.Number] : "", value, bus);
    }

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
            for (var left = count; left > 1 && !values.AtEnd; left--)
                values.Next();
        }
        else if (value.Tag == '[')
        {
            value = FirstOfArray(ref values);
        }
        return Named(name, request, value, ControlBuses.NamedBy(value));
    }

    /// <summary>Finds the last value that a list gives the control of this name, or gives NaN.</summary>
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
        var depth = 1;
        while (depth > 0)
        {
            var item = values.NextOrBracket();
            if (item.Tag == '[')
                depth++;
            else if (item.Tag is ']' or '\0')
                depth--;
            if (!first.Exists && item.Tag is not ('[' or ']'))
                first = item;
        }
        return first;
    }
}
