using System.Runtime.InteropServices;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tunings;

/// <summary>
/// The scale as the performer last gave it. Each tuning is fitted from this and not from the tuning before, so a
/// trip through a small tuning loses nothing.
/// </summary>
internal sealed class ScaleChoice(int reservedSteps = Tuning.MaxSteps) : IPipeSerializable
{
    /// <summary>A degree this near to a step lies on it.</summary>
    private const double OnStepCents = 1e-4;

    /// <summary>A list of up to this many pitches is a scale. A longer one is a tuning to choose scales from.</summary>
    private const int LargestScaleSize = 11;

    private readonly ScaleDegrees firstMode = new(reservedSteps);
    private double[] sharesOfPeriod = new double[reservedSteps];
    private int[] steps = new int[reservedSteps];
    private Shape shape = new();

    /// <summary>Which mode of the scale sounds, from 0.</summary>
    public int Mode { get => shape.Mode; set => shape.Mode = value; }

    /// <summary>How uneven the scale is: 1 leaves it as it was given, and 0 makes its steps equal.</summary>
    public double Saturation { get => shape.Saturation; set => shape.Saturation = value; }

    /// <summary>Whether the scale grows and shrinks with the tuning.</summary>
    public bool TakesEveryStep => shape.TakesEveryStep;

    /// <summary>The scale of the catalogue that was chosen, or null if the scale was given in another way.</summary>
    public NamedScale? Named => shape.CatalogueIndex < 0 ? null : ScaleCatalogue.All[shape.CatalogueIndex];

    /// <summary>Chooses the scale as steps of some tuning.</summary>
    /// <param name="chosen">The steps, in ascending order. A repeated one counts once.</param>
    /// <param name="tuningSize">The size of the tuning that they are steps of.</param>
    /// <param name="current">The tuning now, which gives their real pitches if it is of that size.</param>
    public void SetSteps(ReadOnlySpan<double> chosen, int tuningSize, TuningSteps current)
    {
        shape = new Shape { TuningSize = tuningSize };
        foreach (var step in chosen)
            AddStep((int)step, current);
    }

    /// <summary>Chooses a scale by its place in the catalogue.</summary>
    public void SetNamed(int catalogueIndex, TuningSteps current)
    {
        var named = ScaleCatalogue.All[catalogueIndex];
        if (named.TakesEveryStep)
        {
            SetEveryStep();
        }
        else
        {
            shape = new Shape { TuningSize = named.PitchesPerOctave };
            foreach (var step in named.Degrees)
                AddStep(step, current);
        }
        shape.CatalogueIndex = catalogueIndex;
    }

    /// <summary>Chooses these degrees: as steps if they all lie on steps, and otherwise as real pitches.</summary>
    public void SetDegrees(ScaleDegrees degrees, TuningSteps current)
    {
        if (degrees.LiesOnSteps())
        {
            shape = new Shape { TuningSize = current.Size };
            foreach (var step in degrees.Steps)
                AddStep(step, current);
        }
        else
        {
            SetRealPitches(degrees.Cents, degrees.PeriodCents);
        }
    }

    public void SetEveryStep() => shape = new Shape { TakesEveryStep = true };

    /// <summary>Chooses the scale as real pitches, in units of which the current tuning's size make a period.</summary>
    public void SetPitches(ReadOnlySpan<double> pitches, TuningSteps current) => SetRealPitches(pitches, current.Size);

    /// <summary>
    /// Takes every step of any tuning of this size, if it is too small to be anything but a scale. In other tunings,
    /// and where the scale was chosen from one of this size, the scale stays as it was given.
    /// </summary>
    public void FillSmallTuning(int size)
    {
        if (size > LargestScaleSize || size == shape.TuningSize || TakesEveryStep)
            return;

        shape.FilledSize = size;
        shape.CatalogueIndex = -1;
    }

    /// <summary>Draws real pitches onto the nearest steps, as a new tuning does.</summary>
    public void ReturnToSteps() => shape.IsOffSteps = false;

    public void CopyFrom(ScaleChoice other)
    {
        shape = other.shape;
        Reserve(shape.Count);
        other.sharesOfPeriod.AsSpan(0, shape.Count).CopyTo(sharesOfPeriod);
        other.steps.AsSpan(0, shape.Count).CopyTo(steps);
    }

