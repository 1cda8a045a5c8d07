namespace LiveScales.Engine.Dsp;

/// <summary>Runs each group of voices through the planners and whichever sample loops it needs.</summary>
internal sealed unsafe class LaneRenderer<T>(int capacity, int sampleRate) : LaneBank(T.Count, capacity)
    where T : unmanaged, ILanes<T>
{
    /// <summary>Pitches and formants are planned half as often as levels, since neither can make a step.</summary>
    private const int PitchFrames = 2 * Tick.Frames;

    private readonly float secondsPerFrame = 1f / sampleRate;

    private T* Wave => (T*)Scratch;

    public override void Render(long now, int frames, bool plan, ILoopSource loops)
    {
        foreach (var bus in Buses)
            bus.IsUsed = false;
        var dry = SumsOf(Bus.Dry, frames);
        for (var index = 0; index * T.Count < Count; index++)
        {
            var group = new Group<T>((T*)Groups + index * (int)Row.Count);
            if (plan)
                Plan(group, ref Movements[index], now);
            if (Movements[index].IsPlain && (frames & 1) == 0)
            {
                Oscillators<T>.Pulse(group, Wave, frames);
                Oscillators<T>.ResonateAndMix(group, Wave, dry, frames);
            }
            else
            {
                Sound(group, index, frames, loops);
            }
            group[Row.Phase] = T.AddBits(group[Row.Phase], T.MultiplyBits(group[Row.Step], T.FromBits(frames)));
        }

        // Adding across lanes is slow, so it is done once a sample rather than once a group.
        for (var bus = 0; bus < Bus.Count; bus++)
        {
            if (!Buses[bus].IsUsed)
                continue;
            var sums = SumsOf(bus, frames);
            var left = Buses[bus].Left;
            var right = Buses[bus].Right;
            for (var i = 0; i < frames; i++)
            {
                left[i] = T.Sum(sums[2 * i]);
                right[i] = T.Sum(sums[2 * i + 1]);
            }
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
        var since = Tick.Start(now) - PitchFrames;
        if (movement.Until < since && T.IsZero(group[Row.VibratoOctaves]))
            return;
        if (movement.HasChanged || now % PitchFrames == 0)
        {
            var end = unchecked((int)(now - now % PitchFrames + PitchFrames));
            Planner<T>.PlanPitch(group, end);
            if ((movement.HasChanged || movement.FormantsUntil >= since) && !T.IsZero(group[Row.IsFormant]))
                FormantPlanner<T>.Plan(group, end, secondsPerFrame);
        }
        Planner<T>.PlanLevels(group, unchecked((int)Tick.End(now)), (int)(Tick.End(now) - now));
        movement.HasChanged = false;
        movement.IsPlain = IsPlain(group);
    }

    /// <summary>The usual group: nothing but formant voices, with no breath and no sends.</summary>
    private static bool IsPlain(Group<T> group) => !T.IsZero(group[Row.IsFormant])
        && T.IsZero(group[Row.NoiseGain] + group[Row.SineGain] + group[Row.SawGain] + group[Row.IsLoop])
        && !Planner<T>.Sends(group, Bus.Reverb) && !Planner<T>.Sends(group, Bus.Delay);

    private void Sound(Group<T> group, int index, int frames, ILoopSource loops)
    {
        var wave = Wave;
        if (T.IsZero(group[Row.IsFormant]))
        {
            new Span<T>(wave, frames).Clear();
        }
        else
        {
            Oscillators<T>.Pulse(group, wave, frames);
            if (!T.IsZero(group[Row.NoiseGain]))
                Oscillators<T>.AddBreath(group, wave, frames);
            Oscillators<T>.Resonate(group, wave, frames);
        }
        if (!T.IsZero(group[Row.SineGain]))
            Oscillators<T>.BlendSine(group, wave, frames);
        if (!T.IsZero(group[Row.SawGain]))
            Oscillators<T>.AddSaw(group, wave, frames);
        if (!T.IsZero(group[Row.IsLoop]))
            PlayLoops(index, frames, loops);

        for (var bus = 0; bus < Bus.Count; bus++)
        {
            if (bus == Bus.Dry || Planner<T>.Sends(group, bus))
                Oscillators<T>.Mix(group, Rows.GainsOf(bus), wave, SumsOf(bus, frames), frames);
        }
    }

    private void PlayLoops(int index, int frames, ILoopSource loops)
    {
        for (var lane = 0; lane < T.Count; lane++)
        {
            if (this[index * T.Count + lane][Row.IsLoop] != 0)
                loops.PlayLoop(index * T.Count + lane, new Span<float>(Scratch, frames * T.Count)[lane..], T.Count);
        }
    }
}
