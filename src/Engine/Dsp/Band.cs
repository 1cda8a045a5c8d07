namespace LiveScales.Engine.Dsp;

/// <summary>Where in the spectrum the voices change their ways, in cycles a sample.</summary>
internal static class Band
{
    /// <summary>
    /// Half the width, in samples, of the pulse and of the saw's edge. Their smoothness is the band limit.
    /// </summary>
    public const float EdgeSamples = 4.5f;

    /// <summary>A shorter period has no room for an edge, so from here each voice turns into its fundamental.</summary>
    public const float PureFrom = 0.09f;

    public const float PureAt = 0.11f;

    /// <summary>A pitch fades out just under Nyquist instead of folding back.</summary>
    public const float FadeFrom = 0.47f;

    public const float SilentAt = 0.495f;

    public const float Highest = 0.499f;

    /// <summary>Far below hearing; it keeps an empty lane from dividing by zero.</summary>
    public const float Lowest = 1e-7f;
}
