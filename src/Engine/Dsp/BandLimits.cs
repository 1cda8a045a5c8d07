namespace LiveScales.Engine.Dsp;

/// <summary>These limits say where in the spectrum voices change their ways. They are in cycles a sample.</summary>
internal static class BandLimits
{
    /// <summary>A pulse or an edge is twice this many samples wide, and its smoothness is its band limit.</summary>
    public const float EdgeSamples = 4.5f;

    /// <summary>A shorter period has no room for an edge, so from here a voice turns into its fundamental.</summary>
    public const float PureFrom = 0.09f;

    public const float PureAt = 0.11f;

    /// <summary>A pitch fades out just under Nyquist instead of folding back.</summary>
    public const float FadeFrom = 0.47f;

    public const float SilentAt = 0.495f;

    public const float Highest = 0.499f;

    /// <summary>The lowest pitch is far below hearing, and keeps an empty lane from dividing by zero.</summary>
    public const float Lowest = 1e-7f;
}
