using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Script.Time;
using LiveScales.Theory.Tunings;

namespace LiveScales.Script.Bindings;

/// <summary>Binds SuperCollider's Tuning class.</summary>
internal static class TuningBindings
{
    public static Builtin[] All =>
    [
        .. TuningCatalogue.Names.Select(name => new Builtin(
            $"Tuning.{name}", ": Tuning", $"The catalogue's {name} tuning.",
            call => Wrap(call, TuningCatalogue.Get(name)))),
        new("Tuning.et", "(steps = 12, octaveRatio = 2): Tuning", "An equal division.", call =>
        {
            var semitones = CatalogueBindings.Invoke(call.Realm, "tuning/et", call[0]).ToNumbers("steps");
            var period = Pitch.RatioToCents(call.Or(1, 2).ToPitch("octaveRatio", PitchUnit.Ratio));
            return Wrap(call,
                new Tuning($"ET{semitones.Length}", [.. semitones[1..].Select(s => s * period / 12), period]));
        }),
        new("Tuning.new", "(semitones?: number[] | string, octaveRatio = 2, name?: string): Tuning",
            "A tuning from semitones that start at 0, or by name; with neither, the live one.", call =>
            {
                var made = CatalogueBindings.Invoke(call.Realm, "tuning/new", call.Arguments);
                return Wrap(call, new Tuning(made.Get("name").ToString(), made.Get("scala_cents").ToNumbers("tuning")));
            }),
        new("Tuning.choose", "(size = 12): Tuning", "A catalogue tuning of a size at random, or null.", call =>
            CatalogueBindings.Invoke(call.Realm, "tuning/choose", call[0]) is JsString name
                ? Wrap(call, TuningCatalogue.Get(name.ToString())) : JsValue.Null),
        new("Tuning.directory", ": string[]", "The catalogue's names.",
            call => CatalogueBindings.Invoke(call.Realm, "tuning/directory")),
        Property("name", "string", "What it is called.", tuning => tuning.Name),
        Property("size", "number", "Its number of steps.", tuning => tuning.Size),
        Property("octaveRatio", "number", "The ratio at which it repeats.",
            tuning => Pitch.CentsToRatio(tuning.PeriodCents)),
        Property("cents", "number[]", "Its steps in cents, from 0.", tuning => tuning.CentsFromUnison),
        Property("semitones", "number[]", "Its steps in semitones, from 0.",
            tuning => tuning.CentsFromUnison.Select(cents => cents / 100)),
        Property("ratios", "number[]", "Its steps as ratios, from 1.",
            tuning => tuning.CentsFromUnison.Select(Pitch.CentsToRatio)),
        new("Tuning#as", "(type?: any): number[]", "Its semitones.", call => call.This.Get("semitones")),
        Builtin.Action("Tuning#use", "part?: Part | string", "Makes it the live tuning of main, or of another part.",
            call => Use(call, call.As<TuningObject>().Tuning, PartObject.NameOrNull(call[0]))),
    ];

    public static JsValue Wrap(BuiltinCall call, Tuning tuning) => new TuningObject(call.Realm, tuning);

    public static Tuning Read(JsValue value) => value switch
    {
        TuningObject given => given.Tuning,
        JsString name => TuningCatalogue.Get(name.ToString()),
        _ => throw new InputException($"tuning: expected a Tuning or its name, not {value.Show()}"),
    };

    public static void Use(BuiltinCall call, Tuning tuning, string? part) => ControlBindings.Send(
        call, PartPrefix.Join(part, "/tuning/cents"), StepList.Of(tuning).Select(cents => (JsValue)cents));

    private static Builtin Property(string name, string type, string summary, Func<Tuning, object> read) => new(
        $"Tuning#{name}", $": {type}", summary,
        call => new DataBridge(call.Realm).ToScript(read(call.As<TuningObject>().Tuning)));

    private sealed class TuningObject(Realm realm, Tuning tuning) : ScriptObject(realm, "Tuning")
    {
        public Tuning Tuning => tuning;

        public override string ToString() => $"Tuning({tuning.Name})";
    }
}
