using System.Text;
using System.Text.Unicode;

namespace LiveScales.Theory.Text;

/// <summary>The one place that decodes users' text files, however their editor saved them.</summary>
internal static class TextFile
{
    // UTF-32 comes first because its mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <exception cref="InputException">It is missing, unreadable, too large or not an ordinary file.</exception>
    public static string Read(string path, int maxBytes) => Decode(UserFile.Read(path, maxBytes));

    /// <summary>
    /// Decodes a file's bytes, and never fails: whatever is not Unicode is taken as Windows-1252, which includes
    /// Latin-1.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        // DOS editors end a file with Ctrl-Z.
        (WideEncodingOf(bytes)?.GetString(bytes) ?? Narrow(bytes)).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');

    /// <summary>Cuts at CR, LF and CRLF only. Blank lines are kept, so that index + 1 is the line number.</summary>
    public static string[] Lines(string text)
    {
        var lines = text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        return lines[^1] == "" ? lines[..^1] : lines;
    }

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
                return encoding;
        }
        return UnmarkedUtf16(bytes);
    }

    /// <summary>Decodes byte by byte, so that a line pasted from an older file does not garble the rest.</summary>
    private static string Narrow(ReadOnlySpan<byte> bytes)
    {
        var text = new char[bytes.Length];
        var length = 0;
        while (true)
        {
            Utf8.ToUtf16(bytes, text.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (read == bytes.Length)
                return new string(text, 0, length);
            length += Windows1252.GetChars(bytes.Slice(read, 1), text.AsSpan(length));
            bytes = bytes[(read + 1)..];
        }
    }

    /// <summary>
    /// Recognises UTF-16 that has no mark: its digits, spaces and line ends leave a zero in every other byte.
    /// </summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var lean = 0;
        for (var i = 0; i + 1 < bytes.Length; i += 2)
            lean += (bytes[i + 1] == 0 ? 1 : 0) - (bytes[i] == 0 ? 1 : 0);
        return Math.Abs(lean) * 8 <= bytes.Length ? null : lean > 0 ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
