using System.Globalization;

namespace LiveScales.Protocol.Text;

/// <summary>Text in memory that is used again, so that it makes no garbage. What does not fit is cut off.</summary>
/// <param name="capacity">The longest that it can be.</param>
/// <param name="grows">Whether its memory is only taken as texts need it.</param>
internal sealed class TextBuffer(int capacity, bool grows = false)
{
    private const int LongestQuotation = 80;
    private const int LongestNumber = 400;

    private char[] characters = new char[grows ? 0 : capacity];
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
        Growth.EnsureLength(ref characters, length + count);
        text[..count].CopyTo(characters.AsSpan(length));
        length += count;
    }

    public void Append(double number, string? format = null)
    {
        Span<char> digits = stackalloc char[LongestNumber];
        number.TryFormat(digits, out var written, format, CultureInfo.InvariantCulture);
        Append(digits[..written]);
    }

    /// <summary>Appends a user's text in quotes, shortened if it is long.</summary>
    public void AppendQuoted(ReadOnlySpan<char> text)
    {
        Append("'");
        Append(text[..Math.Min(text.Length, LongestQuotation)]);
        Append(text.Length > LongestQuotation ? "...'" : "'");
    }
}
