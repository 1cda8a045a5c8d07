using LiveScales.Engine.Models.Pulse;
using LiveScales.Engine.Parameters;
using LiveScales.Live.ForeignClients;

namespace LiveScales.Live.Tidal;

/// <summary>Turns the keys that are not note parameters as they stand into those that are.</summary>
internal static class DirtTranslator
{
    private const double UsualAmp = 0.4;
    private const double GreatestGain = 2;
    private const double ShortestSeconds = 0.001;

    /// <summary>Completes a note that has the event's plain parameters. Those win over a translated key.</summary>
    public static void Translate(DirtEvent keys, DirtDialect dialect, in DirtPitch pitch, NoteSettings note)
    {
        if (!note.Has(CommonParameters.TuningStep))
            SetIfGiven(note, pitch.Source, pitch.Value);
        SetIfGiven(note, CommonParameters.Octave, pitch.Octaves);
        SetIfGiven(note, CommonParameters.Dur, Math.Max(SecondsOf(keys, dialect), ShortestSeconds));
        SetIfGiven(note, CommonParameters.Amp, AmpOf(keys) * GainOf(keys));
        SetIfGiven(note, CommonParameters.Pan, 2 * keys.Number("pan"u8) - 1);
        // The engine's groups belong to parts, and SuperDirt's to orbits, so DirtNotes does the cutting.
        SetIfGiven(note, CommonParameters.Cut, 0);
        if (!note.Has(CommonParameters.Reverb))
            SetIfGiven(note, CommonParameters.Reverb, keys.Number("room"u8));
        // Strudel's pw runs from a square at 0 to no pulse at 1.
        if (!note.Has(PulseParameters.Width))
            SetIfGiven(note, PulseParameters.Width, (1 - keys.Number("pw"u8)) / 2);
        if (dialect == DirtDialect.Strudel && !note.Has(CommonParameters.Level))
            SetIfGiven(note, CommonParameters.Level, StrudelLevelOf(keys));
    }

    public static double AmpOf(DirtEvent keys) => keys.Number("amp"u8) ?? UsualAmp;

    /// <summary>Gives the factor by which <c>gain</c> and <c>velocity</c> scale the level.</summary>
    public static double GainOf(DirtEvent keys) =>
        Math.Pow(Math.Clamp(keys.Number("gain"u8) ?? 1, 0, GreatestGain), 4)
        * Math.Clamp(keys.Number("velocity"u8) ?? 1, 0, 1);

    /// <summary>Strudel's <c>delta</c> has its <c>clip</c> and <c>duration</c> in it already.</summary>
    private static double SecondsOf(DirtEvent keys, DirtDialect dialect)
    {
        if (dialect != DirtDialect.Strudel && keys.Number("sustain"u8) is { } seconds)
            return seconds;
        return (keys.Number("delta"u8) ?? 1) * (keys.Number("legato"u8) ?? 1);
    }

    /// <summary>In Strudel a note that has a <c>decay</c> and no <c>sustain</c> decays to silence.</summary>
    private static double? StrudelLevelOf(DirtEvent keys)
    {
        if (keys.Number("sustain"u8) is { } level)
            return level;
        return keys["decay"u8].Exists ? 0 : null;
    }

    private static void SetIfGiven(NoteSettings note, NoteParameter parameter, double? value)
    {
        if (value is { } given)
            note[parameter] = ForeignControls.Clamp(parameter, given);
    }
}
