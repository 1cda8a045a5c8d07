using System.Globalization;
using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>The numbers and pitches of tuning files. Whatever follows a number on its line is a remark.</summary>
internal static partial class PitchText
{
    /// <summary>A number with a decimal point or comma. Word processors turn its minus into a dash.</summary>
    public const string Number = @"[-+−–]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?";

    public static double ToDouble(string number) => double.Parse(
        number.Replace(',', '.').Replace('−', '-').Replace('–', '-'), CultureInfo.InvariantCulture);

    /// <summary>
    /// Writes a number with nine decimals, and always a point, which is what marks cents in a Scala file.
    /// </summary>
    public static string Format(double value) =>
        (Math.Round(value, 9) + 0.0).ToString("0.0########", CultureInfo.InvariantCulture);

    public static double Real(SourceLine line, string meaning)
    {
        var match = LeadingNumber().Match(Ungrouped(line));
        var value = match.Success ? ToDouble(match.Value) : double.NaN;
        if (!double.IsFinite(value))
            throw line.Error($"expected {meaning}, not {line.Quoted}");
        return value;
    }

    public static int Whole(SourceLine line, string meaning, int min, int max)
    {
        var value = Real(line, meaning);
        if (double.IsInteger(value) && value >= min && value <= max)
            return (int)value;
        throw line.Error(
            string.Create(CultureInfo.InvariantCulture, $"{meaning} must be a whole number from {min} to {max}")
            + $", not {line.Quoted}");
    }

    public static double Hz(SourceLine line) => Pitch.OrUnmapped(Real(line, "a frequency"))
        ?? throw line.Error($"a frequency must be above 0, not {line.Quoted}");

    public static bool StartsWithNumber(string text) => LeadingNumber().IsMatch(text);

    /// <summary>
    /// Reads a pitch in Scala's notation, in which a point means cents and anything else is a ratio; also 7\12.
    /// </summary>
    public static double Cents(SourceLine line)
    {
        var match = ScalaPitch().Match(Ungrouped(line));
        if (!match.Success)
            throw line.Error($"expected a pitch such as 701.955 or 3/2, not {line.Quoted}");
        var first = match.Groups[1].Value;
        var mark = match.Groups[2].Value;
        var second = match.Groups[3].Value;
        var hasPoint = first.TrimEnd(',').AsSpan().ContainsAny('.', ',');
        if (mark == "\\" && second != "")
            return InRange(line, Pitch.OctaveCents * ToDouble(first) / ToDouble(second));
        if (hasPoint && second == "")
            return InRange(line, ToDouble(first));
        if (mark is "/" && second == "")
            throw line.Error($"the ratio {line.Quoted} needs a number after its slash");
        var above = ToDouble(first);
        var below = second == "" ? 1 : ToDouble(second);
        return above > 0 && below > 0
            ? InRange(line, Pitch.RatioToCents(above / below))
            : throw line.Error($"both terms of the ratio {line.Quoted} must be above 0; cents need a decimal point");
    }

    public static double InRange(SourceLine line, double cents) => Math.Abs(cents) <= Tuning.MaxCents
        ? cents
        : throw line.Error($"{line.Quoted} is not within a million cents of the root");

    /// <summary>
    /// Gives a line's text, and refuses a thousands separator. Read as a number and a remark, 1,200.0 would be a
    /// thousand times too small.
    /// </summary>
    public static string Ungrouped(SourceLine line) => GroupedNumber().IsMatch(line.Text)
        ? throw line.Error($"write {line.Quoted} without a thousands separator")
        : line.Text;

    [GeneratedRegex(@"^-?[0-9]{1,2}(?:,[0-9]{3}\.|\.[0-9]{3},)[0-9]+(?![0-9.,/])")]
    private static partial Regex GroupedNumber();

    [GeneratedRegex("^" + Number)]
    private static partial Regex LeadingNumber();

    [GeneratedRegex(@"^(" + Number + @")(?:\s*(/|[\\:⁄](?=[0-9]))\s*(" + Number + ")?)?")]
    private static partial Regex ScalaPitch();
}
