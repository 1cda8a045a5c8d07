namespace LiveScales.Theory.ModalColour;

/// <summary>
/// The rows of the named arrangements for scales of n notes. Users refer to rows by number, so the order of the
/// loops is part of the definition.
/// </summary>
internal static class HyperplaneFamilies
{
    /// <summary>Are two intervals of one span the same size?</summary>
    public static IEnumerable<Hyperplane> Mct(int n) => WithinSpans(n, 0).Distinct();

    /// <summary>Is an interval the size it has in the even scale?</summary>
    public static IEnumerable<Hyperplane> White(int n) =>
        from a in Range(0, n)
        from b in Range(a + 1, n)
        let weight = (double)n / (b - a)
        select Hyperplane.Of(-1, (a, -weight), (b, weight));

    /// <summary>Is a pitch where it lies in the even scale?</summary>
    public static IEnumerable<Hyperplane> Black(int n) =>
        Range(0, n).Select(degree => Hyperplane.Of((double)-degree / n, (degree, 1)));

    public static IEnumerable<Hyperplane> Pastel(int n) => Mct(n).Union(White(n));

    /// <summary>Is an interval smaller than one that spans more steps?</summary>
    public static IEnumerable<Hyperplane> Roth(int n) =>
        AcrossSpans(n).Select(pair => pair.Row.Scaled(1, Math.Abs(pair.Row.Leading))).Distinct();

    /// <summary>Do two intervals differ by as much as they do in the even scale?</summary>
    public static IEnumerable<Hyperplane> Infrared(int n) => Pastel(n).Union(AcrossSpans(n).Select(pair =>
        pair.Row.Scaled(-n, pair.Row.Octaves * n + pair.ExtraSteps) with { Octaves = -1 }));

    /// <summary>The comparisons within each of two joined scales, then those between them.</summary>
    public static IEnumerable<Hyperplane> Anaglyph(int n) => Mct(n).Union(WithinSpans(n, n)).Union(
        from span in Range(1, n / 2 + 1)
        from b in Range(0, n)
        from a in Range(0, n)
        select LeadingNegative(Difference(Interval.Of(n, a, span), Interval.Of(n, b, span, n))));

    private static IEnumerable<Hyperplane> WithinSpans(int n, int column) =>
        from span in Range(1, n / 2 + 1)
        from b in Range(0, n)
        from a in Range(0, b)
        select LeadingNegative(Difference(Interval.Of(n, a, span, column), Interval.Of(n, b, span, column)));

    private static IEnumerable<(Hyperplane Row, int ExtraSteps)> AcrossSpans(int n) =>
        from wide in Range(2, n)
        from narrow in Range(1, wide)
        from b in Range(0, n)
        from a in Range(0, n)
        select (Difference(Interval.Of(n, a, narrow), Interval.Of(n, b, wide)), wide - narrow);

    private static Hyperplane Difference(Interval a, Interval b) =>
        Hyperplane.Of(a.Octaves - b.Octaves, (a.From, -1), (a.To, 1), (b.From, 1), (b.To, -1));

    private static Hyperplane LeadingNegative(Hyperplane row) => row.Leading > 0 ? row.Scaled(-1, 1) : row;

    private static IEnumerable<int> Range(int from, int below) => Enumerable.Range(from, below - from);

    /// <summary>An interval as the columns of its two notes, and whether it crosses the octave.</summary>
    private readonly record struct Interval(int From, int To, int Octaves)
    {
        public static Interval Of(int n, int degree, int span, int firstColumn = 0) =>
            new(firstColumn + degree, firstColumn + (degree + span) % n, (degree + span) / n);
    }
}
