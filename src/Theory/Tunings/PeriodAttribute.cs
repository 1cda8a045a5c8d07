using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

internal sealed class PeriodAttribute : ParameterAttribute
{
    public PeriodAttribute() : base("The frequency ratio at which the pitches repeat.")
    {
        Min = 1.001;
        Max = 1e6;
    }
}
