using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer;

/// <summary>
/// This kernel makes the singer's samples, as Klatt's parallel synthesizer does. A glottal pulse and breath go through
/// five formants, and the hiss of consonants through two bands of its own.
/// </summary>
[AudioThread]
internal sealed unsafe class SingerKernel<T>(int sampleRate) : VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    /// <summary>
    /// An edge of twice this width has a null at the sample rate, from where it would fold onto a formant.
    /// </summary>
    public const float EdgeSamples = 1.96f;

    private readonly float secondsPerFrame = 1f / sampleRate;
    private readonly SourcePlanner<T> source = new(sampleRate);
    private readonly TrebleResonance treble = new(sampleRate);

    [SkipLocalsInit]
    public override KernelResult Render(in GroupRun<T> run)
    {
        var group = run.Group;
        if (run.Plan == PlanDepth.Timbre)
            TractPlanner<T>.Plan(group, run.PitchEnd, secondsPerFrame, treble);
        if (run.Plan >= PlanDepth.Pitch || run.BeginsPitchPeriod)
            source.Plan(group, run.PitchEnd);

        var noise = stackalloc T[Tick.Frames];
        WritePulse(group, run.Wave, noise, run.Frames);
        AddBreathAndMakeHiss(group, run.Wave, noise, run.Frames);
        AddTreble(group, run.Wave, noise, run.Frames);
        ResonateAndAddHiss(group.From(SingerRows.Drive), run.Wave, noise, run.Frames);
        var limiter = new VowelLimiter<T>(group, SingerRows.Limiter);
        if (limiter.IsNeeded)
            limiter.Process(run.Wave, run.Frames, secondsPerFrame);
        if (!T.IsZero(group[SingerRows.Purity]))
            Oscillators<T>.BlendToFundamental(group, SingerRows.Purity, amplitude: 1, run.Wave, run.Frames);
        return KernelResult.WaveToMix;
    }

    /// <summary>
    /// Writes the slope of the flow through the folds, which is 2t - 3t² while they are open. Its jump as they close is
    /// given a smooth edge, and then softened by the return filter. The flow itself is written too, to shape the noise.
    /// </summary>
    private static void WritePulse(LaneGroup<T> group, T* wave, T* flows, int frames)
    {
        var phase = group[Row.Phase];
        var step = group[Row.Step];
        var pulse = group[SingerRows.Pulse];
        var kept = 1 - group[SingerRows.ReturnRate];
        var halfCycle = T.FromBits(int.MinValue);
        for (var i = 0; i < frames; i++)
        {
            var fromMiddle = T.BitsToFloat(T.AddBits(phase, halfCycle));
            var toClosing = T.MultiplyAdd(fromMiddle, -LaneMath<T>.PerHalfCycle / 2, 0.5f);
            var open = T.Max(1 - T.Multiply(toClosing, group, SingerRows.PerOpenShare), 0);
            var slope = open * T.MultiplyAdd(open, -3, 2);

            var position = T.BitsToFloat(phase);
            var t = T.Min(T.Max(T.Multiply(position, group, SingerRows.PhaseToEdge), -1), 1);
            var square = t * t;
            var edge = T.MultiplyAdd(T.MultiplyAdd(square, 3f / 16, -10f / 16), square, 15f / 16);
            var sharpEdge = T.MultiplyAdd(position, LaneMath<T>.PerHalfCycle / 2, toClosing - 0.5f);
            slope = T.MultiplyAdd(edge, t, slope - sharpEdge);

            // The offset keeps the filter from decaying into slow subnormal numbers while the folds are closed.
            pulse = T.MultiplyAdd(pulse, kept, T.MultiplyAdd(slope, group, SingerRows.ReturnRate, 1e-9f));
            wave[i] = pulse;
            flows[i] = open;
            phase = T.AddBits(phase, step);
        }
        group[SingerRows.Pulse] = pulse;
    }

    /// <summary>
    /// Adds noise that pulses with the flow to the wave, and replaces each flow with a sample of hiss.
    /// </summary>
    private static void AddBreathAndMakeHiss(LaneGroup<T> group, T* wave, T* flows, int frames)
    {
        var bits = group[SingerRows.Noise];
        var last = group[SingerRows.LastNoise];
        var low1 = group[SingerRows.BandPrevious];
        var low2 = group[SingerRows.BandBeforePrevious];
        var high1 = group[SingerRows.BandPrevious + 1];
        var high2 = group[SingerRows.BandBeforePrevious + 1];
        var pulsing = group[SingerRows.NoisePulsing] * (1.3f * LaneMath<T>.PerHalfCycle);
        var steady = T.MultiplyAdd(group[SingerRows.NoisePulsing], -0.5f, 1) * LaneMath<T>.PerHalfCycle;
        for (var i = 0; i < frames; i++)
        {
            bits = Oscillators<T>.NextNoise(bits);
            var noise = T.BitsToFloat(bits) * T.MultiplyAdd(flows[i], pulsing, steady);
            var voiced = T.Multiply(wave[i], group, SingerRows.PulseGain);
            wave[i] = T.MultiplyAdd(noise, group, SingerRows.BreathGain, voiced);

            // The difference has no bass, which a band would otherwise let through.
            var bright = noise - last;
            last = noise;
            var low = Resonate(group, 0, bright, low1, low2);
            var high = Resonate(group, 1, bright, high1, high2);
            low2 = low1;
            low1 = low;
            high2 = high1;
            high1 = high;
            flows[i] = low - high;
        }
        group[SingerRows.Noise] = bits;
        group[SingerRows.LastNoise] = last;
        group[SingerRows.BandPrevious] = low1;
        group[SingerRows.BandBeforePrevious] = low2;
        group[SingerRows.BandPrevious + 1] = high1;
        group[SingerRows.BandBeforePrevious + 1] = high2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Resonate(LaneGroup<T> group, int band, T input, T previous, T older)
    {
        var sum = T.Multiply(older, group, SingerRows.BandFeedback2 + band);
        sum = T.MultiplyAdd(input, group, SingerRows.BandDrive + band, sum);
        return T.MultiplyAdd(previous, group, SingerRows.BandFeedback1 + band, sum);
    }

    /// <summary>Adds to the hiss what the source gives above the fifth formant.</summary>
    private void AddTreble(LaneGroup<T> group, T* wave, T* hiss, int frames)
    {
        var previous = group[SingerRows.TreblePrevious];
        var older = group[SingerRows.TrebleBeforePrevious];
        var drive = group[SingerRows.TrebleDrive];
        T feedback1 = treble.Feedback1;
        T feedback2 = treble.Feedback2;
        for (var i = 0; i < frames; i++)
        {
            var next = T.MultiplyAdd(previous, feedback1, T.MultiplyAdd(wave[i], drive, older * feedback2));
            hiss[i] += next - older;
            older = previous;
            previous = next;
        }
        group[SingerRows.TreblePrevious] = previous;
        group[SingerRows.TrebleBeforePrevious] = older;
    }

    private static void ResonateAndAddHiss(LaneGroup<T> rows, T* wave, T* hiss, int frames)
    {
        var resonators = new ResonatorBank<T>(rows);
        var even = frames & ~1;
        for (var i = 0; i < even; i += 2)
        {
            wave[i] = resonators.FilterEven(rows, wave[i]) + hiss[i];
            wave[i + 1] = resonators.FilterOdd(rows, wave[i + 1]) + hiss[i + 1];
        }
        if (even < frames)
            wave[even] = resonators.FilterEven(rows, wave[even]) + hiss[even];
        resonators.Store(rows, frames);
    }
}
