using LiveScales.Architecture.Tests.Offenders.Cycle.Lower;

namespace LiveScales.Architecture.Tests.Offenders.Cycle.Upper;

internal sealed class UpperType
{
    public List<LowerType[]>? Items { get; set; }
}
