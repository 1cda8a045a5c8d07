using System.Globalization;

namespace LiveScales.Theory;

/// <summary>Numbers as musicians type them, whatever the machine's locale: 7, -0.5, 1e3 or 3/2.</summary>
internal static class NumberText
{
    /// <summary>True only for a finite number. Allocates nothing.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        var slash = text.IndexOf('/');
        if (slash < 0)
            return TryParseDecimal(text, out value);
        var parsed = TryParseDecimal(text[..slash], out var above) & TryParseDecimal(text[(slash + 1)..], out var below);
        value = above / below;
        return parsed && double.IsFinite(value);
    }

    public static string Format(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static bool TryParseDecimal(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
}
