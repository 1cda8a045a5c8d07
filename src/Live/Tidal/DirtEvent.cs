using LiveScales.Osc;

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

    /// <summary>Says whether the keys are in alphabetical order, in which Tidal always sends them.</summary>
    public bool IsSorted
    {
        get
        {
            var values = pairs;
            ReadOnlySpan<byte> previous = [];
            while (!values.AtEnd)
            {
                var key = values.Next().Bytes;
                if (key.SequenceCompareTo(previous) < 0)
                    return false;
                previous = key;
                values.Next();
            }
            return true;
        }
    }

    /// <summary>Says whether the first key is <c>cps</c>, as it always is from Strudel.</summary>
    public bool BeginsWithCps
    {
        get
        {
            var values = pairs;
            return values.Next().Bytes.SequenceEqual("cps"u8);
        }
    }

    /// <summary>Says whether the key <c>live</c> asks for degrees of the server's scale.</summary>
    public bool IsLive => Number("live"u8) > 0;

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
}
