using LiveScales.Script.Patterns;
using LiveScales.Script.Time;

namespace LiveScales.Script.Bindings;

/// <summary>The <c>clock</c> object.</summary>
internal static class ClockBindings
{
    public static Builtin[] All =>
    [
        new("clock.tempo", ": number", "Beats a second, 1 at the start. A change waits for the next beat.",
            call => call.Runtime.Scheduler.Clock.AskedTempo) { Setter = call => SetTempo(call, call[0], 1) },
        new("clock.bpm", ": number", "The tempo in beats a minute.",
            call => 60 * call.Runtime.Scheduler.Clock.AskedTempo)
        {
            Setter = call => SetTempo(call, call.Number(0, 0) / 60, 1),
        },
        Builtin.Action("clock.setTempo", "tempo: number, quant = 0",
            "Changes the tempo at the next multiple of quant beats.",
            call => SetTempo(call, call[0], call.Number(1, 0))),
        new("clock.beatsPerBar", ": number", "4 at the start. A change waits for the next bar.",
            call => call.Runtime.Scheduler.Clock.AskedBeatsPerBar) { Setter = SetMetre },
        new("clock.beats", ": number", "The beat that this code is running at.", call => call.Runtime.Scheduler.Beat),
        new("clock.sched", "(beats: number, f: () => any): Player",
            "Calls f after so many beats, and again after any number of beats that it returns.", Schedule),
        new("clock.followsMidi", ": boolean", "Whether the tempo and the bar follow incoming MIDI clock.",
            call => call.Runtime.MidiClock.IsFollowing)
        {
            Setter = call => call.Runtime.Changes.Do(() => call.Runtime.MidiClock.SetFollowing(call[0].IsTrue())),
        },
        new("clock.sendsMidi", ": boolean", "Whether MIDI clock goes out, with a start at the next bar.",
            call => call.Runtime.MidiClock.IsSending)
        {
            Setter = call => call.Runtime.Changes.Do(() => call.Runtime.MidiClock.SetSending(call[0].IsTrue())),
        },
    ];

    public static double Tempo(JsValue value) =>
        value.ToNumber("tempo") is >= TempoClock.MinTempo and <= TempoClock.MaxTempo and var tempo
            ? tempo : throw new InputException($"tempo: must be 0.01 to 100 beats a second, not {value.Show()}");

    private static void SetTempo(Call call, JsValue value, double quant)
    {
        var scheduler = call.Runtime.Scheduler;
        var tempo = Tempo(value);
        var before = scheduler.Clock.AskedTempo;
        scheduler.Clock.AskedTempo = tempo;
        call.Runtime.Changes.OnFailure(() => scheduler.Clock.AskedTempo = before);
        call.Runtime.Changes.Do(() => scheduler.SetTempoAt(scheduler.Next(quant), tempo));
    }

    private static void SetMetre(Call call)
    {
        var scheduler = call.Runtime.Scheduler;
        var beats = call.Number(0, 0);
        if (beats is < 0.25 or > 256)
            throw new InputException($"must be 0.25 to 256, not {call[0].Show()}");
        var before = scheduler.Clock.AskedBeatsPerBar;
        scheduler.Clock.AskedBeatsPerBar = beats;
        call.Runtime.Changes.OnFailure(() => scheduler.Clock.AskedBeatsPerBar = before);
        call.Runtime.Changes.Do(() => scheduler.Clock.SetMetre(scheduler.NextBar, beats));
    }

    private static JsValue Schedule(Call call)
    {
        var wait = call.Number(0, 0);
        return PlayBindings.Play(call, call.Pattern(Waits), quant: 0, phase: 0);

        IEnumerable<JsValue> Waits(Cursor cursor) =>
            cursor.Count(double.PositiveInfinity).Select(i => i == 0 ? wait : call[1].Call())
                .TakeWhile(beats => beats.IsNumber());
    }
}
