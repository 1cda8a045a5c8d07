using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual.Kits;

/// <summary>Writes the class from which the SuperCollider Quark declares its instruments, and its help.</summary>
internal static class QuarkFiles
{
    private const int NamesPerLine = 5;

    public static string NamesClass(NoteParameterDescription[] parameters, string notice) => $$"""
        // {{notice}}
        LiveScalesNames {
        {{ListMethod("parameters", parameters.Select(parameter => parameter.Name))}}

        {{ListMethod("voices", ChoicesOf(CommonParameters.Voice, parameters))}}

        {{ListMethod("vowels", ChoicesOf(FormantParameters.Vowel, parameters))}}
        }

        """;

    public static string NamesHelp(NoteParameterDescription[] parameters, string notice) => $"""
        class:: LiveScalesNames
        summary:: The note parameters, voices and vowels of LiveScales
        categories:: Server
        related:: Classes/LiveScales

        description::
        {notice}

        classmethods::

        method:: voices
        {string.Join(", ", ChoicesOf(CommonParameters.Voice, parameters))}.

        method:: vowels
        {string.Join(", ", ChoicesOf(FormantParameters.Vowel, parameters))}.

        method:: parameters
        Every note parameter. Patterns send those of link::Classes/LiveScales#*controls::.
        table::
        {string.Join('\n', parameters.Select(HelpRow))}
        ::

        """;

    private static string[] ChoicesOf(NoteParameter wanted, NoteParameterDescription[] parameters) =>
        parameters.Single(parameter => parameter.Name == wanted.Name).Choices;

    private static string ListMethod(string method, IEnumerable<string> names)
    {
        var symbols = names.Select(name => $"\\{name}");
        var lines = symbols.Chunk(NamesPerLine).Select(line => $"\t\t\t{string.Join(", ", line)}");
        return $"\t*{method} {{\n\t\t^#[\n{string.Join(",\n", lines)}\n\t\t]\n\t}}";
    }

    private static string HelpRow(NoteParameterDescription parameter) =>
        $"## code::{parameter.Name}:: || {NoteParameterText.Line(parameter)}";
}
