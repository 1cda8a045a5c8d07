using System.Globalization;
using System.Text;

namespace LiveScales.Theory;

/// <summary>Numbers as musicians type them, whatever the machine's locale: 7, -0.5, 1e3 or 3/2.</summary>
internal static class NumberText
{
    private const int LongestRetyped = 64;

    /// <summary>Parses a number, and succeeds only if it is finite. It allocates nothing.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        var slash = text.IndexOf('/');
        if (slash < 0)
            return TryParseDecimal(text, out value);
        var parsed = TryParseDecimal(text[..slash], out var above) & TryParseDecimal(
            text[(slash + 1)..], out var below);
        value = above / below;
        return parsed && double.IsFinite(value);
    }

    public static string Format(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// Parses a decimal number leniently. Word processors make a hyphen a minus sign or a dash; East Asian keyboards
    /// type wide digits.
    /// </summary>
    public static bool TryParseDecimal(ReadOnlySpan<char> text, out double value)
    {
        if (text.Length > LongestRetyped || Ascii.IsValid(text))
            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
                && double.IsFinite(value);
        Span<char> plain = stackalloc char[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            plain[i] = text[i] switch
            {
                '−' or '–' => '-',
                >= '！' and <= '～' => (char)(text[i] - '！' + '!'),
                _ => char.IsAscii(text[i]) ? text[i] : '?',
            };
        }
        return TryParseDecimal(plain, out value);
    }
}
