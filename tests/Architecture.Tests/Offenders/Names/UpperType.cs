namespace LiveScales.Architecture.Tests.Offenders.Names;

internal static class UpperType
{
    public static object Create() => new LowerType();

    private sealed class LowerType;
}
