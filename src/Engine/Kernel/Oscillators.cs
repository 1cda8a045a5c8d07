using System.Runtime.CompilerServices;

namespace LiveScales.Engine.Kernel;

/// <summary>
/// The sample loops. Each is short enough to keep its state in registers, and hands on its result in
/// <c>wave</c>: a tick's worth of vectors, which never leaves the first-level cache.
/// </summary>
[AudioThread]
internal static unsafe class Oscillators<T> where T : unmanaged, ILanes<T>
{
    /// <summary>
    /// One pulse a period, shaped (1 - t²)^8. Being so smooth it has nothing left at the frequencies that would
    /// fold back onto a formant, and it costs three multiplications.
    /// </summary>
    public static void Pulse(Group<T> group, T* wave, int frames)
    {
        T phase = group[Row.Phase], step = group[Row.Step], minusMean = 0 - group[Row.PulseMean];
        var narrowing = 0 - group[Row.PhaseToEdge] * group[Row.PhaseToEdge];
        // Not quite zero: the eighth power of anything smaller could be subnormal.
        T least = 1f / 1024;
        for (var end = wave + frames; wave < end; wave++)
        {
            var position = T.BitsToFloat(phase);
            var bump = T.Max(T.MultiplyAdd(position * position, narrowing, 1), least);
            bump *= bump;
            bump *= bump;
            *wave = T.MultiplyAdd(bump, bump, minusMean);
            phase = T.AddBits(phase, step);
        }
    }

    public static void AddBreath(Group<T> group, T* wave, int frames)
    {
        // A linear congruential generator, with the constants of Numerical Recipes.
        T noise = group[Row.Noise], gain = group[Row.NoiseGain];
        T multiplier = T.FromBits(1664525), increment = T.FromBits(1013904223);
        for (var end = wave + frames; wave < end; wave++)
        {
            noise = T.AddBits(T.MultiplyBits(noise, multiplier), increment);
            *wave = T.MultiplyAdd(T.BitsToFloat(noise), gain, *wave);
        }
        group[Row.Noise] = noise;
    }

    /// <summary>Five two-pole resonators in parallel, written out so that their ten states stay in registers.</summary>
    public static void Resonate(Group<T> group, T* wave, int frames)
    {
        T a1 = group[Row.Previous], a2 = group[Row.BeforePrevious];
        T b1 = group[Row.Previous + 1], b2 = group[Row.BeforePrevious + 1];
        T c1 = group[Row.Previous + 2], c2 = group[Row.BeforePrevious + 2];
        T d1 = group[Row.Previous + 3], d2 = group[Row.BeforePrevious + 3];
        T e1 = group[Row.Previous + 4], e2 = group[Row.BeforePrevious + 4];

        // Two samples a turn: each overwrites the older state, so nothing is moved and coefficients load half as often.
        for (var end = wave + (frames & ~1); wave < end; wave += 2)
        {
            T first = wave[0], second = wave[1];
            Ring(group, 0, first, second, ref a1, ref a2);
            Ring(group, 1, first, second, ref b1, ref b2);
            Ring(group, 2, first, second, ref c1, ref c2);
            Ring(group, 3, first, second, ref d1, ref d2);
            Ring(group, 4, first, second, ref e1, ref e2);
            wave[0] = a2 + b2 + (c2 + d2) + e2;
            wave[1] = a1 + b1 + (c1 + d1) + e1;
        }
        (group[Row.Previous], group[Row.BeforePrevious]) = (a1, a2);
        (group[Row.Previous + 1], group[Row.BeforePrevious + 1]) = (b1, b2);
        (group[Row.Previous + 2], group[Row.BeforePrevious + 2]) = (c1, c2);
        (group[Row.Previous + 3], group[Row.BeforePrevious + 3]) = (d1, d2);
        (group[Row.Previous + 4], group[Row.BeforePrevious + 4]) = (e1, e2);
        if (frames % 2 == 1)
            ResonateOnce(group, wave);
    }

