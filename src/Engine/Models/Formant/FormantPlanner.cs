using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Formant;

/// <summary>The planner works out the formant kernel's coefficients from the pitch and the vowel.</summary>
[AudioThread]
internal static class FormantPlanner<T> where T : unmanaged, ILanes<T>
{
    /// <summary>Formants pushed up by a high note stay this far apart: the least distance in the table.</summary>
    private const float SpacingHz = 200;

    /// <summary>Below this a note is a row of pulses, which must not grow taller to make up for the gaps.</summary>
    private const float LowestToneHz = 20;

    /// <summary>A resonator is never left undriven, or its tail would decay into slow subnormal numbers.</summary>
    private const float LeastGain = 1e-6f;

    /// <summary>This is the mean of (1 - t²)^8 for t from -1 to 1.</summary>
    private const float PulseHeight = 0.29953837f;

    /// <summary>The pulse's spectrum falls as exp(-this * f²), with f in cycles a sample.</summary>
    private const float PulseDroop = 4 * MathF.PI * MathF.PI * BandLimits.EdgeSamples * BandLimits.EdgeSamples / 38;

    /// <summary>The formants of the table have less treble boost than this, at the usual sample rates.</summary>
    private const float UsualBoost = 1.15f;

    public static void PlanPulse(LaneGroup<T> group)
    {
        var edgeShare = Oscillators<T>.EdgeShare(group[Row.Cycles]);
        group[FormantRows.PhaseToEdge] = LaneMath<T>.PerHalfCycle / edgeShare;
        group[FormantRows.PulseMean] = edgeShare * PulseHeight;
        group[FormantRows.Purity] = Oscillators<T>.Purity(group[Row.Cycles]);
    }

    /// <summary>Tunes the resonators to the vowel, and sets their drive so that every note is equally loud.</summary>
    [SkipLocalsInit]
    public static void PlanResonators(LaneGroup<T> group, int end, float secondsPerFrame)
    {
        var minusEnd = T.FromBits(-end);
        var mix = group.RampAt(FormantRows.VowelMix, minusEnd);
        // The formants follow the pitch without its vibrato.
        var centreCycles = GroupPlanner<T>.CentreCycles(group, minusEnd);
        var pitch = T.Max(T.Min(centreCycles, BandLimits.PureAt), LowestToneHz * secondsPerFrame);
        Span<Resonance<T>> resonances = stackalloc Resonance<T>[FormantSet.Formants];
        Tune(group, mix, pitch, secondsPerFrame, resonances);

        T tonePower = 1e-20f;
        T noisePower = 1e-20f;
        T peakPower = 0;
        foreach (ref var resonance in resonances)
        {
            tonePower += resonance.TonePower;
            noisePower += resonance.NoisePower;
            peakPower += resonance.PeakPower;
        }

        var hasOwnVowel = group[FormantRows.HasOwnVowel];
        if (!T.IsZero(hasOwnVowel))
        {
            var overlap = Resonance<T>.Overlap(resonances);
            tonePower *= T.MultiplyAdd(overlap.Tone - 1, hasOwnVowel, 1);
            noisePower *= T.MultiplyAdd(overlap.Noise - 1, hasOwnVowel, 1);
        }

        // The tone gets the power of a unit sine, and so does uniform noise at full breath.
        var harmonicAmplitude = pitch * (4 * BandLimits.EdgeSamples * PulseHeight);
        var scale = group[FormantRows.IsInUse] / (harmonicAmplitude * T.Sqrt(tonePower));
        for (var k = 0; k < FormantSet.Formants; k++)
            group[FormantRows.Drive + k] *= scale;
        group[FormantRows.NoiseForFullBreath] =
            harmonicAmplitude * T.Sqrt(tonePower * 1.5f / noisePower) * LaneMath<T>.PerHalfCycle;

        var breath = group.RampAt(FormantRows.Breath, minusEnd);
        var peak = T.Sqrt(peakPower) * scale * harmonicAmplitude;
        LeapPlanner<T>.Plan(group, pitch, resonances[0].Centre, peak, breath, secondsPerFrame);
        if (LeapPlanner<T>.IsLeaping(group))
            LeapPlanner<T>.KeepAmplitudesInFall(group, resonances);
        new VowelLimiter<T>(group, FormantRows.Limiter).Plan(pitch, breath, secondsPerFrame);
    }

