using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>How one singer of a unison differs from the note as written. The default is a soloist.</summary>
internal readonly record struct UnisonMember(
    int Index, double DetuneCents, double VibratoCents, double VibratoRateChange, double LateSeconds,
        double Pan, int Channel = 0)
{
    private const double WidestDetuneCents = 9;
    private const double OwnVibratoCents = 12;
    private const double LatestSeconds = 0.03;

    /// <summary>The first singer is never late, and speaks for the note to MIDI out and to listeners.</summary>
    public bool Leads => Index == 0 && Channel == 0;

    /// <summary>A stereo buffer takes a voice for each channel, each on its own side.</summary>
    public UnisonMember OnChannel(int channel) => this with { Channel = channel, Pan = Pan + 2 * channel - 1 };

    /// <summary>
    /// Pitches and places are spaced evenly about the centre, so that a choir is never sharp or lopsided. The rest
    /// comes from <paramref name="seed"/>, so that no two notes are sung alike and every render is.
    /// </summary>
    [AudioThread]
    public static UnisonMember Of(int index, int count, double spread, long seed)
    {
        if (count == 1)
            return default;
        var across = 2.0 * index / (count - 1) - 1;
        var seat = 2.0 * ((index + seed + count / 2) % count) / (count - 1) - 1;
        return new UnisonMember(
            index,
            DetuneCents: spread * WidestDetuneCents * across,
            VibratoCents: spread * OwnVibratoCents * (0.5 + Chance(seed, index, 0)),
            VibratoRateChange: Math.Min(spread, 1) * 0.3 * (Chance(seed, index, 1) - 0.5),
            LateSeconds: index == 0 ? 0 : spread * LatestSeconds * Chance(seed, index, 2),
            Pan: Math.Min(spread * 0.7, 1) * seat);
    }

    /// <summary>From 0 to 1, by the mixing function of SplitMix64.</summary>
    public static double Chance(long seed, int index, int draw)
    {
        var bits = unchecked((ulong)((seed * CommonParameters.MostUnisonMembers + index) * 8 + draw + 1) * 0x9E3779B97F4A7C15);
        bits = unchecked((bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9);
        bits = unchecked((bits ^ (bits >> 27)) * 0x94D049BB133111EB);
        return (bits >> 11) / (double)(1L << 53);
    }
}
