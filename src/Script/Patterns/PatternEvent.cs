using LiveScales.Script.Interpreter;
using LiveScales.Theory.Tunings;

namespace LiveScales.Script.Patterns;

/// <summary>Reads a script's object as a SuperCollider event: named values, with defaults for those left out.</summary>
internal sealed class PatternEvent(Dictionary<string, JsValue> values)
{
    /// <summary>These keys are worked out by the player. All others go to the voice as they are.</summary>
    public static readonly IReadOnlySet<string> OwnKeys = new HashSet<string>
    {
        "scale", "degree", "mtranspose", "gtranspose", "ctranspose", "root", "octave", "stepsPerOctave",
        "octaveRatio", "note", "midinote", "key", "freq", "harmonic", "detune", "cents", "db", "amp", "dur", "delta",
        "stretch", "legato", "sustain", "strum", "timingOffset", "tempo", "type", "address", "args", "mono",
        "tuningStep",
    };

    public const int MaxChordSize = 1024;

    public Dictionary<string, JsValue> Values => values;

    /// <summary>Gets the beats until the next event.</summary>
    public double Delta => NotNegative(Has("delta") ? Number("delta") : Number("dur", 1) * Number("stretch", 1), "dur");

    /// <summary>Gets the beats until the note is released.</summary>
    public double Sustain => NotNegative(
        Has("sustain") ? Number("sustain") : Number("dur", 1) * Number("legato", 0.8) * Number("stretch", 1),
        "sustain");

    public bool IsRest => values.Values.Any(value => value is Rest || IsRestWord(value));

    /// <summary>Counts the messages that the event may send: one for each note of a chord.</summary>
    public int MessageCount
    {
        get
        {
            if (IsRest)
                return 0;
            return Has("address") ? 1 : Notes().Count();
        }
    }

    /// <summary>Gets the name of the part of one note, or null if it names none.</summary>
    public string? Part => Has(PartObject.Key) ? PartObject.NameOf(this[PartObject.Key], PartObject.Key) : null;

    public JsValue this[string key] => values.GetValueOrDefault(key, JsValue.Undefined);

    /// <summary>
    /// Reads a value as an event. A bare number is a wait, so that a generator can act, yield some beats, and act
    /// again.
    /// </summary>
    public static PatternEvent From(Realm realm, JsValue value) => value switch
    {
        Rest => new(new() { ["dur"] = value }),
        JsNumber => new(new() { ["dur"] = new Rest(realm, value.AsNumber()) }),
        JsObject fields => new(fields.Fields().Where(field => !field.Value.IsMissing()).ToDictionary()),
        _ => throw new InputException($"expected an event such as Pbind gives, not {value.Show()}"),
    };

    public static bool IsRestWord(JsValue value) => value is JsString && value.ToString() == "rest";

    public bool Has(string key) => values.ContainsKey(key);

    public double Number(string key, double fallback = 0)
    {
        if (!values.TryGetValue(key, out var value))
            return fallback;
        return value is Rest rest ? rest.Beats : value.ToPitch(key, PitchUnitOf(key));
    }

    public JsObject ToObject(Realm realm)
    {
        var result = new JsObject(realm.Engine);
        foreach (var (key, value) in values)
            result.Set(key, value);
        return result;
    }

    /// <summary>Gives one event for each note of a chord. Shorter lists cycle.</summary>
    public IEnumerable<PatternEvent> Notes()
    {
        var chords = values.Where(pair => pair is { Value: JsArray, Key: not "scale" })
            .Select(pair => (pair.Key, Items: pair.Value.AsArray())).ToList();
        if (chords is [])
            return [this];
        var size = chords.Exists(chord => chord.Items.Length == 0) ? 0 : (int)chords.Max(chord => chord.Items.Length);
        if (size > MaxChordSize)
            throw new InputException($"a chord of {size} notes; the limit is {MaxChordSize}");
        return Enumerable.Range(0, size).Select(i =>
        {
            var note = new Dictionary<string, JsValue>(values);
            foreach (var (key, items) in chords)
                note[key] = items[(uint)i % items.Length];
            return new PatternEvent(note);
        });
    }

    private static PitchUnit PitchUnitOf(string key) => key switch
    {
        "freq" => PitchUnit.Hertz,
        "key" or "midinote" => PitchUnit.Key,
        "cents" => PitchUnit.Cents,
        "harmonic" or "octaveRatio" => PitchUnit.Ratio,
        _ => PitchUnit.None,
    };

    private static double NotNegative(double beats, string key) =>
        beats is >= 0 and < 1e9 ? beats : throw new InputException($"{key}: must be at least 0, and finite");
}
