namespace LiveScales.Theory.Scales.Support;

internal static class Paging
{
    // Lengths are doubles, which count exactly this far.
    private const long MaxOffset = 1_000_000_000_000_000;

    public static Page Checked(this Page page) =>
        page.Offset is < 0 or > MaxOffset ? throw ScaleChecks.Error("offset", "must be 0 to 1e15")
        : page.Limit < 0 ? throw ScaleChecks.Error("limit", "must be at least 0")
        : page;

    /// <summary>Room for a page of a list that can be entered at any offset.</summary>
    public static int[][] Allocate(this Page page, double length, int numbersEach)
    {
        var count = page.Checked().CountOf(length);
        Workload.RequireRows(count, numbersEach, "ask for a part with offset and limit");
        return new int[(int)count][];
    }
}
