using System.Globalization;

namespace LiveScales.Protocol.Text;

/// <summary>Text in memory that is used again, so that it makes no garbage. What does not fit is cut off.</summary>
internal sealed class TextBuffer(int capacity)
{
    private const int LongestQuotation = 80;

    private readonly char[] characters = new char[capacity];
    private int length;

    public ReadOnlySpan<char> Text => characters.AsSpan(0, length);

    public bool IsEmpty => length == 0;

    public void Clear() => length = 0;

    public void Set(ReadOnlySpan<char> text)
    {
        Clear();
        Append(text);
    }

    public void Append(ReadOnlySpan<char> text)
    {
        var count = Math.Min(text.Length, capacity - length);
        text[..count].CopyTo(characters.AsSpan(length));
        length += count;
    }

    public void Append(double number, string? format = null)
    {
        number.TryFormat(characters.AsSpan(length), out var written, format, CultureInfo.InvariantCulture);
        length += written;
    }

    /// <summary>Appends a user's text in quotes, shortened if it is long.</summary>
    public void AppendQuoted(ReadOnlySpan<char> text)
    {
        Append("'");
        Append(text[..Math.Min(text.Length, LongestQuotation)]);
        Append(text.Length > LongestQuotation ? "...'" : "'");
    }
}
