using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Text;

namespace LiveScales.Host.Control;

/// <summary>Checks a message against its declaration and fills a <see cref="Request"/>, making no garbage.</summary>
internal static class RequestReader
{
    public static bool Read(this Request request, ControlAddress address, OscReader values, NamedThings names)
    {
        for (var index = 0; index < address.Arguments.Length; index++)
        {
            var argument = address.Arguments[index];
            request[index] = argument.Default;
            if (values.AtEnd && !argument.IsOptional)
                return request.Fail($"{argument.Name} is missing; expected {address.Usage}");
            if (values.AtEnd)
                continue;
            if (argument.Kind == ArgumentKind.Unparsed)
                return true;
            var isRead = argument switch
            {
                { Kind: ArgumentKind.NoteSettings } => request.ReadNoteSettings(ref values, names),
                { MostValues: > 0 } => request.ReadList(argument, ref values),
                _ => request.ReadOne(argument, index, values.Next()),
            };
            if (!isRead)
                return false;
        }
        return values.AtEnd || request.Fail($"too many arguments; expected {address.Usage}");
    }

    /// <summary>Any numeric type will do, and so will text such as <c>3/2</c>.</summary>
    public static bool ReadNumber(this Request request, OscValue value, string name, double min,
        double max, bool whole, out double number)
    {
        number = OscData.AsTyped(value);
        if (value.IsText && !NumberText.TryParse(request.Decode(value), out number))
            return request.Fail($"{name} must be a number, not {request.Decode(value):quoted}");
        if (!value.IsText && !value.IsNumber)
            return request.Fail($"{name} must be a number");
        if (!(number >= min && number <= max && double.IsFinite(number)))
            return request.Fail($"{name} must be from {min} to {max}, not {number}");
        // A float holds a large whole number exactly, though its shortest decimal is rounder.
        var typed = number;
        if (whole && value.IsNumber)
            number = value.Number;
        return !whole || double.IsInteger(number) || request.Fail($"{name} must be a whole number, not {typed}");
    }

    /// <returns>
    /// The index of <paramref name="name"/> in any letter case, or -1 having failed with the nearest.
    /// </returns>
    public static int Choose(this Request request, string kind, ReadOnlySpan<char> name, ReadOnlySpan<string> names)
    {
        var index = NameList.IndexOf(names, name);
        if (index < 0)
            request.Fail($"unknown {kind} {name:quoted}; the nearest is '{Spelling.Nearest(name, names)}'");
        return index;
    }

    private static bool ReadOne(this Request request, Argument argument, int index, OscValue value)
    {
        if (argument.IsNumeric)
            return request.ReadNumber(value, argument.Name, argument.Min, argument.Max,
                argument.Kind == ArgumentKind.Whole, out request[index]);
        if (!value.IsText && (!value.IsNumber || (value.Tag is 'T' or 'F' && argument.Kind != ArgumentKind.Choice)))
            return request.Fail($"{argument.Name} must be text");
        var text = request.Decode(value, index);
        if (argument is { Kind: ArgumentKind.Path, IsOptional: false } && text.IsEmpty)
            return request.Fail($"{argument.Name} is empty; expected the name of a file");
        request[index] = argument.Kind == ArgumentKind.Choice
            ? request.Choose(argument.Name, text, argument.Choices)
            : 0;
        return !request.HasFailed;
    }

    private static bool ReadList(this Request request, Argument argument, ref OscReader values)
    {
        while (!values.AtEnd)
        {
            if (request.List.Length == argument.MostValues)
                return request.Fail($"too many values of {argument.Name}; the limit is {argument.MostValues}");
            if (!request.ReadNumber(values.Next(), argument.Name, argument.Min, argument.Max,
                argument.Kind == ArgumentKind.Whole, out var number))
                return false;
            request.AddToList(number);
        }
        return true;
    }

    private static bool ReadNoteSettings(this Request request, ref OscReader values, NamedThings names)
    {
        while (values.Next() is { Exists: true } name)
        {
            if (!name.IsText)
                return request.Fail($"expected the name of a note parameter, not {request.Decode(name):quoted}");
            var index = request.Choose("note parameter", request.Decode(name), NoteParameters.Names);
            if (index < 0 || !request.ReadNoteValue(NoteParameters.All[index], values.Next(), names))
                return false;
        }
        return true;
    }

    /// <summary>Reads the value of one note parameter into <see cref="Request.Note"/>.</summary>
    public static bool ReadNoteValue(this Request request, NoteParameter info, OscValue value, NamedThings names)
    {
        if (!value.Exists)
            return request.Fail($"{info.Name} has no value");
        if (info.IsPitch && request.Note.HasPitch && !request.Note.Has(info))
            return request.Fail("give only one of freq, key and degree");

        var choices = names.ChoicesFor(info);
        double number;
        if (value.IsText && !choices.IsEmpty && !NumberText.TryParse(request.Decode(value), out _))
            number = request.Choose(info.Name, request.Decode(value), choices);
        else
            request.ReadNumber(value, info.Name, info.Min, info.Max, info.IsWhole, out number);
        request.Note[info] = number;
        return !request.HasFailed;
    }
}
