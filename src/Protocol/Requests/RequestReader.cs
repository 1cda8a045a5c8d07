using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Osc;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Text;

namespace LiveScales.Protocol.Requests;

/// <summary>
/// Checks a message against its declaration and fills a <see cref="Request"/>, making no garbage. A method that finds
/// a fault fails the request with its cause.
/// </summary>
internal static class RequestReader
{
    /// <summary>Reads all the arguments. The state supplies the names of vowels, envelopes and parts.</summary>
    public static bool Read(this Request request, ControlAddress address, OscReader values, InstrumentState state)
    {
        for (var index = 0; index < address.Arguments.Length; index++)
        {
            var argument = address.Arguments[index];
            request[index] = argument.Default;
            for (var option = 0; option < argument.Options.Length; option++)
                request[option] = double.NaN;

            if (values.AtEnd && !argument.IsOptional)
                return request.Fail($"{argument.Name} is missing; expected {address.Usage}");
            if (values.AtEnd)
                continue;
            if (argument.Kind == ArgumentKind.Unparsed)
                return true;
            var isRead = argument switch
            {
                { Kind: ArgumentKind.NoteSettings } => request.ReadNoteSettings(ref values, state),
                { Kind: ArgumentKind.Named } => request.ReadNamed(argument, ref values),
                { MostValues: > 0 } => request.ReadList(argument, ref values),
                { IsNumeric: true } => request.ReadNumber(values.Next(), argument, out request[index]),
                _ => request.ReadText(argument, index, values.Next()),
            };
            if (!isRead)
                return false;
        }
        if (!values.AtEnd)
            return request.Fail($"too many arguments; expected {address.Usage}");
        return true;
    }

    /// <summary>Finds a name in any letter case. If it is not there, the failure gives the nearest.</summary>
    /// <returns>The index of the name, or -1.</returns>
    public static int Choose(this Request request, string kind, ReadOnlySpan<char> name, ReadOnlySpan<string> names)
    {
        var index = name.IsEmpty ? -1 : NameList.IndexOf(names, name);
        if (index < 0)
            request.Fail($"unknown {kind} {name:quoted}; the nearest is '{Spelling.Nearest(name, names)}'");
        return index;
    }

    /// <summary>Finds a part, or gives null having failed the request.</summary>
    public static PartState? ChoosePart(this Request request, ReadOnlySpan<char> name, PartTable parts)
    {
        var part = parts.Find(name);
        if (part is null)
        {
            request.MissingPart.Set(name);
            var nearest = Spelling.Nearest(name, parts.Names);
            request.Fail($"unknown part {name:quoted}; the nearest is '{nearest}'{PartTable.AddHint}");
        }

        return part;
    }

    /// <summary>
    /// Gives the number that a name stands for as a parameter's value, or -1 having failed the request.
    /// </summary>
    public static int ChooseValue(
        this Request request, NoteParameter parameter, ReadOnlySpan<char> name, InstrumentState state)
    {
        if (parameter.Choices == ChoiceKind.Parts)
            return request.ChoosePart(name, state.Parts)?.Slot ?? -1;

        return request.Choose(parameter.Name, name, state.ChoicesFor(parameter));
    }

    /// <summary>Keeps the text of a note's lyric, and gives its key.</summary>
    public static double ReadLyric(this Request request, OscValue value)
    {
        if (!request.Lyric.TryRead(value))
            request.Fail("lyric must be text");
        return request.Lyric.Key;
    }

    private static bool ReadNamed(this Request request, Argument argument, ref OscReader values)
    {
        while (!request.HasFailed && values.Next() is { Exists: true } name)
        {
            var index = request.Choose("name", request.Decode(name), argument.Choices);
            if (index < 0)
                return false;

            var option = argument.Options[index];
            if (values.AtEnd)
                request.Fail($"{option.Name} has no value");
            else if (option.IsNumeric)
                request.ReadNumber(values.Next(), option, out request[index]);
            else
                request.ReadText(option, index, values.Next());
        }

        return !request.HasFailed;
    }

    private static bool ReadText(this Request request, Argument argument, int index, OscValue value)
    {
        var isChoice = argument.Kind == ArgumentKind.Choice;
        var isSwitch = value.Tag is 'T' or 'F';
        if (!value.IsText && (!value.IsNumber || (isSwitch && !isChoice)))
            return request.Fail($"{argument.Name} must be text");
        var text = request.KeepText(index, value);
        if (argument is { Kind: ArgumentKind.Path, IsOptional: false } && text.IsEmpty)
            return request.Fail($"{argument.Name} is empty; expected the name of a file");
        request[index] = isChoice ? request.Choose(argument.Name, text, argument.Choices) : 0;
        return !request.HasFailed;
    }

    private static bool ReadNoteSettings(this Request request, ref OscReader values, InstrumentState state)
    {
        while (values.Next() is { Exists: true } name)
        {
            if (!name.IsText)
                return request.Fail($"expected the name of a note parameter, not {request.Decode(name):quoted}");
            var index = request.Choose("note parameter", request.Decode(name), NoteParameters.Names);
            if (index < 0 || !request.ReadNoteValue(NoteParameters.All[index], values.Next(), state))
                return false;
        }
        return true;
    }

    private static bool ReadNoteValue(
        this Request request, NoteParameter parameter, OscValue value, InstrumentState state)
    {
        if (!value.Exists)
            return request.Fail($"{parameter.Name} has no value");
        if (parameter.IsPitch && request.Note.HasPitch && !request.Note.Has(parameter))
            return request.Fail("give only one of freq, key, degree and tuningStep");

        var choices = state.ChoicesFor(parameter);
        double number;
        if (parameter.IsText)
            number = request.ReadLyric(value);
        else if (value.IsText && !choices.IsEmpty && !NumberText.TryParse(request.Decode(value), out _))
            number = request.ChooseValue(parameter, request.Decode(value), state);
        else
            request.ReadNumber(value, parameter, out number);
        request.Note[parameter] = number;
        return !request.HasFailed;
    }
}
