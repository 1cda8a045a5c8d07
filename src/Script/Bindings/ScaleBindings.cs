using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Script.Time;
using LiveScales.Theory.Tunings;

namespace LiveScales.Script.Bindings;

/// <summary>Binds SuperCollider's Scale class, and Putnam's of the same name.</summary>
internal static class ScaleBindings
{
    private const string InTuning = "tuning?: Tuning | string";

    public static Builtin[] All =>
    [
        .. ScaleCatalogue.Names.Select(name => new Builtin($"Scale.{name}", $"({InTuning}): Scale",
            $"The {name} scale, in equal steps unless a tuning is given.", call => Named(call, name, call[0]))),
        new("Scale.new", $"(degrees?: number[], pitchesPerOctave = 12, {InTuning}): any",
            "A scale from steps of a tuning. With no arguments, Putnam's step ratios: Scale.new().maj().",
            call => call.Arguments is [] ? call.Realm.Owner("steps") : Make(
                call, "custom", WholeNumbers(call, call[0]), WholeNumbers(call, call.Or(1, 12))[0], call[2])),
        new("Scale.choose", $"(size = 7, pitchesPerOctave = 12, {InTuning}): Scale",
            "A named scale at random, or null.",
            call => CatalogueBindings.Invoke(call.Realm, "mode/choose", call[0], call[1]) is JsString name
                ? Named(call, name.ToString(), call[2]) : JsValue.Null),
        new("Scale.directory", ": string[]", "The catalogue's names.",
            call => CatalogueBindings.Invoke(call.Realm, "mode/directory")),
        Property("name", "string", "What it is called.", scale => scale.Name),
        Property("size", "number", "Its number of degrees.", scale => scale.Degrees.Length),
        Property("degrees", "number[]", "Its steps of the tuning.", scale => scale.Degrees),
        Property("pitchesPerOctave", "number", "The size of its tuning.", scale => scale.Tuning.Size),
        Property("semitones", "number[]", "Its pitches in semitones.", scale => scale.Semitones),
        Property("cents", "number[]", "Its pitches in cents.", scale => scale.Semitones.Select(s => 100 * s)),
        Property("ratios", "number[]", "Its pitches as ratios.",
            scale => scale.Semitones.Select(s => Math.Pow(2, s / 12))),
        new("Scale#tuning", ": Tuning", "Its tuning.",
            call => TuningBindings.Wrap(call, call.As<ScaleObject>().Tuning)),
        new("Scale#degreeToFreq", "(degree: number, rootFreq = 261.6255653, octave = 0): number", "A degree in Hz.",
            DegreeToFreq),
        Builtin.Action("Scale#use", "part?: Part | string",
            "Makes it and its tuning the live ones of main, or of another part.",
            call => Use(call, call.As<ScaleObject>(), PartObject.NameOrNull(call[0]))),
    ];

    public static void Use(BuiltinCall call, ScaleObject scale, string? part)
    {
        TuningBindings.Use(call, scale.Tuning, part);
        ControlBindings.Send(call, PartPrefix.Join(part, "/scale/set"), [scale.Get("degrees")]);
    }

    private static JsValue DegreeToFreq(BuiltinCall call)
    {
        var scale = call.As<ScaleObject>();
        var (periods, step) = Pitch.Split(WholeNumbers(call, call[0])[0], scale.Degrees.Length);
        var rootHz = call.Number(1, Pitch.MiddleCHz);
        var cents = 100 * scale.Semitones[step] + (periods + call.Number(2, 0)) * scale.Tuning.PeriodCents;
        return rootHz * Pitch.CentsToRatio(cents);
    }

    private static ScaleObject Named(BuiltinCall call, string name, JsValue tuning)
    {
        var named = ScaleCatalogue.Get(name);
        if (!named.TakesEveryStep || tuning.IsMissing())
            return Make(call, name, [.. named.Degrees], named.PitchesPerOctave, tuning);
        var size = TuningBindings.Read(tuning).Size;
        return Make(call, name, [.. Enumerable.Range(0, size)], size, tuning);
    }

    private static ScaleObject Make(BuiltinCall call, string name, int[] degrees, int size, JsValue given)
    {
        var tuning = given.IsMissing() ? Tuning.Equal(size) : TuningBindings.Read(given);
        return tuning.Size == size ? new ScaleObject(call.Realm, name, degrees, tuning)
            : throw new InputException($"tuning: the scale needs {size} steps, and {tuning.Name} has {tuning.Size}");
    }

    private static int[] WholeNumbers(BuiltinCall call, JsValue value) =>
        Theory.Catalogue.DataType.Convert<int[]>(new DataBridge(call.Realm).ToData(value)) is [_, ..] numbers
            ? numbers : throw new InputException("expected whole numbers, not an empty list");

    private static Builtin Property(string name, string type, string summary, Func<ScaleObject, object> read) =>
        new($"Scale#{name}", $": {type}", summary,
            call => new DataBridge(call.Realm).ToScript(read(call.As<ScaleObject>())));
}
