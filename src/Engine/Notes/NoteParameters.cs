using static LiveScales.Engine.Notes.NoteParameter;

namespace LiveScales.Engine.Notes;

/// <summary>One note parameter, declared once for the engine, the checking of input and the manual.</summary>
internal sealed record NoteParameterInfo(NoteParameter Parameter, double Default, double Min,
    double Max, string Summary)
{
    /// <summary>As users write it: <c>vowelShift</c>.</summary>
    public string Name { get; } = char.ToLowerInvariant(Parameter.ToString()[0]) + Parameter.ToString()[1..];

    public bool IsWhole { get; init; }
}

internal static class NoteParameters
{
    /// <summary>An hour at the highest sample rate still fits a ramp's 32-bit count of frames.</summary>
    public const double LongestSeconds = 3600;

    public const int MostSingers = 256;

    /// <summary>In the order of <see cref="NoteParameter"/>.</summary>
    public static readonly NoteParameterInfo[] All =
    [
        new(Freq, 440, 1e-3, 1e9, "Pitch in Hz. Such a note ignores the tuning."),
        new(Key, 60, 0, 127, "Pitch as a key of the key map. A fraction lies between two keys."),
        new(Degree, 0, -1e6, 1e6,
            "Pitch as a degree of the scale, from 0 at the root. A fraction lies between two degrees."),
        new(Octave, 0, -64, 64, "Shifts the pitch by periods of the tuning; by 2/1 for a `freq` note."),
        new(Detune, 0, -24000, 24000, "Shifts the pitch by cents."),
        new(Portamento, 0.02, 0, LongestSeconds, "Seconds to reach a new pitch given to a sounding note."),
        new(Dur, 1, 0, 1e6, "Seconds until the note releases itself. With an `id`, 0 holds it until it is released."),
        new(Amp, 0.1, 0, 1000, "Linear level."),
        new(Velocity, 127, 1, 127, "Scales the level by (velocity / 127)²."),
        new(Pan, 0, -1, 1, "Place from left to right, at equal power."),
        new(Attack, 0.01, 0, LongestSeconds, "Seconds to rise to full level."),
        new(Decay, 0.1, 0, LongestSeconds, "Seconds to fall from full level to `level`."),
        new(Level, 1, 0, 1, "The level held until the release, as a share of `amp`."),
        new(Release, 0.2, 0, LongestSeconds, "Seconds to die away. Under 5 ms counts as 5 ms, which cannot click."),
        new(NoteParameter.Voice, 0, 0, Enum.GetValues<VoiceKind>().Length - 1,
            "`formant`, `sine`, `saw` or `loop`.") { IsWhole = true },
        new(Vowel, 0, 0, Vowels.Presets - 1,
            "A name from `sopranoA` to `bassU`, or its number. A fraction blends two."),
        new(VowelShift, 0, -100, 100, "Moves so many places round a, e, i, o, u within the register."),
        new(RegisterShift, 0, -4, 4, "Moves so many registers toward the bass."),
        new(VowelGlide, 0.08, 0, LongestSeconds, "Seconds for a sounding note to reach a new vowel."),
        new(Vibrato, 0, 0, 1200, "Depth of vibrato in cents, to either side."),
        new(VibratoRate, 5.5, 0, 100, "Vibrato in Hz."),
        new(Breath, 0, 0, 1, "Noise through the formants. At 1 it is as loud as the tone."),
        new(Unison, 1, 1, MostSingers,
            "How many singers take the note. Together they are as loud as one.") { IsWhole = true },
        new(Spread, 1, 0, 4, "How much the singers differ in pitch, vibrato, onset and place."),
        new(Reverb, 0, 0, 4, "How much is sent to the reverb."),
        new(Delay, 0, 0, 4, "How much is sent to the delay."),
        new(LevelEnv, 0, 0, 0,
            "A breakpoint envelope, by name, to replace attack, decay and level; or `none`.") { IsWhole = true },
        new(VowelEnv, 0, 0, 0,
            "A breakpoint envelope, by name, that adds to `vowelShift`; or `none`.") { IsWhole = true },
        new(PitchEnv, 0, 0, 0, "A breakpoint envelope, by name, that adds cents; or `none`.") { IsWhole = true },
        new(NoteParameter.Buffer, 0, 0, Loops.SampleBuffer.Slots - 1,
            "Loop voice: which buffer it plays. A missing one is silent.") { IsWhole = true },
        new(RootFreq, 0, 0, 1e5,
            "Loop voice: the recording's pitch in Hz, to play it in the tuning. With 0 the note's pitch is ignored."),
        new(Rate, 1, -1000, 1000,
            "Loop voice: frames for each sample, or with `rootFreq` a factor on the speed. Negative runs backwards."),
        new(StartPos, 0, 0, int.MaxValue, "Loop voice: the frame to start from."),
        new(StartLoop, 0, 0, int.MaxValue, "Loop voice: the loop's first frame."),
        new(EndLoop, int.MaxValue, 0, int.MaxValue,
            "Loop voice: the frame at which it wraps; by default the buffer's end."),
        new(LoopGate, 1, -1e9, 1e9,
            "Loop voice: falling to 0, as on release, it plays on to the end. Rising, it jumps to `startPos`."),
        new(Interpolation, 2, 0, 4, "Loop voice: 2 is linear, 4 is cubic, and anything else none.") { IsWhole = true },
        new(Crossfade, 0, 0, 60, "Loop voice: seconds of the recording over which the loop's ends are blended."),
        new(Id, 0, 0, int.MaxValue,
            "A number by which `/note/set` and `/note/release` find the note.") { IsWhole = true },
        new(Cut, 0, 0, int.MaxValue,
            "A group in which each new note stops the ones before; 0 for none.") { IsWhole = true },
        new(MidiOut, 0, 0, 2, "1 sends the note to MIDI out instead of a voice, and 2 to both.") { IsWhole = true },
    ];

    public static readonly string[] Names = Array.ConvertAll(All, info => info.Name);

    public static readonly string[] VoiceNames =
        Array.ConvertAll(Enum.GetNames<VoiceKind>(), name => name.ToLowerInvariant());

    public static NoteParameterInfo? Find(ReadOnlySpan<char> name)
    {
        foreach (var info in All)
        {
            if (name.Equals(info.Name, StringComparison.OrdinalIgnoreCase))
                return info;
        }
        return null;
    }
}
