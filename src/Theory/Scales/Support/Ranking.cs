namespace LiveScales.Theory.Scales.Support;

/// <summary>
/// A key and an index in one number, so that sorting plain numbers orders by key and keeps ties in order.
/// Neither may be negative or exceed the finest division of the octave.
/// </summary>
internal static class Ranking
{
    public static int Of(int key, int index) => key << 16 | index;

    public static int Key(int rank) => rank >> 16;

    public static int Index(int rank) => rank & 0xFFFF;

    /// <summary>
    /// Sorts ranks. On the dozen values of a usual scale, the general sort spends longer starting than sorting.
    /// </summary>
    public static Span<int> Sort(Span<int> values)
    {
        if (values.Length > 24)
        {
            values.Sort();
            return values;
        }
        for (var i = 1; i < values.Length; i++)
        {
            var value = values[i];
            var at = i;
            for (; at > 0 && values[at - 1] > value; at--)
                values[at] = values[at - 1];
            values[at] = value;
        }
        return values;
    }
}
