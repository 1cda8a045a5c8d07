namespace LiveScales.Protocol.Pipe;

/// <summary>Takes the samples of one side of a stereo sound.</summary>
internal static class StereoSides
{
    /// <summary>Gives one side's sample, or the mean of both.</summary>
    public static float Pick(this StereoSide side, float left, float right) => side switch
    {
        StereoSide.Left => left,
        StereoSide.Right => right,
        _ => (left + right) / 2,
    };
}
