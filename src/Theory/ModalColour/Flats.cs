using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>Tempers a scale: moves it as little as possible to make chosen intervals equal.</summary>
/// <remarks><inheritdoc cref="Colours" path="/remarks/node()"/></remarks>
public static class Flats
{
    /// <summary>
    /// The nearest scale on the hyperplanes numbered <paramref name="targetRows"/>, from 1. It need not ascend.
    /// With rows that transposition changes, such as <see cref="Arrangement.Black"/>'s, turn
    /// <paramref name="startZero"/> off.
    /// </summary>
    [Function("mct/project_onto", "The nearest scale that lies on the given hyperplanes.",
        Example = "0 3 7 target_rows 3")]
    public static double[] ProjectOnto(
        [Pitches] double[] set, [Parameter("The hyperplanes' row numbers.", Min = 1)] int[] targetRows,
        [Ineqmat] Arrangement? ineqmat = null, [StartZero] bool startZero = true, [Octave] double edo = 12,
        [Rounder] int rounder = 10, CancellationToken cancellation = default) =>
        Project(set, new ColourSpace(new(set, edo), ineqmat, rounder, cancellation).FlatOn(targetRows), startZero);

    /// <summary>The nearest scale on every hyperplane that <paramref name="targetScale"/> lies on.</summary>
    [Function("mct/match_flat", "The nearest scale that has all the equalities of a target scale.",
        Example = "0 2.04 3.86 4.98 7.02 8.84 10.88 target_scale 0 2 4 5 7 9 11")]
    public static double[] Match(
        [Pitches] double[] set, [Parameter("A scale on the wanted flat.")] double[] targetScale,
        [StartZero] bool startZero = true, [Ineqmat] Arrangement? ineqmat = null, [Octave] double edo = 12,
        [Rounder] int rounder = 10, CancellationToken cancellation = default)
    {
        var target = new PeriodicScale(set, edo).Companion(targetScale, "target_scale");
        var flat = new ColourSpace(target, ineqmat, rounder, cancellation).FlatOf(targetScale, "target_scale");
        return Project(set, flat, startZero);
    }

    private static double[] Project(double[] set, Flat flat, bool startZero) =>
        startZero ? PeriodicScale.FromZero(flat.Project(set)) : flat.Project(set);
}
