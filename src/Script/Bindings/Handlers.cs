using Jint.Native.Function;
using LiveScales.Script.Time;

namespace LiveScales.Script.Bindings;

internal sealed record Handler(JsValue Function, Edition Edition, string Place);

/// <summary>
/// Reacting to MIDI and OSC. Each has one handler, so that running a line again replaces rather than doubles.
/// </summary>
internal static class Handlers
{
    private const string NoteOn = "onNoteOn";
    private const string NoteOff = "onNoteOff";
    private const string Control = "onControl";
    private const string OfNote = "f: ((key: number, velocity: number, channel: number) => void) | null";

    public static Builtin[] All =>
    [
        Builtin.Action(NoteOn, OfNote, "Calls f when a MIDI key goes down.", call => Set(call, NoteOn, call[0])),
        Builtin.Action(NoteOff, OfNote, "Calls f when a MIDI key comes up.", call => Set(call, NoteOff, call[0])),
        Builtin.Action(Control, "f: ((controller: number, value: number, channel: number) => void) | null",
            "Calls f when a MIDI controller moves.", call => Set(call, Control, call[0])),
        Builtin.Action("onOsc", "address: string, f: ((...args: any[]) => void) | null",
            "Calls f with the arguments of each message to an address of your own.",
            call => Set(call, OwnAddress(call), call[1])),
    ];

    public static string? KindOf(byte status, byte value) => (status & 0xF0) switch
    {
        0x90 when value > 0 => NoteOn,
        0x80 or 0x90 => NoteOff,
        0xB0 => Control,
        _ => null,
    };

    private static string OwnAddress(Call call) => call[0].ToString() switch
    {
        not ['/', _, ..] => throw new InputException("address: must start with /"),
        var address when call.Runtime.Stage.IsReserved(address) =>
            throw new InputException($"address: the server uses {address} itself; choose another"),
        var address => address,
    };

    private static void Set(Call call, string kind, JsValue function)
    {
        if (function is not (Function or JsNull))
            throw new InputException($"f: expected a function or null, not {function.Show()}");
        var handler = new Handler(function, call.Runtime.Scheduler.Edition, call.Place);
        call.Runtime.Changes.Do(() =>
        {
            if (function.IsNull())
                call.Realm.Handlers.Remove(kind);
            else
                call.Realm.Handlers[kind] = handler;
        });
    }
}
