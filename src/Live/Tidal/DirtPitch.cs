using LiveScales.Engine.Parameters;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Tidal;

/// <summary>
/// This is the pitch of an event. Notes are keys of the key map, so they sound as in SuperDirt until the server is
/// retuned.
/// </summary>
/// <param name="Source">The note parameter that gives the pitch.</param>
/// <param name="Value">That parameter's value.</param>
/// <param name="Octaves">The periods by which the pitch is shifted, or null to leave that to the part.</param>
/// <param name="Doubt">Why the pitch may not be the one that was meant, or null.</param>
internal readonly record struct DirtPitch(NoteParameter Source, double Value, double? Octaves, string? Doubt = null)
{
    /// <summary>
    /// A <c>note</c> under this counts from middle C whoever sends it. As a MIDI note it would be under 33 Hz.
    /// </summary>
    public const int LowestMidiNote = 24;

    private const int MiddleOctave = 5;

    private const string NoteBesideDegree = "with live 1, n is the degree, and the note beside it is ignored";
    private const string MidiNoteAsDegree = "with live 1, note is a degree of the scale from 0, and not a MIDI note";
    private const string KeyDespiteLive = "live 1 needs a number in n or note; this note plays as a key";

    public static DirtPitch Read(DirtEvent keys, DirtDialect dialect)
    {
        if (keys.Number("freq"u8) is { } hz)
            return new(CommonParameters.Freq, hz, dialect == DirtDialect.Strudel ? keys.Number("octave"u8) : null);
        if (keys.Number("degree"u8) is { } degree)
            return new(CommonParameters.Degree, degree, OctavesFromMiddle(keys));
        return keys.IsLive ? ReadLive(keys, dialect) : ReadKey(keys, dialect);
    }

    private static DirtPitch ReadLive(DirtEvent keys, DirtDialect dialect)
    {
        var octaves = OctavesFromMiddle(keys);
        if (keys.Number("n"u8) is { } degree)
            return new(CommonParameters.Degree, degree, octaves, keys["note"u8].Exists ? NoteBesideDegree : null);
        if (keys.Number("note"u8) is { } note)
        {
            var mayBeMidiNote = dialect != DirtDialect.Tidal && note >= LowestMidiNote;
            return new(CommonParameters.Degree, note, octaves, mayBeMidiNote ? MidiNoteAsDegree : null);
        }
        if (keys["midinote"u8].Exists || keys["key"u8].Exists)
            return ReadKey(keys, dialect) with { Doubt = KeyDespiteLive };
        return new(CommonParameters.Degree, 0, octaves);
    }

    private static DirtPitch ReadKey(DirtEvent keys, DirtDialect dialect)
    {
        var isStrudel = dialect == DirtDialect.Strudel;
        if (keys.Number("midinote"u8) is { } midiNote)
        {
            // Strudel has already put a name such as "e" into the octave that was given, but not one such as "e3".
            var nameHasOctave = keys["note"u8] is { IsText: true, Bytes: [.., >= (byte)'0' and <= (byte)'9'] };
            return new(CommonParameters.Key, midiNote, isStrudel && nameHasOctave ? keys.Number("octave"u8) : null);
        }
        if (keys.Number("key"u8) is { } key)
            return new(CommonParameters.Key, key, OctavesFromMiddle(keys));
        if (keys.Number("note"u8) is { } note and >= LowestMidiNote && dialect != DirtDialect.Tidal)
            return new(CommonParameters.Key, note, isStrudel ? keys.Number("octave"u8) ?? 0 : OctavesFromMiddle(keys));

        var fromMiddleC = keys.Number("note"u8) ?? keys.Number("n"u8) ?? 0;
        return new(CommonParameters.Key, Pitch.MiddleC + fromMiddleC, OctavesFromMiddle(keys));
    }

    private static double OctavesFromMiddle(DirtEvent keys) => (keys.Number("octave"u8) ?? MiddleOctave) - MiddleOctave;
}
