using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>How consistently a scale's generic intervals are sized.</summary>
/// <remarks><inheritdoc cref="Colours" path="/remarks/node()"/></remarks>
public static class Regularity
{
    /// <summary>
    /// Whether every generic interval comes in exactly two sizes; with <paramref name="allowOneSize"/>, in one or two.
    /// </summary>
    public static bool IsWellFormed(double[] set, bool allowOneSize = false, double edo = 12, int rounder = 10)
    {
        var scale = Affordable(set, edo);
        var tolerance = new Tolerance(rounder);
        return Enumerable.Range(1, scale.Size - 1)
            .Select(span => scale.SizeRanks(span, tolerance).Max() + 1)
            .All(sizes => sizes == 2 || (allowOneSize && sizes == 1));
    }

    /// <summary>
    /// Whether no interval is larger than one that spans more steps; if <paramref name="strict"/>, nor as large.
    /// </summary>
    [Function("mct/isproper", "Whether no interval is larger than one that spans more steps.",
        Example = "0 2 4 5 7 9 11")]
    public static bool IsProper(
        [Pitches] double[] set, [Parameter("Forbid ties too.")] bool strict = false, [Octave] double edo = 12,
        [Rounder] int rounder = 10)
    {
        var scale = Affordable(set, edo);
        var least = new Tolerance(rounder).Tiny * (strict ? 1 : -1);
        return Enumerable.Range(0, scale.Size - 1)
            .All(span => scale.Intervals(span + 1).Min() - scale.Intervals(span).Max() > least);
    }

    /// <summary>The scale from 0 whose steps are in the given proportions and fill the octave.</summary>
    public static double[] FromStepWord(double[] stepword, double edo = 12)
    {
        var total = ColourChecks.Pitches(stepword, "stepword").Sum();
        if (stepword.Min() < 0 || total == 0)
            throw new InputException("stepword: steps cannot be negative, or all 0");
        var pitches = new double[stepword.Length];
        for (var degree = 1; degree < pitches.Length; degree++)
            pitches[degree] = pitches[degree - 1] + stepword[degree - 1];
        return Array.ConvertAll(pitches, pitch => pitch / total * ColourChecks.Octave(edo));
    }

    [Function("mct/iswellformed", "Whether every generic interval comes in exactly two sizes.",
        Example = "0 2 4 5 7 9 11")]
    internal static bool QueryWellFormed(
        LiveState? live, [Pitches] double[]? set = null,
        [Parameter("The proportions of the steps, in place of a set.")] double[]? stepword = null,
        [Parameter("Also accept intervals of one size (distributional evenness).")] bool allowDe = false,
        [Octave] double edo = 12, [Rounder] int rounder = 10)
    {
        // A server fills in its current scale, which must not hide a step word that the caller gave.
        if (stepword is not null && (set is null || (live is not null && set.SequenceEqual(live.PitchesIn(edo)))))
            set = FromStepWord(stepword, edo);
        return set is null
            ? throw new InputException("set: missing; give it or a stepword")
            : IsWellFormed(set, allowDe, edo, rounder);
    }

    private static PeriodicScale Affordable(double[] set, double edo)
    {
        Workload.RequireSteps(50.0 * set.Length * set.Length, "use fewer notes");
        return new PeriodicScale(set, edo);
    }
}
