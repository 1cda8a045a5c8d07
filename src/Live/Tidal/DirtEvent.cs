using LiveScales.Engine.Parameters;
using LiveScales.Osc;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Tidal;

/// <summary>The keys and values of a <c>/dirt/play</c> message.</summary>
internal readonly ref struct DirtEvent(OscReader pairs)
{
    private readonly OscReader pairs = pairs;

    public bool IsInPairs
    {
        get
        {
            var values = pairs;
            while (!values.AtEnd)
            {
                var key = values.Next();
                var value = values.Next();
                if (!key.IsText || !value.Exists)
                    return false;
            }
            return true;
        }
    }

    /// <summary>The value of a key, which does not exist if the event has no such key.</summary>
    public OscValue this[ReadOnlySpan<byte> key]
    {
        get
        {
            var values = pairs;
            while (!values.AtEnd)
            {
                var name = values.Next();
                var value = values.Next();
                if (name.Bytes.SequenceEqual(key))
                    return value;
            }
            return default;
        }
    }

    /// <summary>Gives a key's value if that is a finite number, and otherwise null.</summary>
    public double? Number(ReadOnlySpan<byte> key) =>
        this[key] is { IsNumber: true } value && double.IsFinite(value.Number) ? OscData.AsTyped(value) : null;

    /// <summary>Notes are keys of the key map, so they sound as in SuperDirt until the server is retuned.</summary>
    public (NoteParameter Source, double Value) ReadPitch()
    {
        if (Number("freq"u8) is { } hz)
            return (CommonParameters.Freq, hz);
        if (Number("degree"u8) is { } degree)
            return (CommonParameters.Degree, degree);
        if (Number("live"u8) > 0)
            return (CommonParameters.Degree, Number("n"u8) ?? 0);

        // Tidal, which alone sends an id, counts notes from middle C; Strudel counts them as MIDI does.
        var firstKey = this["_id_"u8].Exists ? Pitch.MiddleC : 0;
        var key = Number("midinote"u8) ?? Number("key"u8) ?? firstKey + Number("note"u8);
        return (CommonParameters.Key, key ?? Pitch.MiddleC + (Number("n"u8) ?? 0));
    }
}
