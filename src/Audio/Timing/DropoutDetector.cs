using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Timing;

/// <summary>This finds dropouts for outputs that report none, by following how full their buffer must be.</summary>
/// <param name="bufferSeconds">How much sound the device holds beyond the block being delivered.</param>
internal sealed class DropoutDetector(double bufferSeconds)
{
    // A sound card's crystal runs a little off the computer's. Without this allowance a slow one would seem to drain.
    private const double DriftAllowance = 1.001;

    private double dryAtSeconds = double.PositiveInfinity;

    /// <summary>Notes that a block has been delivered, and tells whether the buffer had run dry first.</summary>
    [AudioThread]
    public bool ObserveBlock(double nowSeconds, double blockSeconds)
    {
        var late = nowSeconds > dryAtSeconds;
        var full = nowSeconds + bufferSeconds;
        dryAtSeconds = (late ? full : Math.Min(dryAtSeconds, full)) + blockSeconds * DriftAllowance;
        return late;
    }
}
