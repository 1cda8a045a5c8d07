using LiveScales.Engine.Parameters;

namespace LiveScales.Engine.Models.Loop;

/// <summary>These note parameters belong to the loop voice.</summary>
internal static class LoopParameters
{
    public static readonly NoteParameter Buffer = new(0, 0, SampleBuffer.Slots - 1,
        "Loop voice: which buffer it plays. A missing one is silent.")
    { IsWhole = true, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter RootFreq = new(0, 0, 1e5,
        "Loop voice: the recording's pitch in Hz, to play it in the tuning. With 0 it is the file's root key; "
        + "if it has none, the note's pitch is ignored.")
    { Unit = ParameterUnit.Hertz };

    public static readonly NoteParameter Rate = new(1, -1000, 1000,
        "Loop voice: frames for each sample, or with a root or `ownSpeed` a factor on the speed. "
        + "Negative runs backwards.");

    public static readonly NoteParameter StartPos = new(0, 0, int.MaxValue, "Loop voice: the frame to start from.")
    { Unit = ParameterUnit.Frames };

    public static readonly NoteParameter StartLoop = new(0, 0, int.MaxValue, "Loop voice: the loop's first frame.")
    { Unit = ParameterUnit.Frames };

    public static readonly NoteParameter EndLoop = new(int.MaxValue, 0, int.MaxValue,
        "Loop voice: the frame at which it wraps; by default the buffer's end. "
        + "While both ends have their defaults, the file's own loop is used.")
    { Unit = ParameterUnit.Frames };

    public static readonly NoteParameter LoopGate = new(1, -1e9, 1e9,
        "Loop voice: at 0, as on release, it plays on to the end without looping. Rising, it jumps to `startPos`.");

    public static readonly NoteParameter Interpolation = new(2, 0, 4,
        "Loop voice: 2 is linear, 4 is cubic, and anything else none.")
    { IsWhole = true };

    public static readonly NoteParameter Crossfade = new(0, 0, 60,
        "Loop voice: seconds of the recording over which the loop's ends are blended.")
    { UsualMax = 1, Unit = ParameterUnit.Seconds };

    public static readonly NoteParameter OneShot = new(0, 0, 1,
        "Loop voice: 1 plays the sound once to its end, however soon the note is released.")
    { IsWhole = true, Scope = ParameterScope.AtStart };

    public static readonly NoteParameter OwnSpeed = new(0, 0, 1,
        "Loop voice: 1 plays the sound at its recorded speed, whatever its sample rate and the note's pitch.")
    { IsWhole = true };
}
