namespace LiveScales.Protocol.Tunings;

/// <summary>
/// Changes one step or one degree, and leaves the others as they sound. Each edit starts from the state as it is, so
/// edits from several hands add up. The scale that sounds becomes the scale that was set, in its first mode.
/// </summary>
internal static class SinglePitchEdits
{
    /// <summary>Drops the degrees that lie on a step above the root, or adds the step if none does.</summary>
    public static void ToggleStep(this TuningState tuning, int step)
    {
        var scale = tuning.SoundingScale;
        var countBefore = scale.Count;
        for (var degree = scale.Count - 1; degree > 0; degree--)
        {
            if (scale.IsOn(degree, step))
                scale.RemoveAt(degree);
        }

        if (scale.Count == countBefore)
        {
            var cents = tuning.StepCents(step);
            scale.Insert(PlaceFor(scale, step, cents), cents, step, isOnStep: true);
        }

        tuning.Scale.SetDegrees(scale, tuning.Current);
    }

    /// <summary>Drops the degree above the root that is nearest to a pitch. There must be one.</summary>
    public static void DropDegreeNear(this TuningState tuning, double cents)
    {
        var scale = tuning.SoundingScale;
        var nearest = 1;
        for (var degree = 2; degree < scale.Count; degree++)
        {
            if (Math.Abs(scale.Cents[degree] - cents) < Math.Abs(scale.Cents[nearest] - cents))
                nearest = degree;
        }

        scale.RemoveAt(nearest);
        tuning.Scale.SetDegrees(scale, tuning.Current);
    }

    /// <summary>Gives a degree a pitch of its own, whatever the tuning's steps are.</summary>
    public static void MoveDegree(this TuningState tuning, int degree, double cents)
    {
        var scale = tuning.SoundingScale;
        scale.RemoveAt(degree);
        scale.Insert(degree, cents, step: 0, isOnStep: false);
        tuning.Scale.SetDegrees(scale, tuning.Current);
    }

    /// <summary>Retunes a step between the root and the period. A degree that lies on it goes with it.</summary>
    public static void RetuneStep(this TuningState tuning, int step, double cents)
    {
        tuning.SetStepCents(step, cents);
        var scale = tuning.SoundingScale;
        if (tuning.Scale.TakesEveryStep && scale.LiesOnSteps())
            return;

        for (var degree = 0; degree < scale.Count; degree++)
        {
            if (scale.IsOn(degree, step))
                scale.Cents[degree] = cents;
        }

        tuning.Scale.SetDegrees(scale, tuning.Current);
    }

    /// <summary>A scale of steps is kept in the order of its steps, and any other in the order of pitch.</summary>
    private static int PlaceFor(ScaleDegrees scale, int step, double cents)
    {
        var liesOnSteps = scale.LiesOnSteps();
        for (var degree = 1; degree < scale.Count; degree++)
        {
            var isAbove = liesOnSteps ? scale.Steps[degree] > step : scale.Cents[degree] > cents;
            if (isAbove)
                return degree;
        }

        return scale.Count;
    }
}
