namespace LiveScales.Theory.ModalColour;

/// <summary>
/// The rows of the named arrangements for scales of n notes. Users refer to rows by number, so the order of the
/// loops is part of the definition.
/// </summary>
internal static class HyperplaneFamilies
{
    /// <summary>Lists the rows that ask whether two intervals of one span are the same size.</summary>
    public static IEnumerable<Hyperplane> Mct(int n) => WithinSpans(n, 0).Distinct();

    /// <summary>Lists the rows that ask whether an interval is the size that it has in the even scale.</summary>
    public static IEnumerable<Hyperplane> White(int n) =>
        from a in Range(0, n)
        from b in Range(a + 1, n)
        let weight = (double)n / (b - a)
        select Hyperplane.Of(-1, (a, -weight), (b, weight));

    /// <summary>Lists the rows that ask whether a pitch is where it lies in the even scale.</summary>
    public static IEnumerable<Hyperplane> Black(int n) =>
        Range(0, n).Select(degree => Hyperplane.Of((double)-degree / n, (degree, 1)));

    public static IEnumerable<Hyperplane> Pastel(int n) => Mct(n).Union(White(n));

    /// <summary>Lists the rows that ask whether an interval is smaller than one that spans more steps.</summary>
    public static IEnumerable<Hyperplane> Roth(int n) =>
        AcrossSpans(n).Select(pair => pair.Row.Scaled(1, Math.Abs(pair.Row.Leading))).Distinct();

    /// <summary>Lists the rows that ask whether two intervals differ by as much as in the even scale.</summary>
    public static IEnumerable<Hyperplane> Infrared(int n) => Pastel(n).Union(AcrossSpans(n).Select(pair =>
        pair.Row.Scaled(-n, pair.Row.Octaves * n + pair.ExtraSteps) with { Octaves = -1 }));

    /// <summary>The comparisons within each of two joined scales, then those between them.</summary>
    public static IEnumerable<Hyperplane> Anaglyph(int n) => Mct(n).Union(WithinSpans(n, n)).Union(
        from span in Range(1, n / 2 + 1)
        from b in Range(0, n)
        from a in Range(0, n)
        select LeadingNegative(Difference(IntervalColumns.Of(n, a, span), IntervalColumns.Of(n, b, span, n))));

    private static IEnumerable<Hyperplane> WithinSpans(int n, int column) =>
        from span in Range(1, n / 2 + 1)
        from b in Range(0, n)
        from a in Range(0, b)
        select LeadingNegative(
            Difference(IntervalColumns.Of(n, a, span, column), IntervalColumns.Of(n, b, span, column)));

    private static IEnumerable<(Hyperplane Row, int ExtraSteps)> AcrossSpans(int n) =>
        from wide in Range(2, n)
        from narrow in Range(1, wide)
        from b in Range(0, n)
        from a in Range(0, n)
        select (Difference(IntervalColumns.Of(n, a, narrow), IntervalColumns.Of(n, b, wide)), wide - narrow);

    private static Hyperplane Difference(IntervalColumns a, IntervalColumns b) =>
        Hyperplane.Of(a.Octaves - b.Octaves, (a.From, -1), (a.To, 1), (b.From, 1), (b.To, -1));

    private static Hyperplane LeadingNegative(Hyperplane row) => row.Leading > 0 ? row.Scaled(-1, 1) : row;

    private static IEnumerable<int> Range(int from, int below) => Enumerable.Range(from, below - from);

    /// <summary>An interval as the columns of its two notes, and whether it crosses the octave.</summary>
    private readonly record struct IntervalColumns(int From, int To, int Octaves)
    {
        public static IntervalColumns Of(int n, int degree, int span, int firstColumn = 0) =>
            new(firstColumn + degree, firstColumn + (degree + span) % n, (degree + span) / n);
    }
}
