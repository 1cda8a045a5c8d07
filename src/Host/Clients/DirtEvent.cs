using LiveScales.Engine.Parameters;
using LiveScales.Osc;

namespace LiveScales.Host.Clients;

/// <summary>The keys and values of a <c>/dirt/play</c> message.</summary>
internal readonly ref struct DirtEvent(OscReader pairs)
{
    private readonly OscReader pairs = pairs;

    public bool IsInPairs
    {
        get
        {
            for (var values = pairs; !values.AtEnd;)
            {
                if (!values.Next().IsText || !values.Next().Exists)
                    return false;
            }
            return true;
        }
    }

    /// <summary>Notes are keys of the key map, so they sound as in SuperDirt until the server is retuned.</summary>
    public (NoteParameter Source, double Value) Pitch
    {
        get
        {
            if (Number("freq"u8) is { } hz)
                return (CommonParameters.Freq, hz);
            if ((Number("degree"u8) ?? (Number("live"u8) > 0 ? Number("n"u8) ?? 0 : null)) is { } degree)
                return (CommonParameters.Degree, degree);

            // Tidal, which alone sends an id, counts notes from middle C; Strudel counts them as MIDI does.
            var firstKey = this["_id_"u8].Exists ? Theory.Tunings.Pitch.MiddleC : 0;
            var key = Number("midinote"u8) ?? Number("key"u8) ?? firstKey + Number("note"u8);
            return (CommonParameters.Key, key ?? Theory.Tunings.Pitch.MiddleC + (Number("n"u8) ?? 0));
        }
    }

    public OscValue this[ReadOnlySpan<byte> key]
    {
        get
        {
            for (var values = pairs; !values.AtEnd; values.Next())
            {
                if (values.Next().Bytes.SequenceEqual(key))
                    return values.Next();
            }
            return default;
        }
    }

    /// <summary>Null unless the key has a finite number.</summary>
    public double? Number(ReadOnlySpan<byte> key) =>
        this[key] is { IsNumber: true } value && double.IsFinite(value.Number) ? OscData.AsTyped(value) : null;
}
