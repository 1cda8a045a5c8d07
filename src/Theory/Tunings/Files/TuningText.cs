using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Reads a tuning file or a keyboard map as lines, and refuses one that is not plain text.</summary>
internal static class TuningText
{
    public const int MaxBytes = 1 << 20;

    public static SourceLine[] ReadLines(string path) => LinesOf(path, UserFile.Read(path, MaxBytes));

    public static SourceLine[] LinesOf(string path, byte[] bytes)
    {
        var name = Path.GetFileName(path);
        var text = TextFile.Decode(bytes);
        if (text.StartsWith(@"{\rtf", StringComparison.Ordinal))
            throw new InputException($"{name}: is rich text; save it as plain text");
        if (text.Contains('\0'))
            throw new InputException($"{name}: is not a text file");
        var lines = SourceLine.Split(name, text);
        return Array.Exists(lines, line => line.Text != "") ? lines : throw new InputException($"{name}: is empty");
    }
}
