using System.Globalization;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Text;

/// <summary>Lance Putnam's helpers for showing numbers.</summary>
internal static class TextFunctions
{
    internal enum Side { Left, Right }

    [Function("text/asPaddedString", "A whole number padded to a length; it is never cut.", Example = "7 3")]
    public static string Padded(
        [Parameter("The number.")] long number,
        [Parameter("The least length, sign included.", Min = 0, Max = 10_000)] int size = 2,
        [Parameter("The character to pad with.")] string pad = "0",
        [Parameter("Where the padding goes.")] Side side = Side.Left)
    {
        if (new StringInfo(pad).LengthInTextElements != 1 || pad.Length > 16)
            throw new InputException($"pad: must be one character, not {DataType.Show(pad)}");
        var digits = number.ToString(CultureInfo.InvariantCulture);
        var padding = string.Concat(Enumerable.Repeat(pad, Math.Max(size - digits.Length, 0)));
        return side == Side.Left ? padding + digits : digits + padding;
    }

    [Function("text/asTimeString", "Seconds as hh:mm:ss:ttt, to the nearest millisecond.", Example = "3661.123")]
    public static string Time([Parameter("The time in seconds.", Min = -1e11, Max = 1e11)] double seconds)
    {
        var time = TimeSpan.FromMilliseconds((long)Math.Round(Math.Abs(seconds) * 1000, MidpointRounding.AwayFromZero));
        var sign = seconds < 0 && time > TimeSpan.Zero ? "-" : "";
        return string.Create(
            CultureInfo.InvariantCulture, $@"{sign}{time.Days * 24L + time.Hours:00}:{time:mm\:ss\:fff}");
    }
}
