using LiveScales.Architecture.Tests.Offenders.Cycle.Upper;

namespace LiveScales.Architecture.Tests.Offenders.Cycle.Lower;

internal sealed class LowerType
{
    public static Func<object> Factory() => () => new UpperType();
}
