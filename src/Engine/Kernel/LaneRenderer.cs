namespace LiveScales.Engine.Kernel;

/// <summary>Runs each group of voices through the planners and whichever sample loops it needs.</summary>
internal sealed unsafe class LaneRenderer<T>(int capacity, int sampleRate) : LaneBank(T.Count, capacity)
    where T : unmanaged, ILanes<T>
{
    /// <summary>
    /// The resonators smooth their own steps, so gliding formants can be planned less often than the rest.
    /// </summary>
    private const int FormantFrames = 2 * Tick.Frames;

    private readonly float secondsPerFrame = 1f / sampleRate;

    private T* Wave => (T*)Scratch;

    public override void Render(long now, int frames, bool plan, ILoopSource loops)
    {
        foreach (var bus in Buses)
            bus.IsUsed = false;
        SumsOf(Bus.Dry, frames);
        for (var index = 0; index * T.Count < Count; index++)
        {
            var group = new Group<T>((T*)Groups + index * (int)Row.Count);
            if (plan)
                Plan(group, ref Movements[index], now);
            Sound(group, index, frames, loops);
            group[Row.Phase] = T.AddBits(group[Row.Phase], T.MultiplyBits(group[Row.Step], T.FromBits(frames)));
        }

        // Adding across lanes is slow, so it is done once a sample rather than once a group.
        for (var bus = 0; bus < Bus.Count; bus++)
        {
            if (!Buses[bus].IsUsed)
                continue;
            var sums = SumsOf(bus, frames);
            var (left, right) = (Buses[bus].Left, Buses[bus].Right);
            for (var i = 0; i < frames; i++)
                (left[i], right[i]) = (T.Sum(sums[2 * i]), T.Sum(sums[2 * i + 1]));
        }
    }

    /// <summary>A bus's per-lane sums, cleared on their first use in a run.</summary>
    private T* SumsOf(int bus, int frames)
    {
        var sums = Wave + (1 + 2 * bus) * Tick.Frames;
        if (!Buses[bus].IsUsed)
            new Span<T>(sums, 2 * frames).Clear();
        Buses[bus].IsUsed = true;
        return sums;
    }

    private void Plan(Group<T> group, ref Movement movement, long now)
    {
        // A little longer than the movement takes, to land exactly and bring the slopes back to zero.
        var since = Tick.Start(now) - FormantFrames;
        if (movement.Until < since && T.IsZero(group[Row.VibratoOctaves]))
            return;
        var tickEnd = unchecked((int)Tick.End(now));
        Planner<T>.PlanPitch(group, tickEnd);
        var formantsAreDue = movement.HasJumped || (now % FormantFrames == 0 && movement.FormantsUntil >= since);
        if (formantsAreDue && !T.IsZero(group[Row.IsFormant]))
            FormantPlanner<T>.Plan(group, unchecked((int)(now - now % FormantFrames + FormantFrames)), secondsPerFrame);
        movement.HasJumped = false;
        Planner<T>.PlanLevels(group, tickEnd, (int)(Tick.End(now) - now));
    }

    private void Sound(Group<T> group, int index, int frames, ILoopSource loops)
    {
        var wave = Wave;
        var (toReverb, toDelay) = (Planner<T>.Sends(group, Bus.Reverb), Planner<T>.Sends(group, Bus.Delay));
        if (T.IsZero(group[Row.IsFormant]))
        {
            new Span<T>(wave, frames).Clear();
        }
        else
        {
            Oscillators<T>.Pulse(group, wave, frames);
            if (!T.IsZero(group[Row.NoiseGain]))
                Oscillators<T>.AddBreath(group, wave, frames);
            var isAllFormant = T.IsZero(group[Row.SineGain] + group[Row.SawGain] + group[Row.IsLoop]);
            if (isAllFormant && !toReverb && !toDelay && (frames & 1) == 0)
            {
                Oscillators<T>.ResonateAndMix(group, wave, SumsOf(Bus.Dry, frames), frames);
                return;
            }
            Oscillators<T>.Resonate(group, wave, frames);
        }
        if (!T.IsZero(group[Row.SineGain]))
            Oscillators<T>.BlendSine(group, wave, frames);
        if (!T.IsZero(group[Row.SawGain]))
            Oscillators<T>.AddSaw(group, wave, frames);
        if (!T.IsZero(group[Row.IsLoop]))
            PlayLoops(index, frames, loops);

        MixTo(Bus.Dry, group, frames);
        if (toReverb)
            MixTo(Bus.Reverb, group, frames);
        if (toDelay)
            MixTo(Bus.Delay, group, frames);
    }

    private void MixTo(int bus, Group<T> group, int frames) =>
        Oscillators<T>.Mix(group, Rows.GainsOf(bus), Wave, SumsOf(bus, frames), frames);

    private void PlayLoops(int index, int frames, ILoopSource loops)
    {
        for (var lane = 0; lane < T.Count; lane++)
        {
            if (this[index * T.Count + lane][Row.IsLoop] != 0)
                loops.PlayLoop(index * T.Count + lane, new Span<float>(Scratch, frames * T.Count)[lane..], T.Count);
        }
    }
}
