namespace LiveScales.Engine.Kernel;

/// <summary>Runs each group of voices through the planners and whichever sample loops it needs.</summary>
internal sealed unsafe class LaneRenderer<T>(int capacity, int sampleRate) : LaneBank(T.Count, capacity)
    where T : unmanaged, ILanes<T>
{
    private readonly float secondsPerFrame = 1f / sampleRate;

    public override void Render(long now, bool plan, Span<float> left, Span<float> right)
    {
        var frames = left.Length;
        var wave = (T*)Scratch;
        var sums = wave + Tick.Frames;
        new Span<T>(sums, 2 * frames).Clear();
        for (var index = 0; index * T.Count < Count; index++)
        {
            var group = new Group<T>((T*)Groups + index * (int)Row.Count);
            if (plan)
                Plan(group, index, now);
            Sound(group, wave, frames);
            Oscillators<T>.Mix(group, wave, sums, frames);
        }

        // Adding across lanes is slow, so it is done once a sample rather than once a group.
        for (var i = 0; i < frames; i++)
        {
            left[i] = T.Sum(sums[2 * i]);
            right[i] = T.Sum(sums[2 * i + 1]);
        }
    }

    private void Plan(Group<T> group, int index, long now)
    {
        // One tick more than the movement takes, to bring the slopes back to zero.
        var since = Tick.Start(now) - Tick.Frames;
        if (MovingUntil[index] < since && T.IsZero(group[Row.VibratoOctaves]))
            return;
        var tickEnd = unchecked((int)Tick.End(now));
        Planner<T>.PlanPitch(group, tickEnd);
        if (FormantsMovingUntil[index] >= since && !T.IsZero(group[Row.IsFormant]))
            FormantPlanner<T>.Plan(group, tickEnd, secondsPerFrame);
        Planner<T>.PlanLevel(group, tickEnd, (int)(Tick.End(now) - now));
    }

    private static void Sound(Group<T> group, T* wave, int frames)
    {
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
        group[Row.Phase] = T.AddBits(group[Row.Phase], T.MultiplyBits(group[Row.Step], T.FromBits(frames)));
    }
}
