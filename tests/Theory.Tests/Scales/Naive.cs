using System.Numerics;
using CsCheck;
using LiveScales.Theory.Scales;

namespace LiveScales.Theory.Tests.Scales;

/// <summary>The definitions, written as slowly and plainly as they are stated, and scales to try them on.</summary>
internal static class Naive
{
    /// <summary>Divisions round the edges of a 64-bit word, and coarse grids in them so that intervals recur.</summary>
    private static readonly Gen<EdoScale> Scales =
        from edo in OneOf(1, 2, 6, 12, 31, 63, 64, 65, 72, 128, 129, 192, 1200)
        from grid in OneOf(edo, 6, 8, 12)
        from set in Gen.Int[0, grid - 1].Array[1, 7]
        select new EdoScale([.. set.Select(place => place * edo / grid)], edo);

    public static void ForScales(Action<EdoScale> law)
    {
        var random = new PCG(1, 2024);
        for (var i = 0; i < 150; i++)
        {
            var scale = Scales.Generate(random, null, out _);
            Assert.True(Record.Exception(() => law(scale)) is var error && error is null, $"{scale}: {error}");
        }
    }

    public static void SameRows(IEnumerable<IEnumerable<int>> expected, IEnumerable<int[]> actual) =>
        Assert.Equal(expected.Select(Text).Distinct().Order(), actual.Select(Text).Order());

    public static int Mod(int value, int edo) => (value % edo + edo) % edo;

    public static BigInteger Mask(IEnumerable<int> set) =>
        set.Aggregate(BigInteger.Zero, (m, p) => m | BigInteger.One << p);

    public static int[] NormalOrder(int[] set, int edo) =>
        set.Select(root => set.Select(p => Mod(p - root, edo)).Distinct().Order().ToArray()).MinBy(Mask)!;

    public static int[] PrimeForm(int[] set, int edo) =>
        new[] { NormalOrder(set, edo), NormalOrder([.. set.Select(p => -p)], edo) }.MinBy(Mask)!;

    public static int Occurrences(EdoScale scale, int[] chord) =>
        Enumerable.Range(0, scale.Edo).Count(t => chord.All(p => scale.Pitches.Contains(Mod(p + t, scale.Edo))));

    public static IEnumerable<int[]> Subsets(EdoScale scale) => Enumerable.Range(1, (1 << scale.Count) - 1)
        .Select(bits => scale.Pitches.Where((_, i) => (bits >> i & 1) == 1).ToArray());

    public static IEnumerable<int[]> Orders(int[] items) => items.Length == 1 ? [items] : items.Distinct().SelectMany(
        first => Orders([.. items.Where((_, i) => i != Array.IndexOf(items, first))])
            .Select(int[] (rest) => [first, .. rest]));

    public static int Span(EdoScale scale, int degree, int degreesUp) =>
        Mod(scale.Pitches[(degree + degreesUp) % scale.Count] - scale.Pitches[degree], scale.Edo);

    private static Gen<int> OneOf(params int[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    private static string Text(IEnumerable<int> row) => string.Join(' ', row);
}
