using static System.FormattableString;

namespace LiveScales.Theory.Tunings;

/// <summary>Says what was found in a tuning file, so that a misreading shows before a note is played.</summary>
internal static class TuningSummary
{
    /// <summary>Gives words such as "pelog: 7 steps, period 1200 cents (2/1)".</summary>
    public static string Of(string name, int size, double periodCents)
    {
        var fraction = ExactRatio.Of(periodCents) is { } ratio ? $" ({ratio})" : "";
        var steps = size == 1 ? "step" : "steps";
        return Invariant($"{name}: {size} {steps}, period {periodCents:0.###} cents{fraction}");
    }
}
