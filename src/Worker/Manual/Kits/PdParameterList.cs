using System.Text.RegularExpressions;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual.Kits;

/// <summary>Writes a Pd patch that lists the note parameters as comments.</summary>
internal static partial class PdParameterList
{
    private const int NameLeft = 20;
    private const int MeaningLeft = 140;
    private const int FirstRowTop = 50;
    private const int RowHeight = 40;
    private const int LettersPerLine = 110;

    public static string Write(NoteParameterDescription[] parameters, string notice)
    {
        List<string> lines = ["#N canvas 60 60 960 700 12;", Comment(NameLeft, top: 10, notice)];
        foreach (var (row, parameter) in parameters.Index())
        {
            var top = FirstRowTop + row * RowHeight;
            lines.Add(Comment(NameLeft, top, parameter.Name));
            lines.Add(Comment(MeaningLeft, top, NoteParameterText.Line(parameter)));
        }
        return string.Join('\n', lines) + "\n";
    }

    private static string Comment(int left, int top, string text)
    {
        // Pd starts a new line after a semicolon, for which a row has no room.
        var escaped = SpecialCharacter().Replace(text.Replace(';', ','), @"\$0");
        return $"#X text {left} {top} {escaped}, f {LettersPerLine};";
    }

    [GeneratedRegex(@"[,$\\]")]
    private static partial Regex SpecialCharacter();
}
