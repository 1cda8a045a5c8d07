using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer;

/// <summary>
/// This planner shapes a singer's pulse and tunes its resonators, so that every vowel is equally loud.
/// </summary>
[AudioThread]
internal static class TractPlanner<T> where T : unmanaged, ILanes<T>
{
    /// <summary>Fant's shape parameter Rd has these values, from a breathy pulse to a pressed one.</summary>
    private const float SoftShape = 2;
    private const float PressedShape = 0.45f;

    /// <summary>A formant is at least this share of the pitch wide, so that no harmonic can fall far from it.</summary>
    private const float LeastWidthPerPitch = 0.35f;

    /// <summary>Formants pushed up by a high note stay this far apart.</summary>
    private const float SpacingHz = 200;

    /// <summary>Below this a note is a row of pulses, which must not grow taller to make up for the gaps.</summary>
    private const float LowestToneHz = 40;

    private const float LeastGain = 1e-5f;

    public static void Plan(LaneGroup<T> group, int end, float secondsPerFrame, in TrebleResonance top)
    {
        var minusEnd = T.FromBits(-end);
        var pitch = T.Min(GroupPlanner<T>.CentreCycles(group, minusEnd), BandLimits.PureAt);
        pitch = T.Max(pitch, LowestToneHz * secondsPerFrame);
        var returnCycles = PlanPulse(group, minusEnd, pitch, secondsPerFrame);

        var left = group.RampAt(SingerRows.GlideLeft, minusEnd);
        var mix = left * T.MultiplyAdd(left - 1, group[SingerRows.GlideCurve], 1);
        var period = 1 / pitch;
        var perReturn = 1 / returnCycles;
        var leastWidth = pitch * LeastWidthPerPitch;
        var floor = pitch;
        T sign = 1;
        T lastGain = 0;
        T tonePower = 1e-20f;
        T noisePower = 1e-20f;
        T bassAboveFirst = 0;
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            var at = SingerRows.Formants + k;
            var distance = SingerRows.FormantDistance + k;
            var centre = T.MultiplyAdd(group[distance + FormantSet.Centres], mix, group[at + FormantSet.Centres]);
            var gain = T.MultiplyAdd(group[distance + FormantSet.Gains], mix, group[at + FormantSet.Gains]);
            var width = T.MultiplyAdd(group[distance + FormantSet.Bandwidths], mix, group[at + FormantSet.Bandwidths]);

            // As singers do, raise a formant that the note has climbed past.
            centre = T.Max(centre * secondsPerFrame, floor);
            floor = T.Min(centre, floor + floor) + SpacingHz * secondsPerFrame;
            lastGain = T.Max(gain, LeastGain);
            gain = T.Max(gain * LaneMath<T>.Between(centre, 0.45f, 0.4f), LeastGain);
            centre = T.Min(centre, 0.45f);
            var damping = T.Min(T.Max(width * secondsPerFrame, leastWidth) * MathF.PI, 0.5f);
            var radius = 1 - damping * (1 - damping * 0.5f);
            var halfSine = LaneMath<T>.SinPi(centre);
            var halfSineSquared = halfSine * halfSine;
            var feedback2 = radius * radius;
            group[SingerRows.Feedback1 + k] = radius * T.MultiplyAdd(halfSineSquared, -4, 2);
            group[SingerRows.Feedback2 + k] = 0 - feedback2;

            // The pulse's harmonics fall as their numbers rise, which the drive makes good. With alternate signs the
            // resonators add up as those of a tube do, with no notch between them.
            var harmonic = centre * period;
            var peak = gain * harmonic;
            var toUnitPeak = (1 - feedback2) * (halfSine + halfSine) * T.Sqrt(1 - halfSineSquared);
            group[SingerRows.Drive + k] = peak * toUnitPeak * sign;
            sign = 0 - sign;

            // The harmonics under a resonance add up by Poisson's kernel, and those below it by their own sum.
            var miss = LaneMath<T>.SinPi(harmonic - T.Round(harmonic));
            var spread = damping * period * 0.5f;
            spread *= spread;
            var treble = centre * perReturn;
            var under = spread * T.Sqrt(spread + 1) / T.MultiplyAdd(miss, miss, spread);
            under /= T.MultiplyAdd(treble, treble, 1);
            tonePower += gain * gain * (k == 0 ? T.MultiplyAdd(spread, 0.5f, under) : under);
            noisePower = T.MultiplyAdd(peak * peak, damping, noisePower);
            if (k > 0)
                bassAboveFirst -= sign * gain * damping * period * 0.5f;
        }

        // The upper formants of the table pass little bass. A high, wide one of the user's own can pass 25 dB too much.
        tonePower += bassAboveFirst * bassAboveFirst * 0.5f * group[SingerRows.HasOwnVowel];

        var trebleGain = lastGain * period;
        noisePower = T.MultiplyAdd(trebleGain * trebleGain, top.NoisePower, noisePower);

        // The pulse's first harmonic is 1/π. The tone gets the power of a unit sine, and so does breath at full level.
        var scale = group[SingerRows.IsInUse] * MathF.PI / T.Sqrt(tonePower);
        for (var k = 0; k < FormantSet.Formants; k++)
            group[SingerRows.Drive + k] *= scale;
        group[SingerRows.TrebleDrive] = trebleGain * scale * top.Drive;
        group[SingerRows.BreathForFullLevel] = T.Sqrt(tonePower * 1.5f / noisePower) * (1 / MathF.PI);

        var breath = group.RampAt(SingerRows.Breath, minusEnd);
        new VowelLimiter<T>(group, SingerRows.Limiter).Plan(pitch, breath, secondsPerFrame);
    }

    /// <summary>
    /// Shapes the pulse by the singer's effort, after the Liljencrants-Fant model: a softer voice is open for longer,
    /// and closes more slowly, which takes away its treble.
    /// </summary>
    /// <returns>The frequency above which it does so.</returns>
    private static T PlanPulse(LaneGroup<T> group, T minusEnd, T pitch, float secondsPerFrame)
    {
        var shape = T.MultiplyAdd(group.RampAt(SingerRows.Effort, minusEnd), PressedShape - SoftShape, SoftShape);
        group[SingerRows.PerOpenShare] = 1 / T.MultiplyAdd(shape, 0.2f, 0.45f);

        // Fant's regression gives the share of a period that the folds take to close. It holds for speaking pitches.
        var returnShare = T.MultiplyAdd(shape, 0.048f, -0.01f);
        var speakingPitch = T.Min(T.Max(pitch, 130 * secondsPerFrame), T.Max(pitch * 0.4f, 220 * secondsPerFrame));
        var radians = speakingPitch / returnShare;
        group[SingerRows.ReturnRate] = 1 - LaneMath<T>.Exp2(radians * -1.442695f);
        return radians * (1 / MathF.Tau);
    }
}
