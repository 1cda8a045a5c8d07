using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>One page on a scale, rounded for reading.</summary>
/// <param name="Edo">How many steps make the octave.</param>
/// <param name="Pitches">The notes, in steps.</param>
/// <param name="Steps">The step above each note.</param>
/// <param name="Cents">The notes, in cents.</param>
/// <param name="NearestRatios">For each note, the just ratio that the ear would take it for, within 16 cents.</param>
/// <param name="CentsFromRatios">How far each note lies above its ratio.</param>
/// <param name="Modes">The number of distinct modes.</param>
/// <param name="PrimeForm">See <see cref="SetForms.PrimeForm"/>.</param>
/// <param name="IntervalVector">See <see cref="IntervalContent.IntervalVector"/>.</param>
/// <param name="Propriety">See <see cref="Coherence.RothenbergPropriety"/>.</param>
/// <param name="Unevenness">See <see cref="Evenness.Unevenness"/>.</param>
/// <param name="RotationalSymmetry">See <see cref="Symmetry.RotationalSymmetry"/>.</param>
/// <param name="ReflectionalSymmetry">See <see cref="Symmetry.ReflectionalSymmetry"/>.</param>
public sealed record ScaleDescription(
    int Edo, int[] Pitches, int[] Steps, double[] Cents, string[] NearestRatios, double[] CentsFromRatios, int Modes,
    int[] PrimeForm, int[] IntervalVector, Propriety Propriety, double Unevenness, int[] RotationalSymmetry,
    int[] ReflectionalSymmetry);

/// <summary>The main facts about a scale, together.</summary>
public static class Overview
{
    /// <summary>The scale's steps, nearest just ratios, modes, propriety, evenness and symmetry.</summary>
    public static ScaleDescription Describe(this EdoScale scale) =>
        Describe(scale, scale.Pitches.Select(pitch => 1200.0 * pitch / scale.Edo));

    // It takes the live state whole, since it must know whether the steps stand for the tuning's real pitches.
    [Function("scale/describe", "One page on a scale: steps, just ratios, modes, propriety, evenness and symmetry.",
        Example = Examples.MajorIn19)]
    internal static ScaleDescription Query(
        LiveState? live,
        [Parameter(EdoScale.SetHelp + " Its cents and ratios are then those of the real pitches.")] int[]? set = null,
        [Parameter("Equal steps to the octave: 12, or a live server's tuning.", Min = 1, Max = EdoScale.MaxEdo)]
        int? edo = null)
    {
        var size = edo ?? live?.Size ?? 12;
        if (set is null && live is not null)
            return DescribeCurrent(live, size);
        var scale = new EdoScale(
            set ?? throw ScaleChecks.Error("set", "missing; expected a list of whole numbers"), size);
        if (live is null || edo is not null)
            return scale.Describe();
        long root = PitchClass.Of(set.Min(), size);
        return Describe(scale, scale.Pitches.Select(pitch => CentsOf(live, root + pitch) - CentsOf(live, root)));
    }

    /// <summary>Moves, folds and sorts the real pitches as their steps are, so that each keeps to its column.</summary>
    private static ScaleDescription DescribeCurrent(LiveState live, int size)
    {
        var steps = Array.ConvertAll(live.StepsIn(size), step => (int)step);
        var root = Array.IndexOf(steps, steps.Min());
        var cents = live.ScaleCents
            .Select((pitch, degree) => (
                Step: PitchClass.Of((long)steps[degree] - steps[root], size), Cents: pitch - live.ScaleCents[root]))
            .DistinctBy(note => note.Step)
            .OrderBy(note => note.Step)
            .Select(note => note.Cents - live.PeriodCents * Math.Floor(note.Cents / live.PeriodCents));
        return Describe(new(steps, size), cents);
    }

    private static double CentsOf(LiveState live, long step)
    {
        var (periods, within) = PitchClass.Split(step, live.Size);
        return periods * live.PeriodCents + (within == 0 ? 0 : live.TuningCents[within - 1]);
    }

    private static ScaleDescription Describe(EdoScale scale, IEnumerable<double> cents)
    {
        var notes = cents.Select(pitch => (Cents: pitch, Ratio: JustRatio.Nearest(pitch))).ToArray();
        return new(
            scale.Edo, [.. scale.Notes], scale.Steps(),
            Cents: Array.ConvertAll(notes, note => Math.Round(note.Cents, 2)),
            NearestRatios: Array.ConvertAll(notes, note => note.Ratio?.ToString() ?? "none"),
            CentsFromRatios: Array.ConvertAll(notes, note => Math.Round(note.Cents - note.Ratio?.Cents ?? 0, 2)),
            Modes: scale.Period(), scale.PrimeForm(), scale.IntervalVector(), scale.RothenbergPropriety(),
            Math.Round(scale.Unevenness(), 4), scale.RotationalSymmetry(), scale.ReflectionalSymmetry());
    }
}
