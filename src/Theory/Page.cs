namespace LiveScales.Theory;

/// <summary>A window on a long result. The default is the whole of it.</summary>
/// <param name="Offset">How many items to skip.</param>
/// <param name="Limit">The most items to give, or null for all that remain.</param>
public readonly record struct Page(long Offset = 0, int? Limit = null)
{
    /// <summary>How many of <paramref name="total"/> items fall in the window.</summary>
    internal double CountOf(double total) => Math.Clamp(total - Offset, 0, Limit ?? double.PositiveInfinity);

    internal IEnumerable<T> Of<T>(IEnumerable<T> items) =>
        items.Skip((int)Math.Min(Offset, int.MaxValue)).Take(Limit ?? int.MaxValue);
}
