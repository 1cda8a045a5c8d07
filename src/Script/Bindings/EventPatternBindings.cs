using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Theory.Timing;

namespace LiveScales.Script.Bindings;

/// <summary>Binds the patterns of events, which give keys their values or play several patterns at once.</summary>
internal static class EventPatternBindings
{
    public static Builtin[] All =>
    [
        new("Pbind", "(keys: Keys): Pattern", "Events with a value from each key's pattern, until one of them ends.",
            call => Bind(call, new JsObject(call.Realm.Engine), call[0])),
        new("Pbindf", "(pattern: any, keys: Keys): Pattern", "A pattern's events, with keys added or replaced.",
            call => Bind(call, call[0], call[1])),
        new("Pmono", "(voiceOrKeys: string | Keys, keys?: Keys): Pattern",
            "As Pbind, but one note is held and each event moves it.", Mono),
        Builtin.Pattern("Ppar", "patterns: any[], repeats = 1", "Several event patterns at once.",
            (call, reader) =>
                reader.Count(call.Count(1, 1)).SelectMany(_ => Merge(reader, call[0].ToList("patterns")))),
        Builtin.Pattern("Pfindur", "beats: number, pattern: any", "An event pattern, cut off after so many beats.",
            (call, reader) => Cut(reader, call[1], call.Count(0))),
        new("Rest", "(beats = 1): Rest", "A value that silences its event. As a dur it takes that long.",
            call => new Rest(call.Realm, call.Number(0, 1))),
    ];

    /// <summary>Makes a pattern that gives another's events, all in one part.</summary>
    public static Pattern InPart(BuiltinCall call, JsValue events, PartObject part) =>
        call.Pattern(reader => Bind(reader, events, [new(PartObject.Key, part)]), PartHints.Imposing(part));

    private static Pattern Bind(BuiltinCall call, JsValue events, JsValue keys)
    {
        if (keys is not JsObject fields)
            throw new InputException($"expected an object such as {{ degree: 0 }}, not {keys.Show()}");
        var sources = fields.Fields().ToArray();
        foreach (var (key, value) in sources)
        {
            if (value.IsMissing())
                throw new InputException($"{key}: it has no value");
            WarnIfUnknown(call, key);
        }
        var part = Array.Find(sources, source => source.Key == PartObject.Key).Value;
        var hints = part is null ? PartHints.Of(events) : PartHints.Imposing(part);
        var place = call.Place;
        return call.Pattern(reader => BlameFailuresOn(place, reader, Bind(reader, events, sources)), hints);
    }

    /// <summary>Has a faulty event blamed on the call that gave its keys, and not on the one that played it.</summary>
    private static IEnumerable<JsValue> BlameFailuresOn(string place, PatternReader reader, IEnumerable<JsValue> events)
    {
        foreach (var next in events)
        {
            reader.Realm.Limiter.Blame(place);
            yield return next;
        }
    }

    private static IEnumerable<JsValue> Bind(
        PatternReader reader, JsValue events, KeyValuePair<string, JsValue>[] sources)
    {
        var streams = Array.ConvertAll(sources, source => reader.Stream(source.Value).GetEnumerator());
        foreach (var start in reader.Stream(events))
        {
            var next = PatternEvent.From(reader.Realm, start).ToObject(reader.Realm);
            if (!TrySetKeys(next))
                yield break;
            yield return next;
        }

        bool TrySetKeys(JsObject next)
        {
            var part = PartObject.NameOrNull(next.Get(PartObject.Key)) ?? PartRandoms.MainName;
            using var scope = reader.Realm.Context.PartChance.Enter(part);
            for (var i = 0; i < streams.Length; i++)
            {
                reader.Event = next;
                if (!streams[i].MoveNext())
                    return false;
                next.Set(sources[i].Key, streams[i].Current);
            }
            return true;
        }
    }

    /// <summary>
    /// Warns of a strange key. As in SuperCollider any key is allowed, for Pkey to read, but most are slips.
    /// </summary>
    private static void WarnIfUnknown(BuiltinCall call, string key)
    {
        var noteParameters = call.Context.Server.NoteParameters;
        if (key.StartsWith('_') || PatternEvent.OwnKeys.Contains(key) || noteParameters.Contains(key))
            return;
        var unknown = Spelling.Unknown("key", key, PatternEvent.OwnKeys.Concat(noteParameters));
        call.Context.Print($"{call.Place}: warning: {unknown.Message}. Keys of your own can start with _.");
    }

    private static Pattern Mono(BuiltinCall call)
    {
        var start = new JsObject(call.Realm.Engine);
        if (call[0].IsString())
            start.Set("voice", call[0]);
        var events = Bind(call, start, call[0].IsString() ? call[1] : call[0]);
        return call.Pattern(Held, events.Hints);

        IEnumerable<JsValue> Held(PatternReader reader)
        {
            var mono = call.Context.Players.NewNoteId();
            try
            {
                foreach (var next in events.Values(reader))
                {
                    next.AsObject().Set("mono", mono);
                    yield return next;
                }
            }
            finally
            {
                reader.MonoEnded?.Invoke(mono);
            }
        }
    }

    private static IEnumerable<JsValue> Merge(PatternReader reader, JsValue[] patterns)
    {
        // A member that names no part draws for main, whatever the others play.
        var chance = reader.Realm.Context.PartChance;
        var members = Array.ConvertAll(patterns,
            pattern => chance.Within(PartRandoms.MainName, imposes: false, reader.Stream(pattern)).GetEnumerator());
        var due = new PriorityQueue<IEnumerator<JsValue>, (double Beat, long Order)>(
            members.Select((member, i) => (member, (0.0, (long)i))));
        try
        {
            for (long order = members.Length; due.TryDequeue(out var member, out var now); order++)
            {
                var next = member.MoveNext() ? PatternEvent.From(reader.Realm, member.Current) : null;
                if (next is not null)
                {
                    reader.MemberRead?.Invoke(next.Delta);
                    due.Enqueue(member, (Beats.Snap(now.Beat + next.Delta), order));
                }
                var wait = due.TryPeek(out _, out var then) ? then.Beat - now.Beat : 0;
                if (next is not null || wait > 0)
                    yield return WithDelta(reader, next ?? PatternEvent.From(reader.Realm, wait), wait);
            }
        }
        finally
        {
            // Pfindur may cut this short, and a Pmono among the members must hear of it.
            Array.ForEach(members, member => member.Dispose());
        }
    }

    private static IEnumerable<JsValue> Cut(PatternReader reader, JsValue pattern, double beats)
    {
        foreach (var value in reader.Stream(pattern))
        {
            var next = PatternEvent.From(reader.Realm, value);
            var isLast = Beats.Snap(beats - next.Delta) <= 0;
            yield return isLast ? WithDelta(reader, next, beats) : value;
            if (isLast)
                yield break;
            beats = Beats.Snap(beats - next.Delta);
        }
    }

    private static JsObject WithDelta(PatternReader reader, PatternEvent next, double beats)
    {
        next.Values["delta"] = beats;
        return next.ToObject(reader.Realm);
    }
}
