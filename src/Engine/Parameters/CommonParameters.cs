namespace LiveScales.Engine.Parameters;

/// <summary>These note parameters mean the same whichever voice model plays the note.</summary>
internal static class CommonParameters
{
    /// <summary>An hour at the highest sample rate still fits a ramp's 32-bit count of frames.</summary>
    public const double LongestSeconds = 3600;

    public const int MostUnisonMembers = 256;

    private static readonly Smoothing ByPortamento = new(0, SetBy: nameof(Portamento));

    public static readonly NoteParameter Freq = new(440, 1e-3, 1e9, "Pitch in Hz. Such a note ignores the tuning.")
    { IsPitch = true, Unit = ParameterUnit.Hertz, Smoothing = ByPortamento };

    public static readonly NoteParameter Key = new(60, 0, 127,
        "Pitch as a key of the key map. A fraction lies between two keys.")
    { IsPitch = true, Unit = ParameterUnit.Keys, Smoothing = ByPortamento };

    public static readonly NoteParameter Degree = new(0, -1e6, 1e6,
        "Pitch as a degree of the scale, from 0 at the root. A fraction lies between two degrees.")
    { IsPitch = true, Unit = ParameterUnit.Degrees, Smoothing = ByPortamento };

    public static readonly NoteParameter TuningStep = new(0, -1e6, 1e6,
        "Pitch as a step of the tuning, from 0 at the root. It reaches the steps that 128 keys cannot.")
    { IsPitch = true, Smoothing = ByPortamento };

    public static readonly NoteParameter Octave = new(0, -64, 64,
        "Shifts the pitch by periods of the tuning; by 2/1 for a `freq` note.")
    { Unit = ParameterUnit.Periods, Smoothing = ByPortamento };

    public static readonly NoteParameter Detune = new(0, -24000, 24000, "Shifts the pitch by cents.")
    { Unit = ParameterUnit.Cents, Smoothing = ByPortamento };

    public static readonly NoteParameter DetuneHz = new(0, -24000, 24000,
        "Shifts the pitch by hertz, so that it beats at the same rate on every note.")
    { Unit = ParameterUnit.Hertz, Smoothing = ByPortamento };

    public static readonly NoteParameter Portamento = new(0.02, 0, LongestSeconds,
        "Seconds to reach a new pitch given to a sounding note.")
    { UsualMax = 1, Unit = ParameterUnit.Seconds };

    public static readonly NoteParameter Dur = new(1, 0, 1e6,
        "Seconds until the note releases itself. With an `id`, 0 holds it until it is released.")
    { Unit = ParameterUnit.Seconds, Scope = ParameterScope.AtStart };

    public static readonly NoteParameter Amp = new(0.1, 0, 1000, "Linear level.")
    { UsualMax = 1, Unit = ParameterUnit.Gain, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Velocity = new(127, 1, 127, "Scales the level by (velocity / 127)².")
    { Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Pan = new(0, -1, 1, "Place from left to right, at equal power.")
    { Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Attack = new(0.01, 0, LongestSeconds, "Seconds to rise to full level.")
    { UsualMax = 2, Unit = ParameterUnit.Seconds };

    public static readonly NoteParameter Decay = new(0.1, 0, LongestSeconds,
        "Seconds to fall from full level to `level`.")
    { UsualMax = 2, Unit = ParameterUnit.Seconds };

    public static readonly NoteParameter Level = new(1, 0, 1, "The level held until the release, as a share of `amp`.")
    { Unit = ParameterUnit.Gain, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Release = new(0.2, 0, LongestSeconds,
        "Seconds to die away. Under 5 ms counts as 5 ms, which cannot click.")
    { UsualMax = 4, Unit = ParameterUnit.Seconds };

    /// <summary>
    /// The registry of models completes this parameter's range and summary. Its smoothing is the time in which a
    /// sounding note dips to silence for the change.
    /// </summary>
    public static readonly NoteParameter Voice = new(0, 0, 0, "")
    { IsWhole = true, Choices = ChoiceKind.Voices, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Vibrato = new(0, 0, 1200, "Depth of vibrato in cents, to either side.")
    { UsualMax = 100, Unit = ParameterUnit.Cents, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter VibratoRate = new(5.5, 0, 100, "Vibrato in Hz.")
    { UsualMax = 12, Unit = ParameterUnit.Hertz };

    public static readonly NoteParameter Unison = new(1, 1, MostUnisonMembers,
        "How many singers take the note. Together they are as loud as one.")
    { UsualMax = 16, IsWhole = true, Scope = ParameterScope.AtStart };

    public static readonly NoteParameter Spread = new(1, 0, 4,
        "How much the singers differ in pitch, vibrato, onset and place.")
    { Scope = ParameterScope.AtStart };

    public static readonly NoteParameter Reverb = new(0, 0, 4, "How much is sent to the reverb.")
    { UsualMax = 1, Unit = ParameterUnit.Gain, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Delay = new(0, 0, 4, "How much is sent to the delay.")
    { UsualMax = 1, Unit = ParameterUnit.Gain, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter LevelEnv = new(0, 0, 0,
        "A breakpoint envelope, by name, to replace attack, decay and level; or `none`.")
    { IsWhole = true, Choices = ChoiceKind.Envelopes, Scope = ParameterScope.AtStart };

    /// <summary>This envelope runs under every model, so it keeps its place when a note changes model.</summary>
    public static readonly NoteParameter VowelEnv = new(0, 0, 0,
        "A breakpoint envelope, by name, that adds to `vowelShift`; or `none`.")
    { IsWhole = true, Choices = ChoiceKind.Envelopes, Scope = ParameterScope.AtStart };

    public static readonly NoteParameter PitchEnv = new(0, 0, 0,
        "A breakpoint envelope, by name, that adds cents; or `none`.")
    { IsWhole = true, Choices = ChoiceKind.Envelopes, Scope = ParameterScope.AtStart };

    public static readonly NoteParameter Id = new(0, 0, int.MaxValue,
        "A number by which `/note/set` and `/note/release` find the note.")
    { IsWhole = true, Scope = ParameterScope.OneNote };

    public static readonly NoteParameter Cut = new(0, 0, int.MaxValue,
        "A group in which each new note stops its part's earlier ones; 0 for none.")
    { IsWhole = true };

    public static readonly NoteParameter MidiOut = new(0, 0, 2,
        "1 sends the note to MIDI out instead of a voice, and 2 to both.")
    { IsWhole = true, Scope = ParameterScope.AtStart };

    public static readonly NoteParameter PressureSwell = new(0, 0, 1,
        "At 1, full pressure on a key swells any strike to the level of the hardest. At 0 it doubles the level.")
    { Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Part = new(0, 0, 0, "The part that plays the note, by name.")
    { IsWhole = true, Choices = ChoiceKind.Parts, Scope = ParameterScope.OneNote };
}
