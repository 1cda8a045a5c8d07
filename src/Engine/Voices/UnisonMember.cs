using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>This says how one singer of a unison differs from the note as written. The default is a soloist.</summary>
[AudioThread]
internal readonly record struct UnisonMember(
    int Index,
    double DetuneCents,
    double VibratoCents,
    double VibratoRateChange,
    double LateSeconds,
    double Pan,
    int PhaseOffset = 0,
    int Channel = 0)
{
    private const double WidestDetuneCents = 9;
    private const double OwnVibratoCents = 12;
    private const double LatestSeconds = 0.03;

    private enum Draw
    {
        VibratoDepth,
        VibratoRate,
        Lateness,
        Noise,
        VibratoPhase,
        PhaseOrder,
    }

    /// <summary>The leader is never late, and speaks for the note to MIDI out and to listeners.</summary>
    public bool Leads => Index == 0 && Channel == 0;

    /// <summary>A singer with no spread draws what the leader does, so that the two are alike in every way.</summary>
    private int DrawIndex => VibratoCents == 0 ? 0 : Index;

    /// <summary>
    /// Says whether singers need a <see cref="Choir"/>. A pair does not: it begins in phase and beats, as two gongs do,
    /// and is never more than 3 dB above one.
    /// </summary>
    public static bool IsChoir(int count, double spread) => count > 2 && spread > 0;

    /// <summary>
    /// Makes one of so many members. Pitches and places are spaced evenly about the centre, so that a choir is never
    /// sharp or lopsided. The rest comes from the seed, so that no two notes are sung alike and every render is.
    /// </summary>
    public static UnisonMember Of(int index, int count, double spread, long seed)
    {
        if (count == 1)
            return default;
        var pitchPlace = 2.0 * index / (count - 1) - 1;
        var panPlace = 2.0 * ((index + seed + count / 2) % count) / (count - 1) - 1;
        return new UnisonMember(
            index,
            DetuneCents: spread * WidestDetuneCents * pitchPlace,
            VibratoCents: spread * OwnVibratoCents * (0.5 + Uniform(seed, index, Draw.VibratoDepth)),
            VibratoRateChange: Math.Min(spread, 1) * 0.3 * (Uniform(seed, index, Draw.VibratoRate) - 0.5),
            LateSeconds: index == 0 ? 0 : spread * LatestSeconds * Uniform(seed, index, Draw.Lateness),
            Pan: Math.Min(spread * 0.7, 1) * panPlace);
    }

    /// <summary>
    /// Gives each singer of a choir a starting phase, and the leader 0. N waves with the phases of a Chu sequence add
    /// up to exactly √N of one, where random phases might cancel. Shuffled, they never line up as the singers drift.
    /// </summary>
    public static void DrawPhaseOffsets(Span<int> offsets, long seed)
    {
        var count = offsets.Length;
        offsets[0] = 0;
        for (var index = 1; index < count; index++)
        {
            var other = 1 + (int)(Uniform(seed, index, Draw.PhaseOrder) * index);
            offsets[index] = offsets[other];
            offsets[other] = PhaseOf(cycles: index * (index + count % 2) / (2.0 * count));
        }
    }

    /// <summary>Gives the member that plays one channel of a stereo sound, on that channel's own side.</summary>
    public UnisonMember OnChannel(int channel) => this with { Channel = channel, Pan = Pan + 2 * channel - 1 };

    public int NoiseSeed(long seed) => (int)(Uniform(seed, DrawIndex, Draw.Noise) * int.MaxValue);

    public int VibratoPhase(long seed) =>
        DrawIndex == 0 && Channel == 0 ? 0 : PhaseOf(Uniform(seed, DrawIndex, Draw.VibratoPhase));

    private static int PhaseOf(double cycles) => unchecked((int)(long)(cycles * uint.MaxValue));

    /// <summary>Gives a number from 0 to 1.</summary>
    private static double Uniform(long seed, int index, Draw draw)
    {
        var counter = unchecked((seed * CommonParameters.MostUnisonMembers + index) * 8 + (int)draw + 1);
        return (SplitMix.At(counter) >> 11) / (double)(1L << 53);
    }
}
