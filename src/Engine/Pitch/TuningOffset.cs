namespace LiveScales.Engine.Pitch;

/// <summary>
/// MIDI can move a channel away from the tuning by each of these, and they add up. All but one are in cents.
/// </summary>
internal enum TuningOffset
{
    MasterFine,
    MasterCoarse,
    Fine,
    Coarse,
    KeyShift,

    /// <summary>GS and XG detune a part by a number of Hz, so that it beats at one rate on every key.</summary>
    DetuneHz,

    /// <summary>The scale tuning of GS and XG moves one of the twelve keys in every octave.</summary>
    PitchClass,
}
