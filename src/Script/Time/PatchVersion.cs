namespace LiveScales.Script.Time;

/// <summary>
/// A version is one saved text of the patch, or all that was typed. What it scheduled lapses when it is replaced.
/// </summary>
internal sealed class PatchVersion
{
    /// <summary>Gets the beat at which a newer version takes over, or infinity if there is none.</summary>
    public double EndBeat { get; set; } = double.PositiveInfinity;
}
