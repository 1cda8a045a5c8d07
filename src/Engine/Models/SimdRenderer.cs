using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>This renderer plans each group of voices, calls its model's kernel, and mixes the result.</summary>
[AudioThread]
internal sealed unsafe class SimdRenderer<T> : VoiceRenderer where T : unmanaged, ILanes<T>
{
    /// <summary>Pitches and timbres are planned half as often as levels, since neither can make a step.</summary>
    private const int PitchFrames = 2 * Tick.Frames;

    private readonly VoiceKernel<T>[] kernels;
    private readonly LaneProbes<T> probes;

    public SimdRenderer(ModelRegistry registry, int voices, int sampleRate)
        : base(registry, T.Count, voices, sampleRate)
    {
        KernelCompiler<T>.EnsureCompiled();
        probes = new LaneProbes<T>(ProbeGrid);
        kernels = new VoiceKernel<T>[Models.Length];
        for (var i = 0; i < kernels.Length; i++)
            kernels[i] = Models[i].Model.CreateKernel<T>(sampleRate);
    }

    private T* Wave => (T*)Pool.Scratch;

    public override void Render(long now, int frames, bool mustPlan, bool keepsPartsApart)
    {
        if (keepsPartsApart)
            PartBuses.Clear();

        foreach (var bus in Buses)
            bus.IsUsed = false;
        if (TakesProbes)
            probes.FindDue(now, frames);
        var run = new GroupRun<T>
        {
            Wave = Wave,
            DrySums = SumsOf(Bus.Dry, frames),
            Frames = frames,
            TickEnd = unchecked((int)Tick.End(now)),
            PitchEnd = unchecked((int)(now - now % PitchFrames + PitchFrames)),
            BeginsPitchPeriod = now % PitchFrames == 0,
        };
        for (var model = 0; model < kernels.Length; model++)
        {
            if (Models[model].Groups.IsEmpty)
                continue;
            run.Lanes = Models[model];
            RenderModel(kernels[model], ref run, now, mustPlan, keepsPartsApart);
        }
        for (var bus = keepsPartsApart ? Bus.Reverb : Bus.Dry; bus < Bus.Count; bus++)
        {
            if (Buses[bus].IsUsed)
                SumLanes(bus, frames);
        }
    }

    /// <summary>A movement is planned a little longer than it takes, to land exactly and level its slopes.</summary>
    private static long RecentlySince(long now) => Tick.Start(now) - PitchFrames;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsMoving(LaneGroup<T> group, in GroupActivity activity, long now) =>
        activity.MovesUntil >= RecentlySince(now) || !T.IsZero(group[Row.VibratoOctaves]);

    private static PlanDepth Plan(in GroupRun<T> run, ref GroupActivity activity, long now)
    {
        var depth = PlanDepth.Levels;
        if (activity.HasChanged || now % PitchFrames == 0)
        {
            GroupPlanner<T>.PlanPitch(run.Group, run.PitchEnd);
            var timbreMoves = activity.HasChanged || activity.TimbreMovesUntil >= RecentlySince(now);
            depth = timbreMoves ? PlanDepth.Timbre : PlanDepth.Pitch;
        }
        activity.MaySend = GroupPlanner<T>.PlanLevels(run.Group, run.TickEnd, (int)(Tick.End(now) - now));
        activity.HasChanged = false;
        return depth;
    }

    private void RenderModel(VoiceKernel<T> kernel, ref GroupRun<T> run, long now, bool mustPlan, bool keepsPartsApart)
    {
        var pool = Pool;
        var groups = run.Lanes.Groups;
        var areProbesDue = TakesProbes && probes.AreDue;
        for (var index = 0; index < groups.Length; index++)
        {
            var group = new LaneGroup<T>((T*)pool.RowsOf(groups[index]));
            ref var activity = ref pool.ActivityOf(groups[index]);
            run.Group = group;
            run.GroupIndex = index;
            run.Plan = PlanDepth.None;
            if (mustPlan && IsMoving(group, activity, now))
                run.Plan = Plan(run, ref activity, now);
            run.MaySend = activity.MaySend;

            var isProbed = areProbesDue && !T.IsZero(group[Row.IsProbed]);
            if (isProbed)
                probes.SetSumsAside(run);
            if (kernel.Render(run) == KernelResult.WaveToMix)
                Mix(run);
            if (isProbed)
                probes.Take(run);

            if (keepsPartsApart)
                MoveSumsToParts(run);
            group[Row.Phase] = T.AddBits(group[Row.Phase], T.MultiplyBits(group[Row.Step], T.FromBits(run.Frames)));
        }
    }

    private void Mix(in GroupRun<T> run)
    {
        BusFader<T>.Mix(run.Group, GainRows.Of(Bus.Dry), run.Wave, run.DrySums, run.Frames);
        if (!run.MaySend)
            return;
        for (var bus = Bus.Reverb; bus < Bus.Count; bus++)
        {
            if (GroupPlanner<T>.Sends(run.Group, bus))
                BusFader<T>.Mix(run.Group, GainRows.Of(bus), run.Wave, SumsOf(bus, run.Frames), run.Frames);
        }
    }

    /// <summary>Gives each lane of the dry sums, which hold only one group, to its voice's part.</summary>
    private void MoveSumsToParts(in GroupRun<T> run)
    {
        var voices = run.Voices;
        for (var lane = 0; lane < voices.Length; lane++)
            PartBuses.Add(voices[lane].PartBus, (float*)run.DrySums + lane, T.Count, run.Frames);

        new Span<T>(run.DrySums, 2 * run.Frames).Clear();
    }

    /// <summary>Gives a bus's per-lane sums, which are cleared on their first use in a render.</summary>
    private T* SumsOf(int bus, int frames)
    {
        var sums = Wave + (1 + 2 * bus) * Tick.Frames;
        if (!Buses[bus].IsUsed)
            new Span<T>(sums, 2 * frames).Clear();
        Buses[bus].IsUsed = true;
        return sums;
    }

    /// <summary>Adding across lanes is slow, so it is done once a sample rather than once a group.</summary>
    private void SumLanes(int bus, int frames)
    {
        var sums = SumsOf(bus, frames);
        var block = Buses[bus].First(frames);
        for (var channel = 0; channel < block.Channels; channel++)
        {
            var samples = block[channel];
            for (var i = 0; i < samples.Length; i++)
                samples[i] = T.Sum(sums[2 * i + channel]);
        }
    }
}
