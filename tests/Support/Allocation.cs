namespace LiveScales.Testing;

internal static class Allocation
{
    /// <summary>The bytes that this thread allocates while it runs <paramref name="action"/>.</summary>
    public static long Of(Action action)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
