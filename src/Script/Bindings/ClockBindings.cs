using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>Binds the <c>clock</c> object.</summary>
internal static class ClockBindings
{
    public static Builtin[] All =>
    [
        new("clock.tempo", ": number", "Beats a second, 1 at the start. A change waits for the next beat.",
            call => call.Context.Scheduler.Clock.AskedTempo) { Setter = call => SetTempo(call, call[0], 1) },
        new("clock.bpm", ": number", "The tempo in beats a minute.",
            call => 60 * call.Context.Scheduler.Clock.AskedTempo)
        {
            Setter = call => SetTempo(call, call.Number(0, 0) / 60, 1),
        },
        Builtin.Action("clock.setTempo", "tempo: number, quant = 0",
            "Changes the tempo at the next multiple of quant beats.",
            call => SetTempo(call, call[0], call.Number(1, 0))),
        new("clock.beatsPerBar", ": number", "4 at the start. A change waits for the next bar.",
            call => call.Context.Scheduler.Clock.AskedBeatsPerBar) { Setter = SetMetre },
        new("clock.beats", ": number", "The beat that this code is running at.", call => call.Context.Scheduler.Beat),
        new("clock.sched", "(beats: number, f: () => any): Player",
            "Calls f after so many beats, and again after any number of beats that it returns.", Schedule),
        new("clock.followsMidi", ": boolean", "Whether the tempo and the bar follow incoming MIDI clock.",
            call => call.Context.Scheduler.Clock.State.FollowsMidi) { Setter = SetFollowsMidi },
        new("clock.sendsMidi", ": boolean", "Whether MIDI clock goes out, with a start at the next bar.",
            call => call.Context.Scheduler.Clock.State.SendsMidi)
        {
            Setter = call => ChangeMidiClock(call, () => call.Context.Scheduler.SetSendsMidi(call[0].IsTrue())),
        },
    ];

    private static void ChangeClock(BuiltinCall call, Action change) =>
        call.Context.Changes.Do(change, EffectKinds.Clock);

    private static void ChangeMidiClock(BuiltinCall call, Action change) =>
        call.Context.Changes.Do(change, EffectKinds.MidiClock);

    private static void SetTempo(BuiltinCall call, JsValue value, double quant)
    {
        var scheduler = call.Context.Scheduler;
        var tempo = value.ToTempo();
        var before = scheduler.Clock.AskedTempo;
        scheduler.Clock.AskedTempo = tempo;
        call.Context.Changes.OnFailure(() => scheduler.Clock.AskedTempo = before);
        ChangeClock(call, () => scheduler.SetTempoAt(scheduler.Next(quant), tempo));
    }

    private static void SetMetre(BuiltinCall call)
    {
        var scheduler = call.Context.Scheduler;
        var beats = call.Number(0, 0);
        if (beats is < 0.25 or > 256)
            throw new InputException($"must be 0.25 to 256, not {call[0].Show()}");
        var before = scheduler.Clock.AskedBeatsPerBar;
        scheduler.Clock.AskedBeatsPerBar = beats;
        call.Context.Changes.OnFailure(() => scheduler.Clock.AskedBeatsPerBar = before);
        ChangeClock(call, () => scheduler.Clock.Change(new(scheduler.NextBar) { BeatsPerBar = beats }));
    }

    private static void SetFollowsMidi(BuiltinCall call)
    {
        var scheduler = call.Context.Scheduler;
        var follows = call[0].IsTrue();
        ChangeMidiClock(call, () => scheduler.Clock.Change(new(scheduler.Next(0)) { FollowsMidi = follows }));
    }

    private static JsValue Schedule(BuiltinCall call)
    {
        var wait = call.Number(0, 0);
        return PlayBindings.Play(call, call.Pattern(Waits), quant: 0, phase: 0);

        IEnumerable<JsValue> Waits(PatternReader reader) =>
            reader.Count(double.PositiveInfinity).Select(i => i == 0 ? wait : call[1].Call())
                .TakeWhile(beats => beats.IsNumber());
    }
}
