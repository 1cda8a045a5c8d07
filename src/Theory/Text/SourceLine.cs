namespace LiveScales.Theory.Text;

/// <summary>A line of a user's file, trimmed, that knows where it stands.</summary>
internal readonly record struct SourceLine(string File, int Number, string Text)
{
    /// <summary>The text as an error message shows it.</summary>
    public string Quoted => $"'{Spelling.Shorten(string.Concat(Text.Take(81).Select(Printable)))}'";

    /// <summary>
    /// Cuts a text into lines, and drops the invisible marks that come along with text pasted from a web page.
    /// </summary>
    public static SourceLine[] Split(string file, string text) =>
    [
        .. TextFile.Lines(text).Select((line, index) =>
            new SourceLine(file, index + 1, line.Replace("\u200B", "").Replace("\uFEFF", "").Trim())),
    ];

    /// <summary>Puts the file and the line before the words of an error or a warning.</summary>
    public string Locate(string words) => $"{File}, line {Number}: {words}";

    public InputException Error(string cause) => new(Locate(cause));

    private static char Printable(char character) => char.IsControl(character) ? ' ' : character;
}
