using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Formant;

/// <summary>This says where one resonator is tuned, and how much power it gives before the drive is scaled.</summary>
[AudioThread]
internal struct Resonance<T> where T : unmanaged, ILanes<T>
{
    /// <summary>The formants of the table add less than this share to their power by overlapping.</summary>
    private const float UsualOverlap = 0.25f;

    /// <summary>The centre is in cycles a sample.</summary>
    public T Centre;

    /// <summary>The damping is half the bandwidth, in radians a sample.</summary>
    public T Damping;

    public T TonePower;
    public T NoisePower;

    /// <summary>The tone has this power just after each pulse.</summary>
    public T PeakPower;

    /// <summary>The resonator had this <see cref="LeapPlanner{T}.StiffnessOf"/> in the last plan.</summary>
    public T StiffnessBefore;

    /// <summary>
    /// Gives the factors by which overlapping formants have more power together than apart. Five that coincide have
    /// five times as much. An overlap like those of the table counts as none.
    /// </summary>
    public static (T Tone, T Noise) Overlap(ReadOnlySpan<Resonance<T>> formants)
    {
        T toneApart = 1e-20f;
        T noiseApart = 1e-20f;
        T toneShared = 0;
        T noiseShared = 0;
        for (var k = 0; k < formants.Length; k++)
        {
            var one = formants[k];
            toneApart += one.TonePower;
            noiseApart += one.NoisePower;
            foreach (var other in formants[..k])
            {
                // This is the correlation of two resonators that are fed the same noise.
                var width = one.Damping + other.Damping;
                var distance = (one.Centre - other.Centre) * MathF.Tau;
                var correlation = 2 * T.Sqrt(one.Damping * other.Damping) * width
                    / (width * width + distance * distance);
                toneShared += 2 * correlation * T.Sqrt(one.TonePower) * T.Sqrt(other.TonePower);
                noiseShared += 2 * correlation * T.Sqrt(one.NoisePower) * T.Sqrt(other.NoisePower);
            }
        }
        return (FactorOf(toneShared / toneApart), FactorOf(noiseShared / noiseApart));
    }

    private static T FactorOf(T overlap) => 1 + overlap * LaneMath<T>.Between(overlap, UsualOverlap, 2 * UsualOverlap);
}
