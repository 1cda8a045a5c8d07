namespace LiveScales.Release.Tests;

/// <summary>Reports every fault in full, where xunit's own assertions would cut the list short.</summary>
internal static class Faults
{
    public static void AssertNone(IEnumerable<string> faults)
    {
        var report = string.Join('\n', faults);
        Assert.True(report.Length == 0, report);
    }

    public static void AssertNoneGone(IEnumerable<string> pinned, IEnumerable<string> current) =>
        AssertNone(pinned.Except(current).Select(line => $"{line} is gone"));
}
