using LiveScales.Theory.Catalogue;
using MathNet.Numerics.Statistics;

namespace LiveScales.Theory.ModalColour;

/// <summary>How a scale stands to the even scale, whose steps are all equal.</summary>
/// <remarks><inheritdoc cref="Colours" path="/remarks/node()"/></remarks>
public static class Evenness
{
    /// <summary>The distance to the nearest transposition of the even scale.</summary>
    [Function("mct/evenness", "The distance to the nearest perfectly even scale.", Example = "0 2 4 5 7 9 11")]
    public static double Distance(
        [Pitches] double[] set, [Parameter("How to measure distance.")] Metric method = Metric.Euclidean,
        [Octave] double edo = 12, [Rounder] int rounder = 10)
    {
        var scale = new PeriodicScale(set, edo);
        var tolerance = new Tolerance(rounder);
        var offsets = scale.ByDegree(degree => set[degree] - scale.Even(degree));
        if (method == Metric.Hamming)
            return set.Length - MostAgreeing(offsets, tolerance);
        var transposition = method switch
        {
            Metric.Euclidean => offsets.Average(),
            Metric.Taxicab => offsets.Median(),
            _ => (offsets.Min() + offsets.Max()) / 2,
        };
        return VoiceLeading.Size(Array.ConvertAll(offsets, offset => offset - transposition), method);
    }

    /// <summary>Multiplies each pitch's distance from the even scale by <paramref name="factor"/>.</summary>
    [Function("mct/saturate", "Exaggerates or flattens a scale's unevenness.", Example = "0.5 set 0 2 4 5 7 9 11")]
    public static double[] Saturate(
        [Parameter("0 gives the even scale, 1 the set, 2 twice its unevenness.", Name = "r")] double factor,
        [Pitches] double[] set, [Octave] double edo = 12)
    {
        ColourChecks.Within(factor, "r");
        var scale = new PeriodicScale(set, edo);
        return scale.ByDegree(degree => double.Lerp(scale.Even(degree), set[degree], factor));
    }

    /// <summary>
    /// The prime form (Rahn's) of the even scale of <paramref name="notes"/> notes, rounded down to whole steps.
    /// Without <paramref name="floor"/> it is rounded to the nearest, halves to even, which can be less even.
    /// </summary>
    [Function("mct/maxeven", "The maximally even scale of a size in an EDO, in prime form.", Example = "7")]
    public static int[] MaximallyEven(
        [Parameter("The number of notes.", Name = "card", Min = 1)] int notes,
        [Parameter("The number of steps in the octave.", Min = 1, Live = LiveDefault.Edo)] int edo = 12,
        [Parameter("Round pitches down, rather than to the nearest step.")] bool floor = true)
    {
        ColourChecks.Within(notes, "card", 1, ColourChecks.Within(edo, "edo", 1));
        Workload.RequireSteps(80.0 * notes * notes, "lower card");
        var rounding = floor ? MidpointRounding.ToZero : MidpointRounding.ToEven;
        int[] twoOctaves = [.. Enumerable.Range(0, 2 * notes)
            .Select(i => (int)Math.Round((decimal)(i % notes) * edo / notes, rounding) + i / notes * edo)];
        int[] mirrored = [.. twoOctaves.Reverse().Select(pitch => -pitch)];

        // Rahn packs from the top, so modes are compared from their last note down.
        var modes =
            from pitches in new[] { twoOctaves, mirrored }
            from root in Enumerable.Range(0, notes)
            select Array.ConvertAll(pitches[root..(root + notes)], pitch => pitch - pitches[root]);
        return modes.Aggregate((best, mode) =>
            mode.Zip(best, (a, b) => a - b).LastOrDefault(difference => difference != 0) < 0 ? mode : best);
    }

    private static int MostAgreeing(double[] offsets, Tolerance tolerance)
    {
        Array.Sort(offsets);
        var most = 0;
        for (int low = 0, high = 0; high < offsets.Length; high++)
        {
            while (offsets[high] - offsets[low] >= tolerance.Tiny)
                low++;
            most = Math.Max(most, high - low + 1);
        }
        return most;
    }
}
