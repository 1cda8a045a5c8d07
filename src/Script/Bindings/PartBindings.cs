using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Script.Time;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Script.Bindings;

/// <summary>Binds the object that stands for a part. Its handlers are in <see cref="HandlerBindings"/>.</summary>
internal static class PartBindings
{
    private const string Strip = "{ level?: number, pan?: number, mute?: boolean | number, solo?: boolean | number, "
        + "reverb?: number, delay?: number, out?: number }";

    private const string Zone = "{ low?: number, high?: number, channel?: number, port?: string }";

    public static Builtin[] All =>
    [
        new Builtin("part", "(name: string): Part", "The part of that name, which is added if need be.", Add)
            .Inherited(),
        new("Part#name", ": string", "What it is called.", call => NameOf(call))
        {
            Setter = _ => throw new InputException("a part cannot be renamed"),
        },
        new("Part#tuning", ": Tuning", "Its live tuning. Setting it retunes this part alone.",
            call => TuningBindings.Wrap(call, TuningOf(LiveOf(call))))
        {
            Setter = call => TuningBindings.Use(call, TuningBindings.Read(call[0]), NameOf(call)),
        },
        new("Part#scale", ": Scale", "Its live scale. Setting it gives the part that scale and its tuning.", GetScale)
        {
            Setter = SetScale,
        },
        Chained("send", "address: string, ...args: any[]", "Sends to one of its addresses, such as /tuning/edo.",
            call => Send(call, OwnAddress(call), call.Arguments.Skip(1))),
        Chained("set", "parameters: Keys", "Sets its defaults, for later notes and those that are sounding.",
            call => Send(call, "/set", call.Arguments)),
        Chained("mix", $"strip: {Strip}", "Sets its strip of the mixer.", call => Send(call, "/mix", call.Arguments)),
        Chained("keys", $"zone?: {Zone} | null", "Sets the zone of keys that plays it, or with null takes that away.",
            SetZone),
        Chained("follow", "", "Has it use the tuning and scale of main again.", call => Send(call, "/follow")),
        new("Part#play", $"(noteOrPattern?: any, {PlayBindings.When}): any",
            "Plays a pattern in it, and gives the Player. An object is one note of /note/play, with dur in seconds.",
            Play),
        Builtin.Action("Part#remove", "", "Removes it, and releases its notes. Its patterns count on in silence.",
            call => ControlBindings.Send(call, "/parts/remove", [NameOf(call)])),
    ];

    /// <summary>Declares a method that gives the part back, so that one line can set it up.</summary>
    private static Builtin Chained(string name, string parameters, string summary, Action<BuiltinCall> act) =>
        new($"Part#{name}", $"({parameters}): Part", summary, call =>
        {
            act(call);
            return call.This;
        });

    private static string NameOf(BuiltinCall call) => call.As<PartObject>().Name;

    private static void Send(BuiltinCall call, string address, params IEnumerable<JsValue> values) =>
        ControlBindings.Send(call, PartPrefix.Join(NameOf(call), address), values);

    private static PartObject Add(BuiltinCall call)
    {
        var name = PartObject.NameOf(call[0], "name");
        var context = call.Context;
        var message = MessageEncoder.EncodeChecked(context, "/parts/add", [name]);
        context.Changes.Do(() => context.Scheduler.SendEarlyToo(message), EffectKinds.Parts);
        return new PartObject(call.Realm, name);
    }

    private static string OwnAddress(BuiltinCall call)
    {
        var address = call[0].ToString();
        if (address is not ['/', _, ..])
            throw new InputException("address: must start with /");
        return address;
    }

    private static void SetZone(BuiltinCall call)
    {
        if (call[0].IsNull())
            Send(call, "/keys/off");
        else
            Send(call, "/keys", call.Arguments);
    }

    private static JsValue Play(BuiltinCall call)
    {
        var part = call.As<PartObject>();
        if (call.Arguments is [] || call[0] is JsObject)
        {
            RequireOneNote(call[0]);
            Send(call, "/note/play", call.Arguments.Take(1));
            return JsValue.Undefined;
        }
        if (!call[0].IsObject() || call[0] is JsArray or (ScriptObject and not Pattern))
            throw new InputException($"expected a pattern, or a note such as {{ degree: 0 }}, not {call[0].Show()}");
        return PlayBindings.Play(call, EventPatternBindings.InPart(call, call[0], part), when: call[1]);
    }

    private static void RequireOneNote(JsValue note)
    {
        if (note is not JsObject fields)
            return;
        foreach (var (key, value) in fields.Fields())
        {
            if (value is JsArray or Pattern)
                throw new InputException($"{key}: one note cannot take {value.Show()}; put the keys in a Pbind");
        }
    }

    private static LiveState LiveOf(BuiltinCall call) =>
        call.Context.Server.LiveOf(NameOf(call)) ?? throw new InputException("the server has not reported its tuning");

    private static Tuning TuningOf(LiveState live) => new(live.Name, [.. live.TuningCents]);

    private static ScaleObject GetScale(BuiltinCall call)
    {
        var live = LiveOf(call);
        return new ScaleObject(call.Realm, "live", live.ScaleSteps, TuningOf(live));
    }

    private static void SetScale(BuiltinCall call)
    {
        if (call[0] is not ScaleObject scale)
            throw new InputException($"expected a Scale such as Scale.dorian(), not {call[0].Show()}");
        ScaleBindings.Use(call, scale, NameOf(call));
    }
}
