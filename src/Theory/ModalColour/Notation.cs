using System.Globalization;

namespace LiveScales.Theory.ModalColour;

/// <summary>How modes and pitches are written in labels.</summary>
internal static class Notation
{
    private static readonly (int Value, string Letters)[] Numerals =
    [
        (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"),
        (9, "IX"), (5, "V"), (4, "IV"), (1, "I"),
    ];

    public static string Roman(int number)
    {
        var (value, letters) = Array.Find(Numerals, numeral => numeral.Value <= number);
        return number == 0 ? "" : letters + Roman(number - value);
    }

    /// <summary>Writes a number rounded, without trailing zeros. Adding 0 turns -0 into 0.</summary>
    public static string Number(double value, int places) =>
        (Math.Round(value, places) + 0.0).ToString("0.###############", CultureInfo.InvariantCulture);

    public static string Numbers(IEnumerable<double> values, int places) =>
        string.Join(", ", values.Select(value => Number(value, places)));
}