    /// <summary>Adds the sines, and fades the formants of any lane that is turning into one.</summary>
    public static void BlendSine(Group<T> group, T* wave, int frames)
    {
        T phase = group[Row.Phase], step = group[Row.Step], gain = group[Row.SineGain], kept = group[Row.FormantGain];
        for (var end = wave + frames; wave < end; wave++)
        {
            *wave = T.MultiplyAdd(LaneMath<T>.SinPi(T.BitsToFloat(phase) * LaneMath<T>.PerHalfCycle), gain, *wave * kept);
            phase = T.AddBits(phase, step);
        }
    }

    /// <summary>
    /// A falling ramp with a smooth edge. The edge is the step response of a low-pass filter, fitted by least
    /// squares to be flat to 0.2 cycles a sample and 63 dB down from 0.55.
    /// </summary>
    public static void AddSaw(Group<T> group, T* wave, int frames)
    {
        T phase = group[Row.Phase], step = group[Row.Step], toEdge = group[Row.PhaseToEdge], gain = group[Row.SawGain];
        for (var end = wave + frames; wave < end; wave++)
        {
            var position = T.BitsToFloat(phase);
            var t = T.Min(T.Max(position * toEdge, -1), 1);
            var square = t * t;
            var edge = T.MultiplyAdd(square, 3.78991765f, -20.0484461f);
            edge = T.MultiplyAdd(edge, square, 45.5590745f);
            edge = T.MultiplyAdd(edge, square, -57.5382479f);
            edge = T.MultiplyAdd(edge, square, 43.3083221f);
            edge = T.MultiplyAdd(edge, square, -19.235474f);
            edge = T.MultiplyAdd(edge, square, 5.16485375f);
            *wave = T.MultiplyAdd(edge * t - position * LaneMath<T>.PerHalfCycle, gain, *wave);
            phase = T.AddBits(phase, step);
        }
    }

    /// <summary>Adds the wave to per-lane sums, left and right in turn, through the envelope and the pan.</summary>
    public static void Mix(Group<T> group, Row gains, T* wave, T* sums, int frames)
    {
        T left = group[gains + Gain.Now], leftSlope = group[gains + Gain.Slope];
        T right = group[gains + Gain.Now + 1], rightSlope = group[gains + Gain.Slope + 1];
        for (var end = wave + frames; wave < end; wave++, sums += 2)
        {
            left += leftSlope;
            right += rightSlope;
            var sample = *wave;
            sums[0] = T.MultiplyAdd(sample, left, sums[0]);
            sums[1] = T.MultiplyAdd(sample, right, sums[1]);
        }
        (group[gains + Gain.Now], group[gains + Gain.Now + 1]) = (left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Ring(Group<T> group, int formant, T first, T second, ref T previous, ref T beforePrevious)
    {
        T drive = group[Row.Drive + formant], feedback2 = group[Row.Feedback2 + formant];
        beforePrevious = T.MultiplyAdd(beforePrevious, feedback2, first * drive);
        var partial = T.MultiplyAdd(previous, feedback2, second * drive);
        var feedback1 = group[Row.Feedback1 + formant];
        beforePrevious = T.MultiplyAdd(previous, feedback1, beforePrevious);
        previous = T.MultiplyAdd(beforePrevious, feedback1, partial);
    }

    /// <summary>The odd sample of a run, rounded exactly as in the main loop.</summary>
    private static void ResonateOnce(Group<T> group, T* wave)
    {
        for (var formant = 0; formant < Rows.Formants; formant++)
        {
            T previous = group[Row.Previous + formant], next = group[Row.BeforePrevious + formant];
            group[Row.BeforePrevious + formant] = previous;
            Ring(group, formant, *wave, 0, ref previous, ref next);
            group[Row.Previous + formant] = next;
        }
        *wave = group[Row.Previous] + group[Row.Previous + 1] + (group[Row.Previous + 2] + group[Row.Previous + 3]) + group[Row.Previous + 4];
    }
}
