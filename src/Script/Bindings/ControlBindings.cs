using LiveScales.Script.Interpreter;
using LiveScales.Theory.Lists;

namespace LiveScales.Script.Bindings;

/// <summary>Binds sending, printing and the seed of chance.</summary>
internal static class ControlBindings
{
    public static Builtin[] All =>
    [
        Builtin.Action("send", "address: string, ...args: any[]",
            "Sends to a control address. A list is spread, and an object becomes NAME VALUE pairs.",
            call => Send(call, call[0].ToString(), call.Arguments.Skip(1))),
        Builtin.Action("print", "...values: any[]", "Prints values on the server's terminal.", Print),
        Builtin.Action("console.log", "...values: any[]", "The same as print.", Print),
        Builtin.Action("seed", "n: number", "Restarts all chance from a number, so that what follows is repeatable.",
            call => Seed(call.Context, (int)call.Number(0, 0))),
        new("Math.random", "(): number", "From 0 up to 1; it follows the seed.",
            call => call.Context.Random.NextDouble()),
        new("inf", ": number", "Infinity, as SuperCollider spells it.", _ => double.PositiveInfinity),
    ];

    public static void Send(BuiltinCall call, string address, IEnumerable<JsValue> values)
    {
        var data = values.Select(new DataBridge(call.Realm).ToArgument);
        var message = MessageEncoder.EncodeChecked(call.Context, address, data);
        var kind = call.Context.Server.ChangesState(address) ? EffectKinds.Settings : EffectKinds.Playing;
        call.Context.Changes.Do(() => call.Context.Scheduler.Send(message), kind);
    }

    private static void Seed(ScriptContext context, int seed)
    {
        var random = context.SeededRandom;
        var partRandoms = context.PartChance.Randoms;
        context.SeededRandom = new Random(seed);
        context.PartChance.Randoms = new PartRandoms(seed);
        context.Changes.OnFailure(() => context.SeededRandom = random);
        context.Changes.OnFailure(() => context.PartChance.Randoms = partRandoms);
    }

    private static void Print(BuiltinCall call) => call.Context.Print(
        string.Join(' ', call.Arguments.Select(new DataBridge(call.Realm).Describe).Select(Items.Text)));
}
