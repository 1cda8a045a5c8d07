using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LiveScales.Testing;

/// <summary>Waits for another thread or process to make a condition true.</summary>
internal static class Wait
{
    /// <summary>Only a failure takes this long, however busy the machine.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static void Until(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string text = "") =>
        Assert.True(IsTrueWithin(Patience, condition), $"Never became true: {text}");

    public static bool IsTrueWithin(TimeSpan limit, Func<bool> condition)
    {
        var start = Stopwatch.GetTimestamp();
        while (!condition())
        {
            if (Stopwatch.GetElapsedTime(start) > limit)
                return false;
            Thread.Sleep(10);
        }
        return true;
    }
}
