namespace LiveScales.Midi;

/// <summary>Turns a MIDI file's ticks into seconds, as its tempo changes are met in order.</summary>
internal sealed class TickConverter
{
    private const int DefaultMicrosecondsPerBeat = 500_000;

    private readonly int? ticksPerBeat;
    private double secondsPerTick;
    private double changeSeconds;
    private long changeTick;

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
            secondsPerTick = 1 / ((frameRate == 29 ? 30_000.0 / 1001 : frameRate) * (division & 0xFF));
        }

        if (!double.IsFinite(secondsPerTick))
            throw new FormatException("its header gives a beat or frame no ticks");
    }

    public double SecondsAt(long tick) => changeSeconds + (tick - changeTick) * secondsPerTick;

    /// <summary>Changes the tempo from a tick on. It has no effect on a file that counts in frames.</summary>
    public void SetTempo(long tick, int microsecondsPerBeat)
    {
        if (ticksPerBeat is not { } ticks)
            return;
        changeSeconds = SecondsAt(tick);
        changeTick = tick;
        secondsPerTick = microsecondsPerBeat / 1e6 / ticks;
    }
}
