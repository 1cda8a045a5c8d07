namespace LiveScales.Engine.Models.Formant;

/// <summary>These offsets name the rows of a <see cref="VowelLimiter{T}"/>, counted from its first.</summary>
internal static class LimiterRows
{
    /// <summary>This row is 0 in a lane whose wave the limiter would leave as it is.</summary>
    public const int IsNeeded = 0;

    /// <summary>This row is 1 over the <see cref="PowerCeiling"/>, or 0 if the lane's power is not limited.</summary>
    public const int PerPowerCeiling = 1;

    /// <summary>Each sample has this share in the average of the power.</summary>
    public const int Averaging = 2;

    // These turn the square of a sample into a share of each ceiling.
    public const int PowerWeight = 3;
    public const int PeakWeight = 4;

    /// <summary>The peaks are limited for this many more frames.</summary>
    public const int PeakFramesLeft = 5;

    // The sample loop carries these from one sample to the next, as shares of a ceiling.
    public const int AveragePower = 6;
    public const int Excess = 7;

    public const int Count = 8;
}
