using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer;

/// <summary>This planner works out a singer's pitch and levels, with all that is unsteady in them.</summary>
[AudioThread]
internal sealed class SourcePlanner<T>(int sampleRate) where T : unmanaged, ILanes<T>
{
    private const float JitterOctaves = 7f / 1200;
    private const float DriftOctaves = 6f / 1200;
    private const float Shimmer = 0.035f;
    private const float VibratoDepthChange = 0.2f;

    /// <summary>The vibrato runs ahead or behind by about this many half cycles.</summary>
    private const float VibratoPhaseChange = 0.15f;

    /// <summary>A full voice leaks this much breath, and a soft one more.</summary>
    private const float LeakWhenPressed = 0.012f;
    private const float LeakWhenSoft = 0.07f;

    /// <summary>A resonator is never left undriven, or its tail would decay into slow subnormal numbers.</summary>
    private const float LeastNoise = 1e-6f;

    private readonly Wobble<T> jitter = new(0.005 * sampleRate, salt: 1);
    private readonly Wobble<T> shimmer = new(0.007 * sampleRate, salt: 2);
    private readonly Wobble<T> drift = new(0.09 * sampleRate, salt: 3);
    private readonly Wobble<T> vibratoDepth = new(0.55 * sampleRate, salt: 4);
    private readonly Wobble<T> vibratoPhase = new(0.4 * sampleRate, salt: 5);
    private int wobbleFrame;

    /// <summary>Plans a group for the period that ends at a frame.</summary>
    public void Plan(LaneGroup<T> group, int end)
    {
        if (end != wobbleFrame)
            MoveWobbles(end);

        var minusEnd = T.FromBits(-end);
        var human = group.RampAt(SingerRows.Human, minusEnd);
        PlanPitch(group, end, human);
        PlanLevels(group, minusEnd, human);
    }

    private void MoveWobbles(int end)
    {
        wobbleFrame = end;
        var frame = unchecked((uint)end);
        jitter.MoveTo(frame);
        shimmer.MoveTo(frame);
        drift.MoveTo(frame);
        vibratoDepth.MoveTo(frame);
        vibratoPhase.MoveTo(frame);
    }

    /// <summary>Replaces the shared plan of the pitch. With nothing human, the two are the same.</summary>
    private void PlanPitch(LaneGroup<T> group, int end, T human)
    {
        var minusEnd = T.FromBits(-end);
        var seeds = group[SingerRows.Seed];
        var unsettled = T.Min(group.RampAt(SingerRows.OvershootLeft, minusEnd), 1);
        var unsteady = LaneMath<T>.SinPi(unsettled * unsettled) * group[SingerRows.OvershootOctaves];
        unsteady = T.MultiplyAdd(jitter.Of(seeds), JitterOctaves, unsteady);
        unsteady = T.MultiplyAdd(drift.Of(seeds), DriftOctaves, unsteady);

        var growth = T.Max(group.RampAt(SingerRows.VibratoGrowth, minusEnd), 0);
        var depth = group.RampAt(Row.VibratoOctaves, minusEnd) * T.MultiplyAdd(growth - 1, T.Min(human, 1), 1);
        depth *= T.MultiplyAdd(vibratoDepth.Of(seeds), human * VibratoDepthChange, 1);
        var halfCycles = GroupPlanner<T>.VibratoHalfCycles(group, end);
        halfCycles = T.MultiplyAdd(vibratoPhase.Of(seeds), human * VibratoPhaseChange, halfCycles);
        var vibrato = LaneMath<T>.SinPi(halfCycles - T.Round(halfCycles * 0.5f) * 2);

        GroupPlanner<T>.SetPitch(group, minusEnd, T.MultiplyAdd(vibrato, depth, unsteady * human));
        var cycles = group[Row.Cycles];
        var edgeShare = T.Min(cycles * (2 * SingerKernel<T>.EdgeSamples), 1);
        group[SingerRows.PhaseToEdge] = LaneMath<T>.PerHalfCycle / edgeShare;
        group[SingerRows.Purity] = Oscillators<T>.Purity(cycles);
    }

    private void PlanLevels(LaneGroup<T> group, T minusEnd, T human)
    {
        var voicing = group.RampAt(SingerRows.Voicing, minusEnd);
        var breath = group.RampAt(SingerRows.Breath, minusEnd);
        var effort = group.RampAt(SingerRows.Effort, minusEnd);
        var unsteadiness = T.MultiplyAdd(shimmer.Of(group[SingerRows.Seed]), human * Shimmer, 1);
        group[SingerRows.PulseGain] = voicing * unsteadiness;
        group[SingerRows.NoisePulsing] = T.Min(voicing * 3, 1);

        var leak = T.MultiplyAdd(effort, LeakWhenPressed - LeakWhenSoft, LeakWhenSoft) * human;
        var noise = T.MultiplyAdd(leak + breath, voicing, group.RampAt(SingerRows.Aspiration, minusEnd));
        group[SingerRows.BreathGain] = (noise + LeastNoise) * group[SingerRows.BreathForFullLevel];
        for (var band = 0; band < SingerRows.NoiseBands; band++)
        {
            var level = group.RampAt(SingerRows.BandLevel + band * RampRows.Count, minusEnd);
            group[SingerRows.BandDrive + band] = (level + LeastNoise) * group[SingerRows.BandFullDrive + band];
        }
    }
}
