using LiveScales.Script.Patterns;
using LiveScales.Script.Time;

namespace LiveScales.Script.Bindings;

/// <summary>Starting, stopping and replacing patterns.</summary>
internal static class PlayBindings
{
    private const string When = "(when?: number | { quant?: number, phase?: number })";

    public static Builtin[] All =>
    [
        .. "Pattern Generator GeneratorFunction".Split(' ').Select(type => new Builtin(
            $"{type}#play", $"{When}: Player", "Plays it from the next beat, or the next multiple of quant beats.",
            call => Play(call, Pattern.From(call.Realm, call.This), Quant(call) ?? 1, Phase(call)))),
        Builtin.Action("Player#stop", "quant = 0", "Stops it now, or at the next multiple of quant beats.",
            call => Stop(call, call.As<Playing>().Player.StopAt)),
        new("Pdef", "(name: string, pattern?: any): Definition",
            "A named pattern. Giving it a new one while it plays swaps them at the next bar.", Define),
        new("Definition#play", $"{When}: any", "Plays it from the next bar, unless it is playing.", call =>
        {
            var definition = call.As<Pdef>().Definition;
            var quant = Quant(call);
            var phase = Phase(call);
            if (definition.Source is null)
                throw new InputException("this Pdef has no pattern yet");
            call.Runtime.Players.RequireRoom();
            // Set at once, so that a swap on the same line keeps to it.
            var before = definition.Grid;
            definition.Grid = (quant ?? before.Quant, phase);
            call.Runtime.Changes.OnFailure(() => definition.Grid = before);
            call.Runtime.Changes.Do(definition.Play);
            return call.This;
        }),
        Builtin.Action("Definition#stop", "quant = 0", "Stops it now, or at the next multiple of quant beats.",
            call => Stop(call, call.As<Pdef>().Definition.StopAt)),
        Builtin.Action("hush", "quant = 0", "Stops every pattern, and lets its notes ring out.",
            call => Stop(call, call.Runtime.Players.StopAll)),
    ];

    public static JsValue Play(Call call, Pattern pattern, double quant, double phase)
    {
        var scheduler = call.Runtime.Scheduler;
        var ensemble = call.Runtime.Players;
        ensemble.RequireRoom();
        pattern.Place = call.Place;
        var player = new Player(pattern, scheduler.Edition);
        // Nothing of a new pattern has been sent yet, so without a grid it can start this instant.
        call.Runtime.Changes.Do(() =>
            ensemble.Start(player, (quant > 0 ? scheduler.Next(quant) : scheduler.Beat) + phase));
        return new Playing(call.Realm, player);
    }

    private static double? Quant(Call call) => Beats(call[0].IsObject() ? call[0].Get("quant") : call[0], "quant");

    private static double Phase(Call call) => call[0].IsObject() ? Beats(call[0].Get("phase"), "phase") ?? 0 : 0;

    private static double? Beats(JsValue value, string name) => value.IsMissing() ? null
        : value.ToNumber(name) is 0 or (>= 1e-6 and <= 1e6) ? value.AsNumber()
        : throw new InputException($"{name}: must be 0, or 1e-6 to 1e6 beats, not {value.Show()}");

    private static void Stop(Call call, Action<double> stopAt)
    {
        var quant = Quant(call) ?? 0;
        call.Runtime.Changes.Do(() => stopAt(call.Runtime.Scheduler.Next(quant)));
    }

    private static Pdef Define(Call call)
    {
        var definition = call.Runtime.Players[call[0].IsString() || call[0].IsNumber()
            ? call[0].ToString() : throw new InputException($"name: expected text, not {call[0].Show()}")];
        if (call.Arguments.Length > 1)
        {
            if (!call[1].IsObject() || call[1] is Playing or JsArray)
                throw new InputException($"pattern: expected a pattern, not {call[1].Show()}");
            call.Runtime.Players.RequireRoom();
            var replaced = definition.Source;
            definition.Source = Pattern.From(call.Realm, call[1]);
            definition.Source.Place = call.Place;
            call.Runtime.Changes.OnFailure(() => definition.Source = replaced);
            call.Runtime.Changes.Do(definition.Swap);
        }
        return new Pdef(call.Realm, definition);
    }

    private sealed class Playing(Realm realm, Player player) : Instance(realm, "Player")
    {
        public Player Player => player;
    }

    private sealed class Pdef(Realm realm, Definition definition)
        : Pattern(realm, cursor => Follow(definition, cursor), "Definition")
    {
        public Definition Definition => definition;

        /// <summary>Inside another pattern, it changes over at its first value on or after the bar line.</summary>
        private static IEnumerable<JsValue> Follow(Definition definition, Cursor cursor)
        {
            var source = definition.Source;
            var values = source?.Values(cursor).GetEnumerator();
            try
            {
                while (values is not null)
                {
                    if (source != definition.Source && cursor.Realm.Runtime.Scheduler.Beat >= definition.SinceBeat)
                    {
                        values.Dispose();
                        source = definition.Source;
                        values = definition.Source!.Values(cursor).GetEnumerator();
                    }
                    if (!values.MoveNext())
                        yield break;
                    yield return values.Current;
                }
            }
            finally
            {
                values?.Dispose();
            }
        }
    }
}
