using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual;

/// <summary>Makes the body of the reference page about note parameters.</summary>
internal static class NoteParametersPage
{
    private const string Introduction = """
        For `/note/*`, `/set` and patterns. A note's pitch is one of `freq`, `key`, `degree` and `tuningStep`.

        The scope says when a parameter can be given:

        - *while sounding*: at any time.
        - *at start*: a note keeps the value that it started with.
        - *one note*: a note keeps the value that it started with, and `/set` does not take it.

        The smoothing is the time that a sounding note takes to reach a new value, or the parameter that sets that time.
        """;

    private const string QueryFields = """
        ## As data

        [`note/parameters`](note.md#noteparameters) gives this table as a list of objects, from which a client can build
        its controls. Ask for it over OSC or on the command line; patches do not have it.

        | Field | Holds |
        | --- | --- |
        | `name`, `summary` | The name and meaning, as above |
        | `unit` | A word such as `hertz`, `cents`, `seconds` or `gain` (a linear factor); null if there is none |
        | `min`, `max` | The range of its numbers |
        | `usual_max` | Where a slider should end, short of `max`; null if no place is suggested |
        | `whole` | Whether it takes only whole numbers |
        | `default` | Its value at the start: a name if it has choices, or else a number |
        | `choices` | The built-in names for its numbers, from 0. Vowels and envelopes that you define are not listed |
        | `scope` | `while_sounding`, `at_start` or `one_note` |
        | `smoothing` | `seconds`, and `set_by`: null, or a parameter whose value is the time if that is longer |
        | `model` | The voice that it belongs to; null if all voices share it |
        | `text` | Whether it takes any text, as `lyric` does |
        | `read_by` | The voices that read it. The singer reads those of the formant voice too |
        """;

    private static readonly string[] Headings = ["Name", "Meaning", "Range", "Default", "Unit", "Scope", "Smoothing"];

    public static IEnumerable<string> Blocks()
    {
        yield return Introduction;
        foreach (var model in NoteFunctions.Parameters().GroupBy(parameter => parameter.Model))
        {
            yield return model.Key is null ? "## Every voice" : $"## The {model.Key} voice";
            yield return Markdown.Table(Headings, model.Select(RowOf));
        }
        yield return QueryFields;
    }

    private static string[] RowOf(NoteParameterDescription parameter) =>
    [
        $"`{parameter.Name}`",
        parameter.Summary,
        NoteParameterText.Range(parameter),
        NoteParameterText.Default(parameter),
        NoteParameterText.Unit(parameter),
        NoteParameterText.Scope(parameter),
        NoteParameterText.Smoothing(parameter),
    ];
}
