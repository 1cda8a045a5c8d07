using LiveScales.Theory.Catalogue;
using MathNet.Numerics;

namespace LiveScales.Theory.ModalColour;

/// <summary>A scale as whole steps of an equal division.</summary>
/// <param name="Set">The steps above the root, from 0.</param>
/// <param name="Edo">The number of steps in the octave.</param>
public sealed record QuantizedScale(int[] Set, int Edo)
{
    /// <summary>The pitches in a unit of which <paramref name="edo"/> make an octave.</summary>
    public double[] PitchesIn(double edo) => Array.ConvertAll(Set, step => step * edo / Edo);
}

/// <summary>Finds an equal division that can play a scale's colour.</summary>
/// <remarks><inheritdoc cref="Colours" path="/remarks/node()"/></remarks>
public static class Quantization
{
    private const int LargestStep = 10_000;

    /// <summary>
    /// The first whole-number scale of the set's colour, trying step sizes up to <paramref name="nmax"/> in
    /// lexicographic order; in <paramref name="targetEdo"/> if that is given. Null if there is none.
    /// </summary>
    public static QuantizedScale? Find(
        double[] set, int nmax = 12, Arrangement? ineqmat = null, int? targetEdo = null, double edo = 12,
        int rounder = 10, CancellationToken cancellation = default)
    {
        var scale = new PeriodicScale(set, edo);
        var ranks = scale.SizeRanks(1, new Tolerance(rounder));
        var sizes = ranks.Max() + 1;
        var largest = Math.Max((int)ColourChecks.Within(nmax, "nmax", 1, LargestStep), sizes);
        ColourChecks.AtMostNotes(set, "set", LargestStep);
        Workload.RequireSteps(SpecialFunctions.Binomial(largest, sizes) * (4.0 * set.Length + 50), "lower nmax");

        var space = new ColourSpace(scale, ineqmat, rounder, cancellation);
        var tests = space.Rows.Zip(space.Signs(set)).ToArray();
        var pitches = new double[set.Length];
        foreach (var choice in Choices.Of(largest, sizes))
        {
            cancellation.ThrowIfCancellationRequested();
            var octave = 0;
            for (var degree = 0; degree < pitches.Length; degree++)
            {
                pitches[degree] = octave;
                octave += choice[ranks[degree]] + 1;
            }
            if (octave == (targetEdo ?? octave) && Passes(tests, pitches, octave, space.Tolerance))
                return new QuantizedScale(Array.ConvertAll(pitches, pitch => (int)pitch), octave);
        }
        return null;
    }

    [Function("mct/quantize_color", "A scale of the same colour in whole steps of some EDO; null if none is found.",
        Example = "0 2.04 3.86 4.98 7.02 8.84 10.88")]
    internal static object? Query(
        [Pitches] double[] set, [Parameter("The largest step to try.", Min = 1, Max = LargestStep)] int nmax = 12,
        [Parameter("Give only the pitches, in the unit of edo.")] bool reconvert = false,
        [Ineqmat] Arrangement? ineqmat = null, [Parameter("Accept only this EDO.", Min = 1)] int? targetEdo = null,
        [Octave] double edo = 12, [Rounder] int rounder = 10, CancellationToken cancellation = default)
    {
        var found = Find(set, nmax, ineqmat, targetEdo, edo, rounder, cancellation);
        return reconvert ? found?.PitchesIn(edo) : found;
    }

    /// <summary>
    /// Tells whether a candidate passes every row. A row that fails moves towards the front, since the next candidate
    /// will probably fail it too.
    /// </summary>
    private static bool Passes((Hyperplane Row, int Sign)[] tests, double[] pitches, int octave, Tolerance tolerance)
    {
        for (var i = 0; i < tests.Length; i++)
        {
            if (tolerance.Sign(tests[i].Row.At(pitches, octave)) == tests[i].Sign)
                continue;
            (tests[i / 2], tests[i]) = (tests[i], tests[i / 2]);
            return false;
        }
        return true;
    }
}
