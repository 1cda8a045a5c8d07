namespace LiveScales.Midi;

/// <summary>Turns a MIDI file's ticks into seconds, by the tempo changes that it has been given in order.</summary>
internal sealed class TickConverter
{
    private const int DefaultMicrosecondsPerBeat = 500_000;

    private readonly int? ticksPerBeat;
    private readonly List<long> changeTicks = [0];
    private readonly List<(double Seconds, double SecondsPerTick)> changes = [default];

    /// <param name="division">
    /// From the header: ticks in a beat or, with the top bit set, minus the frame rate and the ticks in a frame.
    /// </param>
    public TickConverter(int division)
    {
        if ((division & 0x8000) == 0)
        {
            ticksPerBeat = division;
            SetTempo(0, DefaultMicrosecondsPerBeat);
        }
        else
        {
            // 29 stands for drop-frame time code.
            var frameRate = -(sbyte)(division >> 8);
            changes[0] = (0, 1 / ((frameRate == 29 ? 30_000.0 / 1001 : frameRate) * (division & 0xFF)));
        }

        if (!double.IsFinite(changes[0].SecondsPerTick))
            throw new FormatException("its header gives a beat or frame no ticks");
    }

    public double SecondsAt(long tick)
    {
        var found = changeTicks.BinarySearch(tick);
        var change = found >= 0 ? found : ~found - 1;
        return changes[change].Seconds + (tick - changeTicks[change]) * changes[change].SecondsPerTick;
    }

    /// <summary>Changes the tempo from a tick on. It has no effect on a file that counts in frames.</summary>
    public void SetTempo(long tick, int microsecondsPerBeat)
    {
        if (ticksPerBeat is not { } ticks)
            return;

        if (tick > changeTicks[^1])
        {
            changes.Add((SecondsAt(tick), 0));
            changeTicks.Add(tick);
        }
        changes[^1] = (changes[^1].Seconds, microsecondsPerBeat / 1e6 / ticks);
    }
}
