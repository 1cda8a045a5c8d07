using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>Binds starting, stopping and replacing patterns.</summary>
internal static class PlayBindings
{
    public const string When = "when?: number | { quant?: number, phase?: number }";

    public static Builtin[] All =>
    [
        .. "Pattern Generator GeneratorFunction".Split(' ').Select(type => new Builtin(
            $"{type}#play", $"({When}): Player", "Plays it from the next beat, or the next multiple of quant beats.",
            call => Play(call, Pattern.From(call.Realm, call.This), call[0]))),
        Builtin.Action("Player#stop", "quant = 0", "Stops it now, or at the next multiple of quant beats.",
            call => Stop(call, call.As<PlayerObject>().Player.StopAt)),
        new("Pdef", "(name: string, pattern?: any): Definition",
            "A named pattern. Giving it a new one while it plays swaps them at the next bar.", Define),
        new("Definition#play", $"({When}): any", "Plays it from the next bar, unless it is playing.", PlayNamed),
        Builtin.Action("Definition#stop", "quant = 0", "Stops it now, or at the next multiple of quant beats.",
            call => Stop(call, call.As<PdefObject>().NamedPattern.StopAt)),
        Builtin.Action("hush", "quant = 0", "Stops every pattern, and lets its notes ring out.", Hush),
    ];

    public static JsValue Play(BuiltinCall call, Pattern pattern, JsValue when) =>
        Play(call, pattern, Quant(when) ?? 1, Phase(when));

    public static JsValue Play(BuiltinCall call, Pattern pattern, double quant, double phase)
    {
        var scheduler = call.Context.Scheduler;
        var registry = call.Context.Players;
        registry.RequireCapacity();
        pattern.Place = call.Place;
        var player = new PatternPlayer(pattern, scheduler.Version);
        call.Context.PlayerMade?.Invoke(player, quant);
        // Nothing of a new pattern has been sent yet, so without a grid it can start this instant.
        call.Context.Changes.Do(() =>
            registry.Start(player, (quant > 0 ? scheduler.Next(quant) : scheduler.Beat) + phase));
        return new PlayerObject(call.Realm, player);
    }

    private static double? Quant(JsValue when) => Beats(when.IsObject() ? when.Get("quant") : when, "quant");

    private static double Phase(JsValue when) => when.IsObject() ? Beats(when.Get("phase"), "phase") ?? 0 : 0;

    private static double? Beats(JsValue value, string name)
    {
        if (value.IsMissing())
            return null;
        var beats = value.ToNumber(name);
        if (beats is not (0 or (>= 1e-6 and <= 1e6)))
            throw new InputException($"{name}: must be 0, or 1e-6 to 1e6 beats, not {value.Show()}");
        return beats;
    }

    private static JsValue PlayNamed(BuiltinCall call)
    {
        var named = call.As<PdefObject>().NamedPattern;
        var quant = Quant(call[0]);
        var phase = Phase(call[0]);
        if (named.Source is null)
            throw new InputException("this Pdef has no pattern yet");
        call.Context.Players.RequireCapacity();
        // The grid is set at once, so that a swap on the same line keeps to it.
        var before = named.Grid;
        named.Grid = (quant ?? before.Quant, phase);
        call.Context.Changes.OnFailure(() => named.Grid = before);
        call.Context.Changes.Do(named.Play);
        return call.This;
    }

    private static void Hush(BuiltinCall call) => Stop(call, beat =>
    {
        call.Context.Players.StopAll(beat);
        call.NamedPatterns.StopAll(beat);
    });

    private static void Stop(BuiltinCall call, Action<double> stopAt)
    {
        var quant = Quant(call[0]) ?? 0;
        call.Context.Changes.Do(() => stopAt(call.Context.Scheduler.Next(quant)), EffectKinds.Stopping);
    }

    private static PdefObject Define(BuiltinCall call)
    {
        if (!call[0].IsString() && !call[0].IsNumber())
            throw new InputException($"name: expected text, not {call[0].Show()}");
        var named = call.NamedPatterns.GetOrAdd(call[0].ToString());
        if (call.Arguments.Length > 1)
        {
            if (!call[1].IsObject() || call[1] is PlayerObject or JsArray)
                throw new InputException($"pattern: expected a pattern, not {call[1].Show()}");
            call.Context.Players.RequireCapacity();
            var replaced = named.Source;
            named.Source = Pattern.From(call.Realm, call[1]);
            named.Source.Place = call.Place;
            call.Context.Changes.OnFailure(() => named.Source = replaced);
            call.Context.Changes.Do(named.Swap);
        }
        return new PdefObject(call.Realm, named) { Hints = named.Source?.Hints ?? PartHints.None };
    }

    private sealed class PlayerObject(Realm realm, PatternPlayer player) : ScriptObject(realm, "Player")
    {
        public PatternPlayer Player => player;
    }

    private sealed class PdefObject(Realm realm, NamedPattern named)
        /// <summary>
        /// Reads a Pdef inside another pattern. It changes over at its first value on or after the bar line.
        /// </summary>
        : Pattern(realm, reader => Follow(named, reader), "Definition")
    {
        public NamedPattern NamedPattern => named;

        /// <summary>Inside another pattern, it changes over at its first value on or after the bar line.</summary>
        private static IEnumerable<JsValue> Follow(NamedPattern named, PatternReader reader)
        {
            var source = named.Source;
            var values = source?.Values(reader).GetEnumerator();
            try
            {
                while (values is not null)
                {
                    if (source != named.Source && reader.Realm.Context.Scheduler.Beat >= named.SinceBeat)
                    {
                        values.Dispose();
                        source = named.Source;
                        values = named.Source!.Values(reader).GetEnumerator();
                    }
                    reader.SourceRead?.Invoke(new NamedSource(named, source!));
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
