namespace LiveScales.Fuzz;

/// <summary>
/// This reads an input as a row of choices. A fuzzer that changes a byte then changes one choice, and what is made from
/// them stays well formed enough to get past the parser.
/// </summary>
internal sealed class Choices(byte[] input)
{
    private int position;

    public bool AreUsedUp => position >= input.Length;

    /// <summary>Gives a number from 0 to below a count of at most 256. It is 0 once the input is used up.</summary>
    public int Below(int count)
    {
        if (AreUsedUp)
            return 0;

        position++;
        return input[position - 1] % count;
    }

    /// <summary>Says yes about once in so many times, and no once the input is used up.</summary>
    public bool OneIn(int times) => Below(times) == times - 1;

    public T Among<T>(params IReadOnlyList<T> items) =>
        items[items.Count <= 256 ? Below(items.Count) : (256 * Below(256) + Below(256)) % items.Count];

    /// <summary>Makes a list of up to so many items.</summary>
    public List<T> Several<T>(int most, Func<T> make) => [.. Enumerable.Range(0, Below(most + 1)).Select(_ => make())];
}
