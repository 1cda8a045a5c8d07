using Jint.Native.Function;
using LiveScales.Script.Interpreter;

namespace LiveScales.Script.Bindings;

/// <summary>
/// Binds the functions that react to MIDI and OSC. Each kind of message has one handler, so that running a line again
/// replaces rather than doubles it.
/// </summary>
internal static class HandlerBindings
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

    /// <summary>Names the handler for a MIDI message, or gives null if scripts cannot handle it.</summary>
    public static string? KindOf(byte status, byte value) => (status & 0xF0) switch
    {
        0x90 when value > 0 => NoteOn,
        0x80 or 0x90 => NoteOff,
        0xB0 => Control,
        _ => null,
    };

    private static string OwnAddress(BuiltinCall call)
    {
        var address = call[0].ToString();
        if (address is not ['/', _, ..])
            throw new InputException("address: must start with /");
        if (call.Context.Server.IsReserved(address))
            throw new InputException($"address: the server uses {address} itself; choose another");
        return address;
    }

    private static void Set(BuiltinCall call, string kind, JsValue function)
    {
        if (function is not (Function or JsNull))
            throw new InputException($"f: expected a function or null, not {function.Show()}");
        var handler = new ScriptHandler(function, call.Context.Scheduler.Version, call.Place);
        call.Context.Changes.Do(Install, EffectKinds.Handlers, handlerName: kind);

        void Install()
        {
            if (function.IsNull())
                call.Realm.Handlers.Remove(kind);
            else
                call.Realm.Handlers[kind] = handler;
        }
    }
}
