using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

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
        T phase = group[Row.Phase];
        T step = group[Row.Step];
        T minusMean = 0 - group[Row.PulseMean];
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
        T noise = group[Row.Noise];
        T gain = group[Row.NoiseGain];
        T multiplier = T.FromBits(1664525);
        T increment = T.FromBits(1013904223);
        for (var end = wave + frames; wave < end; wave++)
        {
            noise = T.AddBits(T.MultiplyBits(noise, multiplier), increment);
            *wave = T.MultiplyAdd(T.BitsToFloat(noise), gain, *wave);
        }
        group[Row.Noise] = noise;
    }

    public static void Resonate(Group<T> group, T* wave, int frames)
    {
        var tract = new Tract<T>(group);
        for (var end = wave + (frames & ~1); wave < end; wave += 2)
        {
            wave[0] = tract.Even(group, wave[0]);
            wave[1] = tract.Odd(group, wave[1]);
        }
        if ((frames & 1) != 0)
            *wave = tract.Even(group, *wave);
        tract.Store(group, frames);
    }

    /// <summary>
    /// <see cref="Resonate"/> and <see cref="Mix"/> to the dry bus in one loop, for an even number of frames. It gives
    /// the same samples. Taking in the pulse too would leave too few registers, and is slower.
    /// </summary>
    public static void ResonateAndMix(Group<T> group, T* wave, T* sums, int frames)
    {
        var tract = new Tract<T>(group);
        var fader = new Fader<T>(group, Row.Gains);
        for (var end = wave + frames; wave < end; wave += 2, sums += 4)
        {
            fader.Add(group, Row.Gains, tract.Even(group, wave[0]), sums);
            fader.Add(group, Row.Gains, tract.Odd(group, wave[1]), sums + 2);
        }
        tract.Store(group, 0);
        fader.Store(group, Row.Gains);
    }

    /// <summary>Adds the sines, and fades the formants of any lane that is turning into one.</summary>
    public static void BlendSine(Group<T> group, T* wave, int frames)
    {
        T phase = group[Row.Phase];
        T step = group[Row.Step];
        T gain = group[Row.SineGain];
        T kept = group[Row.FormantGain];
        for (var end = wave + frames; wave < end; wave++)
        {
            *wave = T.MultiplyAdd(LaneMath<T>.SinPi(T.BitsToFloat(phase) * LaneMath<T>.PerHalfCycle),
                gain, *wave * kept);
            phase = T.AddBits(phase, step);
        }
    }

    /// <summary>
    /// A falling ramp with a smooth edge. The edge is the step response of a low-pass filter, fitted by least
    /// squares to be flat to 0.2 cycles a sample and 63 dB down from 0.55.
    /// </summary>
    public static void AddSaw(Group<T> group, T* wave, int frames)
    {
        T phase = group[Row.Phase];
        T step = group[Row.Step];
        T toEdge = group[Row.PhaseToEdge];
        T gain = group[Row.SawGain];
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

    public static void Mix(Group<T> group, Row gains, T* wave, T* sums, int frames)
    {
        var fader = new Fader<T>(group, gains);
        for (var end = wave + frames; wave < end; wave++, sums += 2)
            fader.Add(group, gains, *wave, sums);
        fader.Store(group, gains);
    }
}
