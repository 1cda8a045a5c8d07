using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>Tiny values are taken as zero, since a ramp toward one would pass through slow subnormal numbers.</summary>
[AudioThread]
internal static class Tiny
{
    public const double Limit = 1e-9;

    public static double Flush(double value) => Math.Abs(value) < Limit ? 0 : value;
}
