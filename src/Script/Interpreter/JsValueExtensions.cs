using Jint.Native.Function;
using Jint.Runtime;
using LiveScales.Theory.Timing;
using LiveScales.Theory.Tunings;

namespace LiveScales.Script.Interpreter;

/// <summary>Reads a script's values strictly: a slip is an error with a name in it, never a silent NaN.</summary>
internal static class JsValueExtensions
{
    public static bool IsMissing(this JsValue value) => value is JsUndefined or JsNull;

    public static bool IsTrue(this JsValue value) => TypeConverter.ToBoolean(value);

    public static double ToNumber(this JsValue value, string name) =>
        value is JsNumber && double.IsFinite(value.AsNumber())
        ? value.AsNumber() : throw new InputException($"{name}: expected a number, not {value.Show()}");

    /// <summary>Reads a number in some unit, which may also be written as a pitch such as "3/2" or "A4".</summary>
    public static double ToPitch(this JsValue value, string name, PitchUnit unit)
    {
        if (value is not JsString || unit == PitchUnit.None)
            return value.ToNumber(name);

        var pitch = PitchReader.Read(value.ToString(), unit);
        if (PitchReader.ErrorOf(pitch, value.ToString(), unit) is { } error)
            throw new InputException($"{name}: {error}");

        // A pattern reads its pitches on every note, so a doubt would be told without end.
        if (pitch.Doubt is not null)
            throw new InputException($"{name}: {value.Show()} {pitch.Doubt}");
        return pitch.Value;
    }

    /// <summary>Reads a tempo in beats a second.</summary>
    public static double ToTempo(this JsValue value)
    {
        var tempo = value.ToNumber("tempo");
        if (tempo is < TempoLine.MinTempo or > TempoLine.MaxTempo)
            throw new InputException($"tempo: must be 0.01 to 100 beats a second, not {value.Show()}");
        return tempo;
    }

    public static JsValue[] ToList(this JsValue value, string name) =>
        value is JsArray items ? [.. items] : throw new InputException($"{name}: expected a list, not {value.Show()}");

    public static double[] ToNumbers(this JsValue value, string name) =>
        Array.ConvertAll(value.ToList(name), item => item.ToNumber(name));

    public static IEnumerable<KeyValuePair<string, JsValue>> Fields(this ObjectInstance fields) => fields
        .GetOwnPropertyKeys(Types.String).Select(key => KeyValuePair.Create(key.ToString(), fields.Get(key)));

    public static string Show(this JsValue value) => value switch
    {
        JsString => $"'{Spelling.Shorten(value.ToString())}'",
        JsArray items => $"a list of {items.Length}",
        Function => "a function",
        ObjectInstance and not ScriptObject => "an object",
        _ => value.ToString(),
    };
}
