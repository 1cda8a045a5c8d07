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

    /// <summary>Parses a decimal comma, unless it might be a thousands separator. It allocates nothing.</summary>
    public static bool TryParseWithComma(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        var comma = text.IndexOf(',');
        if (comma <= 0 || comma == text.Length - 1 || text.Length > LongestRetyped || ResemblesThousands(text))
            return false;

        Span<char> pointed = stackalloc char[text.Length];
        text.Replace(pointed, ',', '.');
        return TryParseDecimal(pointed, out value);
    }

    /// <summary>Recognises 1,200 and 12,000, which may well be thousands. 0,125 and 21,506 are not.</summary>
    public static bool ResemblesThousands(ReadOnlySpan<char> number) => number.TrimStart("+-")
        is [not '0', ',', _, _, _] or [not '0', _, ',', _, '0', '0'];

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
            plain[i] = char.IsAscii(Plain(text[i])) ? Plain(text[i]) : '?';
        return TryParseDecimal(plain, out value);
    }

    /// <summary>Turns a minus sign, a dash or a wide character into the character of a Western keyboard.</summary>
    public static char Plain(char character) => character switch
    {
        '−' or '–' => '-',
        >= '！' and <= '～' => (char)(character - '！' + '!'),
        _ => character,
    };
}
