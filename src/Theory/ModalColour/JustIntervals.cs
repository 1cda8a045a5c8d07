using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.ModalColour;

/// <summary>Frequency ratios as pitches, in a unit of which <c>edo</c> make an octave.</summary>
public static class JustIntervals
{
    private const string Diatonic = "dia";

    private static readonly Dictionary<string, double> RatioByName = new (double Ratio, string Names)[]
    {
        (1, "1 u"), (81 / 80.0, "synt"), (531441 / 524288.0, "pyth"), (256 / 243.0, "l"), (16 / 15.0, "s st m2 h"),
        (2187 / 2048.0, "a"), (10 / 9.0, "mt"), (9 / 8.0, "2 t w wt"), (8 / 7.0, "sept"), (32 / 27.0, "sdt pm3"),
        (6 / 5.0, "m3"), (5 / 4.0, "3 M3"), (81 / 64.0, "dt"), (4 / 3.0, "4"), (11 / 8.0, "utt"), (7 / 5.0, "stt"),
        (1024 / 729.0, "pd5"), (45 / 32.0, "jtt"), (729 / 512.0, "ptt"), (3 / 2.0, "5"), (8 / 5.0, "m6"),
        (5 / 3.0, "6"), (16 / 9.0, "pm7"), (9 / 5.0, "m7"), (15 / 8.0, "7"), (2, "8"),
    }.SelectMany(row => row.Names.Split(' '), (row, name) => (name, row.Ratio)).ToDictionary();

    /// <summary>The size of each ratio.</summary>
    [Function("mct/z", "Frequency ratios as pitches.", Example = "1 5/4 3/2")]
    public static double[] FromRatios(
        [Pitch(PitchUnit.Ratio, "Positive ratios.")] double[] ratios, [TrueOctave] double edo = 12)
    {
        ColourChecks.Octave(edo);
        return Array.ConvertAll(ratios, ratio => ratio > 0 && double.IsFinite(ratio)
            ? edo * Math.Log2(ratio)
            : throw new InputException($"ratios: must be positive, not {NumberText.Format(ratio)}"));
    }

    /// <summary>The sizes of intervals such as "5", "m3" or "synt". "dia" is the whole just major scale.</summary>
    [Function("mct/j", "Just intervals by name, as pitches.", Example = Diatonic)]
    public static double[] Named(
        [Parameter("1 to 8, m2, m3, M3, m6, m7, synt, pyth and others; dia is the major scale.")] string[] names,
        [TrueOctave] double edo = 12) => FromRatios(
        [.. names.SelectMany(name => name == Diatonic ? ["1", "2", "3", "4", "5", "6", "7"] : new[] { name })
            .Select(RatioOf)], edo);

    /// <summary>A pure fifth narrowed by a fraction of the syntonic comma, in semitones.</summary>
    [Function("mct/meantone_fifth", "The fifth of a meantone temperament, in semitones.", Example = "1/3")]
    public static double MeantoneFifth(
        [Parameter("The fraction of a syntonic comma to take off.", Name = "frac")] double fraction = 0.25) =>
        12 * (Math.Log2(RatioOf("5")) - ColourChecks.Within(fraction, "frac") * Math.Log2(RatioOf("synt")));

    private static double RatioOf(string name) => RatioByName.TryGetValue(name, out var ratio)
        ? ratio
        : throw new InputException("names: " + Spelling.Unknown("name", name, [Diatonic, .. RatioByName.Keys]).Message);
}