    /// <summary>
    /// Sets each resonator's feedback and unscaled drive. The loop calls nothing, so its vectors stay in registers.
    /// </summary>
    private static void Tune(LaneGroup<T> group, T mix, T pitch, float secondsPerFrame, Span<Resonance<T>> resonances)
    {
        var period = 1 / pitch;
        var floor = pitch;
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            var at = FormantRows.Vowel + k;
            var distance = FormantRows.VowelDistance + k;
            var centre = T.MultiplyAdd(group[distance + FormantSet.Centres], mix, group[at + FormantSet.Centres]);
            var gain = T.MultiplyAdd(group[distance + FormantSet.Gains], mix, group[at + FormantSet.Gains]);
            var width = T.MultiplyAdd(group[distance + FormantSet.Bandwidths], mix, group[at + FormantSet.Bandwidths]);

            // As singers do, raise a formant that the note has climbed past; left behind, it would fall silent.
            centre = T.Max(centre * secondsPerFrame, floor);
            floor += SpacingHz * secondsPerFrame;
            gain = T.Max(gain * LaneMath<T>.Between(centre, 0.45f, 0.4f), LeastGain);
            centre = T.Min(centre, 0.45f);
            var damping = T.Min(T.Max(width * (MathF.PI * secondsPerFrame), 1e-5f), 0.5f);

            // Any radius under 1 is stable, wherever a glide has got to.
            var radius = 1 - damping * (1 - damping * 0.5f);
            var halfSine = LaneMath<T>.SinPi(centre);
            var halfSineSquared = halfSine * halfSine;
            var feedback2 = radius * radius;
            ref var resonance = ref resonances[k];
            resonance.StiffnessBefore = LeapPlanner<T>.StiffnessOf(group, k);
            group[FormantRows.Feedback1 + k] = radius * T.MultiplyAdd(halfSineSquared, -4, 2);
            group[FormantRows.Feedback2 + k] = 0 - feedback2;

            // Unit gain at the peak, with the pulse's gentle loss of treble made good. All have one sign, so neighbours
            // cancel in the valley between them; otherwise the weak second formant of "u" would be only a shoulder.
            var toUnitPeak = (1 - feedback2) * (halfSine + halfSine) * T.Sqrt(1 - halfSineSquared);
            var droop = centre * centre * PulseDroop;
            var trebleBoost = T.MultiplyAdd(T.MultiplyAdd(droop, 0.5f, 1), droop, 1);
            group[FormantRows.Drive + k] = gain * toUnitPeak * trebleBoost;

            // The power of all the harmonics under one resonance has a closed form (Poisson's kernel), which
            // depends on how wide it is and how far from the nearest harmonic, both measured in periods.
            var harmonic = centre * period;
            var miss = LaneMath<T>.SinPi(harmonic - T.Round(harmonic));
            var decay = damping * period * 0.5f;
            var spread = decay * decay;
            var power = gain * gain;
            resonance.Centre = centre;
            resonance.Damping = damping;
            resonance.TonePower = power * spread * T.Sqrt(spread + 1) / T.MultiplyAdd(miss, miss, spread);

            // The faster a resonator dies away within a period, the higher it must start for its power.
            var startToMean = T.Max(T.MultiplyAdd(decay, 2.6f, 1), decay * 4);
            resonance.PeakPower = resonance.TonePower * startToMean;

            // Noise has lost no treble, so the boost makes it louder: by 21 dB at the top.
            var boostShare = LaneMath<T>.Between(trebleBoost, UsualBoost, UsualBoost * UsualBoost);
            var noiseBoost = T.MultiplyAdd(trebleBoost - 1, boostShare, 1);
            resonance.NoisePower = power * damping * noiseBoost * noiseBoost;
        }
    }
}