    /// <summary>Works out the scale's pitches in a tuning, in the chosen mode and saturation.</summary>
    /// <param name="tuning">What to fit it to.</param>
    /// <param name="keepsCount">Degrees that land on one step stay apart, so that two fits can be blended.</param>
    /// <param name="result">Receives the pitches.</param>
    public void Fit(TuningSteps tuning, bool keepsCount, ScaleDegrees result)
    {
        FitFirstMode(tuning, keepsCount);
        result.Clear(tuning.PeriodCents);
        var count = firstMode.Count;
        var mode = Mode % count;
        for (var degree = 0; degree < count; degree++)
        {
            var pitch = mode == 0 ? firstMode.Cents[degree] : firstMode.CentsAt(mode + degree) - firstMode.Cents[mode];
            if (Saturation != 1)
                pitch = double.Lerp(tuning.PeriodCents * degree / count, pitch, Saturation);
            // A mode has the steps of the scale turned round, even where the tuning's steps are unequal.
            var step = shape.IsOffSteps || Saturation != 1
                ? tuning.NearestStep(pitch)
                : firstMode.Steps[(mode + degree) % count] - firstMode.Steps[mode];
            var stepInPeriod = Pitch.Split(step, tuning.Size).Step;
            var isOnStep = Math.Abs(tuning.CentsAt(stepInPeriod) - pitch) < OnStepCents;
            result.Add(pitch, stepInPeriod, isOnStep);
        }
    }

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref shape);
        Reserve(shape.Count);
        fields.Values(sharesOfPeriod.AsSpan(0, shape.Count));
        fields.Values(steps.AsSpan(0, shape.Count));
    }

    /// <summary>Adds to a hash what was chosen. Steps are the same choice whatever pitches they had then.</summary>
    public void AddTo(ref HashCode hash)
    {
        hash.Add(shape.TuningSize);
        hash.Add(shape.FilledSize);
        hash.Add(shape.Mode);
        hash.Add(shape.Saturation);
        hash.Add(shape.TakesEveryStep);
        hash.Add(shape.IsOffSteps);
        if (shape.TuningSize == 0)
            hash.AddBytes(MemoryMarshal.AsBytes(sharesOfPeriod.AsSpan(0, shape.Count)));
        else
            hash.AddBytes(MemoryMarshal.AsBytes(steps.AsSpan(0, shape.Count)));
    }

    private void AddStep(int step, TuningSteps current)
    {
        if (shape.Count > 0 && step == steps[shape.Count - 1])
            return;
        Reserve(shape.Count + 1);
        sharesOfPeriod[shape.Count] = shape.TuningSize == current.Size
            ? current.CentsAt(step) / current.PeriodCents
            : (double)step / shape.TuningSize;
        steps[shape.Count] = step;
        shape.Count++;
    }

    private void SetRealPitches(ReadOnlySpan<double> pitches, double period)
    {
        shape = new Shape { Count = pitches.Length, IsOffSteps = true };
        Reserve(shape.Count);
        for (var degree = 0; degree < pitches.Length; degree++)
            sharesOfPeriod[degree] = pitches[degree] / period;
    }

    private void Reserve(int degrees)
    {
        Growth.EnsureLength(ref sharesOfPeriod, degrees);
        Growth.EnsureLength(ref steps, degrees);
    }

    private void FitFirstMode(TuningSteps tuning, bool keepsCount)
    {
        firstMode.Clear(tuning.PeriodCents);
        var count = TakesEveryStepOf(tuning) ? tuning.Size : shape.Count;
        for (var degree = 0; degree < count; degree++)
        {
            var step = StepOf(degree, tuning);
            if (shape.IsOffSteps)
                firstMode.Add(sharesOfPeriod[degree] * tuning.PeriodCents, step);
            else if (keepsCount || degree == 0 || (step != firstMode.Steps[^1] && step != tuning.Size))
                firstMode.Add(tuning.CentsAt(step), step);
        }
    }

    private bool TakesEveryStepOf(TuningSteps tuning) => TakesEveryStep || tuning.Size == shape.FilledSize;

    private int StepOf(int degree, TuningSteps tuning)
    {
        if (TakesEveryStepOf(tuning))
            return degree;
        if (shape.TuningSize == tuning.Size)
            return steps[degree];
        return (int)tuning.NearestStep(sharesOfPeriod[degree] * tuning.PeriodCents);
    }

    /// <summary>All that was said of the scale, apart from its pitches.</summary>
    private struct Shape()
    {
        public int Count;

        /// <summary>The size of the tuning whose steps were chosen, or 0 if real pitches were given.</summary>
        public int TuningSize;

        /// <summary>The scale's place in the catalogue, or -1 if it was not chosen by name.</summary>
        public int CatalogueIndex = -1;

        /// <summary>The size of the small tuning whose every step is in the scale, or 0.</summary>
        public int FilledSize;

        public int Mode;
        public double Saturation = 1;
        public bool TakesEveryStep;
        public bool IsOffSteps;
    }
}
