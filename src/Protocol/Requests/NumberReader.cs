using LiveScales.Engine.Parameters;
using LiveScales.Osc;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Requests;

/// <summary>
/// Reads the numbers and pitches of a message, making no garbage. Any numeric type will do, and so will text such as
/// <c>3/2</c>. A method that finds a fault fails the request with its cause.
/// </summary>
internal static class NumberReader
{
    /// <summary>Says what a plain number means as a note parameter's value, if it is a pitch.</summary>
    public static PitchUnit PitchUnitOf(NoteParameter parameter) => parameter.Unit switch
    {
        ParameterUnit.Cents => PitchUnit.Cents,
        ParameterUnit.Hertz => PitchUnit.Hertz,
        ParameterUnit.Keys => PitchUnit.Key,
        _ => PitchUnit.None,
    };

    /// <summary>Reads a number that is not a pitch.</summary>
    public static bool ReadNumber(
        this Request request, OscValue value, string name, double min, double max, bool whole, out double number) =>
        request.ReadNumber(value, new NumberRule(name, min, max, whole, PitchUnit.None), out number);

    public static bool ReadNumber(this Request request, OscValue value, Argument argument, out double number) =>
        request.ReadNumber(value, RuleOf(argument, request), out number);

    public static bool ReadNumber(this Request request, OscValue value, NoteParameter parameter, out double number)
    {
        var unit = PitchUnitOf(parameter);
        var rule = new NumberRule(parameter.Name, parameter.Min, parameter.Max, parameter.IsWhole, unit);
        return request.ReadNumber(value, rule, out number);
    }

    /// <summary>Reads the rest of a message into the request's list. One text may hold several pitches.</summary>
    public static bool ReadList(this Request request, Argument argument, ref OscReader values)
    {
        var rule = RuleOf(argument, request);
        while (!request.HasFailed && !values.AtEnd)
        {
            var value = values.Next();
            if (value.IsText && rule.Unit != PitchUnit.None)
                request.ReadRow(request.Decode(value), argument, rule);
            else if (request.HasRoom(argument) && request.ReadNumber(value, rule, out var number))
                request.AddToList(number);
        }

        return !request.HasFailed;
    }

    private static NumberRule RuleOf(Argument argument, Request request) => new(
        argument.Name, argument.Min, argument.Max, argument.Kind == ArgumentKind.Whole,
        argument.UnitIn?.Invoke(request) ?? argument.Unit);

    private static void ReadRow(this Request request, ReadOnlySpan<char> text, Argument argument, in NumberRule rule)
    {
        var countBefore = request.List.Length;
        var row = new PitchRow(text, rule.Unit);
        while (!request.HasFailed && row.MoveNext() && request.HasRoom(argument))
        {
            var pitch = row.Current.In(rule.Unit);
            if (request.Accept(pitch, row.CurrentText, rule) && request.CheckRange(pitch.Value, rule))
                request.AddToList(pitch.Value);
        }

        if (request.List.Length == countBefore)
            request.Accept(WrittenPitch.Refused(WrittenPitch.NotAPitch), text, rule);
    }

    private static bool HasRoom(this Request request, Argument argument)
    {
        if (request.List.Length == argument.MostValues)
            return request.Fail($"too many values of {argument.Name}; the limit is {argument.MostValues}");
        return true;
    }

    private static bool ReadNumber(this Request request, OscValue value, in NumberRule rule, out double number)
    {
        number = OscData.AsTyped(value);
        if (value.IsText)
        {
            var text = request.Decode(value);
            var pitch = PitchReader.Read(text, rule.Unit);
            number = pitch.Value;
            if (!request.Accept(pitch, text, rule))
                return false;
        }
        else if (!value.IsNumber)
        {
            return request.Fail($"{rule.Name} must be a number");
        }

        if (!request.CheckRange(number, rule))
            return false;
        if (!rule.IsWhole)
            return true;

        // A float holds a large whole number exactly, though its shortest decimal is rounder.
        var typed = number;
        if (value.IsNumber)
            number = value.Number;
        if (!double.IsInteger(number))
            return request.Fail($"{rule.Name} must be a whole number, not {typed}");
        return true;
    }

    /// <summary>Passes a pitch's fault or doubt on to the sender.</summary>
    private static bool Accept(this Request request, in WrittenPitch pitch, ReadOnlySpan<char> text, in NumberRule rule)
    {
        if (pitch.Fault == WrittenPitch.NotAPitch)
            return request.Fail($"{rule.Name} must be {PitchReader.Expected(rule.Unit)}, not {text:quoted}");
        if (pitch.Fault is not null)
            return request.Fail($"{rule.Name} {text:quoted} {pitch.Fault}");
        if (pitch.Doubt is not null)
            request.Warn($"{rule.Name} {text:quoted} {pitch.Doubt}");
        return true;
    }

    private static bool CheckRange(this Request request, double number, in NumberRule rule)
    {
        if (!(number >= rule.Min && number <= rule.Max && double.IsFinite(number)))
            return request.Fail($"{rule.Name} must be from {rule.Min} to {rule.Max}, not {number}");
        return true;
    }

    /// <summary>What a number is called, and what it may be.</summary>
    private readonly record struct NumberRule(string Name, double Min, double Max, bool IsWhole, PitchUnit Unit);
}
