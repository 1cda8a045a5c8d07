using System.Globalization;
using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Reads and writes the numbers of tuning files. What follows a number on its line is a remark.</summary>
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
        // Read as a number and a remark, 1,200.0 would be a thousand times too small.
        if (GroupedNumber().IsMatch(line.Text))
            throw line.Error($"write {line.Quoted} without a thousands separator");

        var match = LeadingNumber().Match(line.Text);
        var value = match.Success ? ToDouble(match.Value) : double.NaN;
        if (!double.IsFinite(value) || RestOfMistypedNumber().IsMatch(line.Text.AsSpan(match.Length)))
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

    /// <summary>Tells whether a text begins as a number or an expression does, rather than as a word.</summary>
    public static bool StartsWithInterval(string text) => IntervalStart().IsMatch(text);

    public static double InRange(SourceLine line, double cents) => Math.Abs(cents) <= Tuning.MaxCents
        ? cents
        : throw line.Error($"{line.Quoted} is not within a million cents of the root");

    [GeneratedRegex(@"^-?[0-9]{1,2}(?:,[0-9]{3}\.|\.[0-9]{3},)[0-9]+(?![0-9.,/])")]
    private static partial Regex GroupedNumber();

    [GeneratedRegex("^" + Number)]
    private static partial Regex LeadingNumber();

    /// <summary>Matches what follows the number in 44O.0, 6O, 1.2.3 and 3/2.</summary>
    [GeneratedRegex(@"^(?:\p{L}\.?[0-9]|[OoIl]+(?!\p{L})|[./\\:][0-9])")]
    private static partial Regex RestOfMistypedNumber();

    [GeneratedRegex(@"^[-+−–]?[(\[/]*[-−]?(?:\.?\d|√|(?i:sqrt|cbrt)\()")]
    private static partial Regex IntervalStart();
}
