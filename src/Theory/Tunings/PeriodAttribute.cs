using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>Marks a parameter that is the ratio at which a tuning repeats.</summary>
internal sealed class PeriodAttribute : PitchAttribute
{
    public PeriodAttribute() : base(PitchUnit.Ratio, "The frequency ratio at which the pitches repeat.")
    {
        Min = 1.001;
        Max = 1e6;
    }

    public override object? Prepare(object? data, DataType type, CallContext context)
    {
        var prepared = base.Prepare(data, type, context);
        if (prepared is double ratio and > StepList.WidestUsualPeriodRatio && ratio <= Max)
            context.Warn($"the period {NumberText.Format(ratio)} {StepList.MayBeCents}");
        return prepared;
    }
}
