using LiveScales.Engine;
using LiveScales.Engine.Threading;

namespace LiveScales.Host.Audio;

internal static class Stereo
{
    public const int Channels = 2;
    public const int BytesPerFrame = Channels * sizeof(float);

    /// <summary>Puts two channels in the order that devices and files use: left, right, left, right.</summary>
    [AudioThread]
    public static void Interleave(ReadOnlySpan<float> left, ReadOnlySpan<float> right, Span<float> samples)
    {
        for (var frame = 0; frame < left.Length; frame++)
        {
            samples[Channels * frame] = left[frame];
            samples[Channels * frame + 1] = right[frame];
        }
    }
}
