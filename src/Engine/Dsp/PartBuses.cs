using System.Runtime.Intrinsics;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// These buses hold up to a tick of each part's dry sound, left and right in turn. Parts share groups of lanes, so
/// sorting their samples out costs time, and is done only for the ticks that need it.
/// </summary>
[AudioThread]
internal sealed unsafe class PartBuses(int count)
{
    private const int SamplesPerBus = AudioBuffer.Stereo * Tick.Frames;

    private readonly float[] samples = new float[count * SamplesPerBus];
    private readonly bool[] isUsed = new bool[count];

    /// <summary>Empties every bus.</summary>
    public void Clear() => isUsed.AsSpan().Clear();

    /// <summary>Gives a bus's samples, or none if no voice has added to it.</summary>
    public ReadOnlySpan<float> Read(int bus, int frames) =>
        isUsed[bus] ? samples.AsSpan(bus * SamplesPerBus, AudioBuffer.Stereo * frames) : default;

    /// <summary>Adds one lane of a group's sums to a bus.</summary>
    /// <param name="bus">The bus.</param>
    /// <param name="lane">The lane's first sample.</param>
    /// <param name="width">How far apart its samples lie.</param>
    /// <param name="frames">How many frames there are.</param>
    public void Add(int bus, float* lane, int width, int frames)
    {
        var sums = samples.AsSpan(bus * SamplesPerBus, AudioBuffer.Stereo * frames);
        if (!isUsed[bus])
            sums.Clear();

        isUsed[bus] = true;
        fixed (float* first = sums)
        {
            var sum = first;
            for (var end = first + (sums.Length & ~3); sum < end; sum += 4)
            {
                var four = Vector128.Create(lane[0], lane[width], lane[2 * width], lane[3 * width]);
                (Vector128.Load(sum) + four).Store(sum);
                lane += 4 * width;
            }

            if (int.IsOddInteger(frames))
            {
                sum[0] += lane[0];
                sum[1] += lane[width];
            }
        }
    }
}
