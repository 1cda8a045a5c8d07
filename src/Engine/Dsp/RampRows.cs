namespace LiveScales.Engine.Dsp;

/// <summary>A ramp is a straight line toward a target. These offsets lead from the target's row to the rest.</summary>
internal static class RampRows
{
    /// <summary>The value changes by this much in each frame.</summary>
    public const int Slope = 1;

    /// <summary>The ramp arrives at this frame, of which the row holds the low 32 bits.</summary>
    public const int EndFrame = 2;

    public const int Count = 3;
}
