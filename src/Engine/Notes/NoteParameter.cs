namespace LiveScales.Engine.Notes;

/// <summary>Everything that can be said about a note. <see cref="NoteParameters"/> declares each one.</summary>
internal enum NoteParameter
{
    Freq,
    Key,
    Degree,
    Octave,
    Detune,
    Portamento,
    Dur,
    Amp,
    Velocity,
    Pan,
    Attack,
    Decay,
    Level,
    Release,
    Voice,
    Vowel,
    VowelShift,
    RegisterShift,
    VowelGlide,
    Vibrato,
    VibratoRate,
    Breath,
    Unison,
    Spread,
    Reverb,
    Delay,
    LevelEnv,
    VowelEnv,
    PitchEnv,
    Buffer,
    RootFreq,
    Rate,
    StartPos,
    StartLoop,
    EndLoop,
    LoopGate,
    Interpolation,
    Crossfade,
    Id,
    Cut,
    MidiOut,
    Count,
}

internal enum VoiceKind
{
    Formant,
    Sine,
    Saw,
    Loop,
}

/// <summary>Which of a note's two destinations it goes to.</summary>
internal enum MidiRouting
{
    VoiceOnly,
    MidiOnly,
    Both,
}
