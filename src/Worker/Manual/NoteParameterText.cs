using LiveScales.Engine.Parameters;
using LiveScales.Theory;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual;

/// <summary>Puts the facts of a note parameter into words. A fact that does not apply is an empty string.</summary>
internal static class NoteParameterText
{
    public static string Unit(NoteParameterDescription parameter) => parameter.Unit switch
    {
        null => "",
        ParameterUnit.Hertz => "Hz",
        { } unit => unit.ToString().ToLowerInvariant(),
    };

    public static string Range(NoteParameterDescription parameter) =>
        parameter.Min == parameter.Max ? "" : ValueText.Range(parameter.Min, parameter.Max);

    public static string Default(NoteParameterDescription parameter) => parameter.Default switch
    {
        double number => NumberText.Format(number),
        "" => "none",
        var name => $"`{name}`",
    };

    public static string Scope(NoteParameterDescription parameter) => parameter.Scope switch
    {
        ParameterScope.WhileSounding => "while sounding",
        ParameterScope.AtStart => "at start",
        ParameterScope.OneNote => "one note",
        _ => throw new ArgumentException($"The scope {parameter.Scope} has no words."),
    };

    public static string Smoothing(NoteParameterDescription parameter)
    {
        var (seconds, setBy) = parameter.Smoothing;
        var time = $"{NumberText.Format(seconds * 1000)} ms";
        if (setBy is null)
            return seconds == 0 ? "" : time;
        return seconds == 0 ? $"`{setBy}`" : $"`{setBy}`, at least {time}";
    }

    /// <summary>Gives the summary, range, unit and default as one line of plain text, for a client's help.</summary>
    public static string Line(NoteParameterDescription parameter)
    {
        var facts = ValueText.Join(Range(parameter), Unit(parameter), $"default {Default(parameter)}");
        return $"{parameter.Summary} ({facts})".Replace("`", "");
    }
}
