using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// These buses hold up to a tick of each part's dry sound. Parts share groups of lanes, so sorting their samples out
/// costs time, and is done only for the ticks that need it.
/// </summary>
[AudioThread]
internal sealed unsafe class PartBuses(int count)
{
    private const int SamplesPerBus = AudioBuffer.Stereo * Tick.Frames;

    private readonly float[] samples = new float[count * SamplesPerBus];
    private readonly bool[] isUsed = new bool[count];

    /// <summary>Empties every bus.</summary>
    public void Clear() => isUsed.AsSpan().Clear();

    /// <summary>Says whether any voice has added to a bus. If not, its samples are stale.</summary>
    public bool IsUsed(int bus) => isUsed[bus];

    public AudioBlock Read(int bus, int frames) => new(SamplesOf(bus), AudioBuffer.Stereo, frames, Tick.Frames);

    /// <summary>Adds one lane of a group's sums, which are left and right in turn, to a bus.</summary>
    /// <param name="bus">The bus.</param>
    /// <param name="lane">The lane's first sample.</param>
    /// <param name="width">How far apart its samples lie.</param>
    /// <param name="frames">How many frames there are. The sums and the bus both have room for a whole tick.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int bus, float* lane, int width, int frames)
    {
        var sums = SamplesOf(bus);
        if (!isUsed[bus])
            sums.Clear();

        isUsed[bus] = true;
        var step = AudioBuffer.Stereo * width;
        fixed (float* left = sums)
        {
            // The last four may run past the frames, into samples that nobody reads.
            for (var frame = 0; frame < frames; frame += 4)
            {
                AddFour(lane, step, left + frame);
                AddFour(lane + width, step, left + Tick.Frames + frame);
                lane += 4 * step;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddFour(float* first, int step, float* sums)
    {
        var four = Vector128.Create(first[0], first[step], first[2 * step], first[3 * step]);
        (Vector128.Load(sums) + four).Store(sums);
    }

    private Span<float> SamplesOf(int bus) => samples.AsSpan(bus * SamplesPerBus, SamplesPerBus);
}
