using System.Globalization;
using System.Text.Unicode;
using LiveScales.Osc;
using LiveScales.Theory.Lyrics;

namespace LiveScales.Protocol.Lyrics;

/// <summary>This is the text of a lyric as a message gives it, in memory that is used again.</summary>
internal sealed class LyricText
{
    public const int Longest = Pronouncer.LongestText;

    /// <summary>This is the key of an empty text, which has nothing to pronounce.</summary>
    public const long NoKey = 0;

    private readonly char[] characters = new char[Longest];
    private int length;

    public ReadOnlySpan<char> Text => characters.AsSpan(0, length);

    /// <summary>Says that the text was longer than <see cref="Longest"/>, and has lost its end.</summary>
    public bool IsCut { get; private set; }

    /// <summary>Says that the text is a line, with a note for each syllable, and not the lyric of one note.</summary>
    public bool IsLine { get; private set; }

    public long Key => KeyOf(Text, IsLine);

    /// <summary>
    /// Gives the number by which a text is known: an FNV-1a hash of 52 bits, which a double holds exactly. It is the
    /// value of a note's <c>lyric</c> until the note is posted, so reading a message changes nothing.
    /// </summary>
    public static long KeyOf(ReadOnlySpan<char> text, bool isLine)
    {
        const ulong Prime = 1099511628211;
        if (text.IsEmpty)
            return NoKey;

        var hash = 14695981039346656037;
        foreach (var character in text)
            hash = unchecked((hash ^ character) * Prime);
        hash = unchecked((hash ^ (isLine ? 1UL : 0)) * Prime * Prime);
        return 1 + (long)(hash >> 12);
    }

    /// <summary>Reads the lyric of one note.</summary>
    /// <returns>False if the value is neither text nor a number.</returns>
    public bool TryRead(OscValue value)
    {
        Begin(isLine: false);
        return TryAppend(value);
    }

    /// <summary>Reads a line, which Max, Pd and cue files send as a value for each word.</summary>
    /// <returns>False if a value is neither text nor a number.</returns>
    public bool TryReadLine(OscReader values)
    {
        Begin(isLine: true);
        while (values.Next() is { Exists: true } value)
        {
            if (length > 0)
                Append(" "u8);
            if (!TryAppend(value))
                return false;
        }
        return true;
    }

    private void Begin(bool isLine)
    {
        length = 0;
        IsCut = false;
        IsLine = isLine;
    }

    /// <summary>A client may have taken a word for a switch or a number, so those become words again.</summary>
    private bool TryAppend(OscValue value)
    {
        if (value.Tag is 'T' or 'F')
        {
            Append(value.Tag == 'T' ? "true"u8 : "false"u8);
        }
        else if (value.IsNumber)
        {
            var room = characters.AsSpan(length);
            IsCut |= !OscData.AsTyped(value).TryFormat(room, out var written, default, CultureInfo.InvariantCulture);
            length += written;
        }
        else if (value.IsText)
        {
            Append(value.Bytes);
        }
        return value.IsNumber || value.IsText;
    }

    private void Append(ReadOnlySpan<byte> utf8)
    {
        Utf8.ToUtf16(utf8, characters.AsSpan(length), out var read, out var written);
        IsCut |= read < utf8.Length;
        length += written;
    }
}
