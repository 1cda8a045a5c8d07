using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>
/// Random scales near a given one. Each result has a row for each of the n degrees and a <em>column</em> for each
/// of n·10^magnitude scales.
/// </summary>
/// <remarks><inheritdoc cref="Colours" path="/remarks/node()"/></remarks>
public static class RandomScales
{
    /// <summary>Scales exactly <paramref name="distance"/> from the set, which keep its first pitch.</summary>
    [Function("mct/surround_set", "Random scales at one distance from the set, one to a column.",
        Example = "0 4 7 magnitude 0 seed 1")]
    public static double[][] Surround(
        [Pitches] double[] set, Random random, [Magnitude] double magnitude = 2,
        [Parameter("How far from the set.", Min = 0, Max = ColourChecks.Largest)] double distance = 1)
    {
        ColourChecks.Within(distance, "distance", 0);
        return Scatter(ColourChecks.Pitches(set, "set"), Count(set, magnitude), () => distance, random,
            (point, offset) => Motion.Add(point, offset, 1));
    }

    /// <summary>
    /// Scales drawn as by <see cref="Surround"/> and then projected onto a flat: that of
    /// <paramref name="targetScale"/>, else of <paramref name="targetRows"/>, else of the set itself.
    /// <paramref name="distance"/> applies before projection. By default it is 1, or with no target a random
    /// length up to the set's distance from the even scale.
    /// </summary>
    public static double[][] PopulateFlat(
        double[] set, Random random, double[]? targetScale = null, int[]? targetRows = null, bool startZero = true,
        Arrangement? ineqmat = null, double edo = 12, int rounder = 10, double magnitude = 2, double? distance = null,
        CancellationToken cancellation = default) => Populate(
        new(set, targetScale, targetRows, startZero, ineqmat, edo, rounder, magnitude, distance), random, cancellation);

    [Function("mct/populate_flat", "Random scales near the set that all lie on one flat, one to a column.",
        Example = "0 2 4 5 7 9 11 target_scale 0 2.04 3.86 4.98 7.02 8.84 10.88 magnitude 0 seed 1")]
    internal static double[][] Populate(FlatSampler sampler, Random random, CancellationToken cancellation) =>
        sampler.Draw(random, cancellation).Columns;

    internal static int Count(double[] set, double magnitude)
    {
        var count = Math.Floor(set.Length * Math.Pow(10, magnitude) + 1e-9);
        if (!(count >= 1))
            throw new InputException($"magnitude: {NumberText.Format(magnitude)} is too low to give even one scale");
        Workload.RequireResults(count * set.Length, "lower the magnitude");
        return (int)count;
    }

    /// <summary>Lets <paramref name="move"/> take each copy of the centre along a random offset.</summary>
    internal static double[][] Scatter(
        double[] centre, int count, Func<double> radius, Random random, Action<double[], double[]> move)
    {
        var columns = Array.ConvertAll(centre, _ => new double[count]);
        var point = new double[centre.Length];
        var offset = new double[centre.Length];
        var upperVoices = new double[centre.Length - 1];
        for (var column = 0; column < count; column++)
        {
            Motion.Draw(upperVoices, radius(), random);
            upperVoices.CopyTo(offset, 1);
            centre.CopyTo(point, 0);
            move(point, offset);
            for (var degree = 0; degree < point.Length; degree++)
                columns[degree][column] = point[degree];
        }
        return columns;
    }
}
