using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Tunings;

/// <summary>
/// The scale as the performer last gave it. Each tuning is fitted from this and not from the tuning before, so a
/// trip through a small tuning loses nothing.
/// </summary>
internal sealed class ScaleChoice
{
    private readonly double[] shares = new double[Tuning.MaxSteps];
    private readonly int[] steps = new int[Tuning.MaxSteps];
    private readonly Degrees plain = new();
    private int count;

    /// <summary>The size of the tuning whose steps were chosen; 0 if it was given as real pitches.</summary>
    private int size;

    private bool isOffSteps;

    /// <summary>From 0.</summary>
    public int Mode { get; set; }

    public double Saturation { get; set; }

    public bool TakesEveryStep { get; private set; }

    /// <param name="chosen">Ascending.</param>
    /// <param name="outOf">The size of the tuning that they are steps of.</param>
    /// <param name="current">The tuning now, which gives their real pitches if it is of that size.</param>
    public void SetSteps(ReadOnlySpan<double> chosen, int outOf, TuningSlot current)
    {
        Begin(outOf);
        foreach (var step in chosen)
        {
            if (count == 0 || step != steps[count - 1])
            {
                shares[count] = outOf == current.Size
                    ? current.CentsAt((int)step) / current.PeriodCents : step / outOf;
                steps[count++] = (int)step;
            }
        }
    }

    public void SetEveryStep()
    {
        Begin(0);
        TakesEveryStep = true;
    }

    /// <param name="pitches">In units of which the tuning's size make a period.</param>
    /// <param name="current">The tuning now.</param>
    public void SetPitches(ReadOnlySpan<double> pitches, TuningSlot current)
    {
        Begin(0);
        isOffSteps = true;
        foreach (var pitch in pitches)
            shares[count++] = pitch / current.Size;
    }

    /// <summary>A new tuning draws real pitches onto its nearest steps.</summary>
    public void ReturnToSteps() => isOffSteps = false;

    /// <param name="tuning">What to fit it to.</param>
    /// <param name="keepsCount">Degrees that land on one step stay apart, so that two fits can be blended.</param>
    /// <param name="into">Receives the result, in its mode and saturation.</param>
    public void Fit(TuningSlot tuning, bool keepsCount, Degrees into)
    {
        FitPlain(tuning, keepsCount);
        into.Clear(tuning.PeriodCents);
        var mode = Mode % plain.Count;
        for (var degree = 0; degree < plain.Count; degree++)
        {
            var pitch = mode == 0 ? plain.Cents[degree] : plain.CentsAt(mode + degree) - plain.Cents[mode];
            if (Saturation != 1)
                pitch = double.Lerp(tuning.PeriodCents * degree / plain.Count, pitch, Saturation);
            // A mode has the steps of the scale turned round, even where the tuning's steps are unequal.
            var step = isOffSteps || Saturation != 1
                ? tuning.NearestStep(pitch)
                : plain.Steps[(mode + degree) % plain.Count] - plain.Steps[mode];
            into.Add(pitch, Pitch.Split(step, tuning.Size).Step);
        }
    }

    private void Begin(int outOf)
    {
        count = 0;
        size = outOf;
        Mode = 0;
        Saturation = 1;
        TakesEveryStep = false;
        isOffSteps = false;
    }

    private void FitPlain(TuningSlot tuning, bool keepsCount)
    {
        plain.Clear(tuning.PeriodCents);
        for (var i = 0; i < (TakesEveryStep ? tuning.Size : count); i++)
        {
            var pitch = shares[i] * tuning.PeriodCents;
            var step = TakesEveryStep ? i : size == tuning.Size ? steps[i] : (int)tuning.NearestStep(pitch);
            if (isOffSteps)
                plain.Add(pitch, step);
            else if (keepsCount || i == 0 || (step != plain.Steps[^1] && step != tuning.Size))
                plain.Add(tuning.CentsAt(step), step);
        }
    }
}
