using System.Globalization;
using System.Runtime.CompilerServices;

namespace LiveScales.Host.Control;

/// <summary>
/// An interpolated string that makes no garbage, so that a stream of bad messages cannot cause a collection.
/// It lasts until the next one is made on the same thread, and is cut off when it is too long.
/// </summary>
[InterpolatedStringHandler]
internal ref struct Phrase
{
    private const int LongestQuotation = 80;

    [ThreadStatic]
    private static char[]? threadBuffer;

    private readonly Span<char> buffer = threadBuffer ??= new char[2048];
    private int length;

    public Phrase(int literalLength, int formattedCount)
    {
    }

    public readonly ReadOnlySpan<char> Text => buffer[..length];

    public void AppendLiteral(string text) => AppendFormatted(text.AsSpan());

    public void AppendFormatted(string? text) => AppendFormatted(text.AsSpan());

    public void AppendFormatted(scoped ReadOnlySpan<char> text)
    {
        text = text[..Math.Min(text.Length, buffer.Length - length)];
        text.CopyTo(buffer[length..]);
        length += text.Length;
    }

    /// <summary><c>{text:quoted}</c>: a user's text, shortened and in quotes.</summary>
    public void AppendFormatted(scoped ReadOnlySpan<char> text, string format)
    {
        AppendLiteral("'");
        AppendFormatted(text[..Math.Min(text.Length, LongestQuotation)]);
        AppendLiteral(text.Length > LongestQuotation ? "...'" : "'");
    }

    public void AppendFormatted(double number, string? format = null)
    {
        number.TryFormat(buffer[length..], out var written, format, CultureInfo.InvariantCulture);
        length += written;
    }

    /// <summary>Adds a field to a JSON object that already has one.</summary>
    public void Field(string name, double value)
    {
        BeginField(name);
        AppendFormatted(value);
    }

    /// <inheritdoc cref="Field(string, double)"/>
    public void Field(string name, bool value)
    {
        BeginField(name);
        AppendLiteral(value ? "true" : "false");
    }

    private void BeginField(string name)
    {
        AppendLiteral(",\"");
        AppendLiteral(name);
        AppendLiteral("\":");
    }
}
