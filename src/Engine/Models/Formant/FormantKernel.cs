using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Formant;

/// <summary>
/// This kernel makes the formant voice's samples. Each of its loops is short enough to keep its state in registers,
/// and hands its result to the next in the wave.
/// </summary>
[AudioThread]
internal sealed unsafe class FormantKernel<T>(int sampleRate) : VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    private readonly float secondsPerFrame = 1f / sampleRate;

    public override KernelResult Render(in GroupRun<T> run)
    {
        if (run.Plan != PlanDepth.None)
            Plan(run);
        var group = run.Group;
        WritePulse(group, run.Wave, run.Frames);
        if (!T.IsZero(group[FormantRows.NoiseGain]))
            AddBreath(group, run.Wave, run.Frames);

        var hasPureLanes = !T.IsZero(group[FormantRows.Purity]);
        var limiter = new VowelLimiter<T>(group, FormantRows.Limiter);
        var isLimited = limiter.IsNeeded;
        if (!hasPureLanes && !isLimited && !run.MaySend && int.IsEvenInteger(run.Frames))
        {
            ResonateAndMix(group, run.Wave, run.DrySums, run.Frames);
            return KernelResult.NothingToMix;
        }
        Resonate(group, run.Wave, run.Frames);
        if (isLimited)
            limiter.Process(run.Wave, run.Frames, secondsPerFrame);
        if (hasPureLanes)
            Oscillators<T>.BlendToFundamental(group, FormantRows.Purity, amplitude: 1, run.Wave, run.Frames);
        return KernelResult.WaveToMix;
    }

    /// <summary>
    /// Writes one pulse a period, shaped (1 - t²)^8. Being so smooth it has nothing left at the frequencies that would
    /// fold back onto a formant, and it costs three multiplications.
    /// </summary>
    private static void WritePulse(LaneGroup<T> group, T* wave, int frames)
    {
        var phase = group[Row.Phase];
        var step = group[Row.Step];
        var minusMean = 0 - group[FormantRows.PulseMean];
        var narrowing = 0 - group[FormantRows.PhaseToEdge] * group[FormantRows.PhaseToEdge];
        // The floor is not quite zero, since the eighth power of anything smaller could be subnormal.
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

    /// <summary>Adds white noise to the pulse.</summary>
    private static void AddBreath(LaneGroup<T> group, T* wave, int frames)
    {
        var noise = group[FormantRows.Noise];
        var gain = group[FormantRows.NoiseGain];
        for (var end = wave + frames; wave < end; wave++)
        {
            noise = Oscillators<T>.NextNoise(noise);
            *wave = T.MultiplyAdd(T.BitsToFloat(noise), gain, *wave);
        }
        group[FormantRows.Noise] = noise;
    }

    private static void Resonate(LaneGroup<T> group, T* wave, int frames)
    {
        var rows = group.From(FormantRows.Drive);
        var resonators = new ResonatorBank<T>(rows);
        for (var end = wave + (frames & ~1); wave < end; wave += 2)
        {
            wave[0] = resonators.FilterEven(rows, wave[0]);
            wave[1] = resonators.FilterOdd(rows, wave[1]);
        }
        if ((frames & 1) != 0)
            *wave = resonators.FilterEven(rows, *wave);
        resonators.Store(rows, frames);
    }

    /// <summary>
    /// Resonates and mixes to the dry bus in one loop, for an even number of frames. It gives the same samples as the
    /// two loops apart. Taking in the pulse too would leave too few registers, and is slower.
    /// </summary>
    private static void ResonateAndMix(LaneGroup<T> group, T* wave, T* sums, int frames)
    {
        var rows = group.From(FormantRows.Drive);
        var resonators = new ResonatorBank<T>(rows);
        var fader = new BusFader<T>(group, Row.Gains);
        for (var end = wave + frames; wave < end; wave += 2)
        {
            fader.Add(group, Row.Gains, resonators.FilterEven(rows, wave[0]), sums);
            fader.Add(group, Row.Gains, resonators.FilterOdd(rows, wave[1]), sums + 2);
            sums += 4;
        }
        resonators.Store(rows, frames: 0);
        fader.Store(group, Row.Gains);
    }

    private void Plan(in GroupRun<T> run)
    {
        var group = run.Group;
        if (run.Plan >= PlanDepth.Pitch)
            FormantPlanner<T>.PlanPulse(group);
        if (run.Plan == PlanDepth.Timbre)
            FormantPlanner<T>.PlanResonators(group, run.PitchEnd, secondsPerFrame);
        var breath = group.RampAt(FormantRows.Breath, T.FromBits(-run.TickEnd));
        group[FormantRows.NoiseGain] = breath * group[FormantRows.NoiseForFullBreath];
    }
}
