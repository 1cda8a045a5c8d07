using LiveScales.Theory.Lists;

namespace LiveScales.Script.Bindings;

/// <summary>Sending, printing and chance.</summary>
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
            call =>
            {
                var before = call.Runtime.Random;
                call.Runtime.Random = new Random((int)call.Number(0, 0));
                call.Runtime.Changes.OnFailure(() => call.Runtime.Random = before);
            }),
        new("Math.random", "(): number", "From 0 up to 1; it follows the seed.",
            call => call.Runtime.Random.NextDouble()),
        new("inf", ": number", "Infinity, as SuperCollider spells it.", _ => double.PositiveInfinity),
    ];

    public static void Send(Call call, string address, IEnumerable<JsValue> values)
    {
        var message = Message.Vetted(call.Runtime, address, values.Select(new DataBridge(call.Realm).ToData));
        call.Runtime.Changes.Do(() => call.Runtime.Scheduler.Send(message));
    }

    private static void Print(Call call) => call.Runtime.Stage.Print(
        string.Join(' ', call.Arguments.Select(new DataBridge(call.Realm).Describe).Select(Items.Text)));
}
