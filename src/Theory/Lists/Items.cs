using System.Collections;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>What the list functions assume about plain data. A string is one item, never a nested list.</summary>
internal static class Items
{
    /// <summary>The greatest rank is more dimensions than any music needs, and few enough to write as JSON.</summary>
    public const int MaxRank = 32;

    public static List<object?> Of(object? value) => value switch
    {
        List<object?> items => items,
        IList items => [.. items.Cast<object?>()],
        _ => [value],
    };

    /// <summary>Reads a value as a list of items, and a string as its characters.</summary>
    public static List<object?> OrCharacters(object? value) =>
        value is string text ? [.. text.EnumerateRunes().Select(rune => rune.ToString())] : Of(value);

    public static List<object?> Make(int size, Func<int, object?> item) => [.. Enumerable.Range(0, size).Select(item)];

    public static object? Cycle(this List<object?> items, int index) =>
        items.Count == 0 ? null : items[index % items.Count];

    public static bool Same(object? a, object? b) => (a, b) switch
    {
        (IList x, IList y) => x.Count == y.Count && Enumerable.Range(0, x.Count).All(i => Same(x[i], y[i])),
        (IDictionary x, IDictionary y) =>
            x.Count == y.Count && x.Keys.Cast<object>().All(key => y.Contains(key) && Same(x[key], y[key])),
        _ => Equals(a, b),
    };

    public static int Compare(object? a, object? b) => (a, b) switch
    {
        (double x, double y) => x.CompareTo(y),
        (string x, string y) => string.CompareOrdinal(x, y),
        _ => throw new InputException($"list: {DataType.Show(a)} and {DataType.Show(b)} cannot be put in order"),
    };

    public static bool IsTrue(object? value) => value is not (null or false or 0.0 or double.NaN or "");

    public static string Text(object? item) => DataType.Text(item) ?? Json.Write(item);

    /// <summary>
    /// Refuses a result that is too large. Repeating a large item costs nothing until the result is written out, so it
    /// is weighed first.
    /// </summary>
    public static T Bounded<T>(T result)
    {
        var weight = 0.0;
        Weigh(result);
        return result;

        void Weigh(object? value)
        {
            Workload.RequireResults(weight - 1);
            weight += 1 + (value is string text ? text.Length / 16 : 0);
            foreach (var item in value as IList ?? (value as IDictionary)?.Values ?? Array.Empty<object>())
                Weigh(item);
        }
    }
}
