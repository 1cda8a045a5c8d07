using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Timing;

/// <summary>Finds dropouts by the clock, for outputs that report none: it follows how full their buffer is.</summary>
/// <param name="bufferSeconds">How much sound the device holds beyond the block being delivered.</param>
internal sealed class DropoutDetector(double bufferSeconds)
{
    // A sound card's crystal runs a little off the computer's. Without this allowance a slow one would seem to drain.
    private const double DriftAllowance = 1.001;

    private double dryAtSeconds = double.PositiveInfinity;

    /// <summary>Notes that a block has been delivered, and tells whether the buffer had run dry first.</summary>
    [AudioThread]
    public bool CameLate(double nowSeconds, double blockSeconds)
    {
        var late = nowSeconds > dryAtSeconds;
        var full = nowSeconds + bufferSeconds;
        dryAtSeconds = (late ? full : Math.Min(dryAtSeconds, full)) + blockSeconds * DriftAllowance;
        return late;
    }
}
