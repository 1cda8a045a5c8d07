using Jint.Native.Function;
using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>
/// Binds the functions that react to MIDI and OSC. Each kind of message has one handler, so that running a line again
/// replaces rather than doubles it.
/// </summary>
internal static class HandlerBindings
{
    private const string OfNote = "key: number, velocity: number";

    public static Builtin[] All =>
    [
        .. OfMidi(MidiHandlerCall.NoteOn, OfNote, "Calls f when a MIDI key goes down."),
        .. OfMidi(MidiHandlerCall.NoteOff, OfNote, "Calls f when a MIDI key comes up."),
        .. OfMidi(MidiHandlerCall.Control, "controller: number, value: number",
            "Calls f when a MIDI controller moves."),
        .. OfMidi(MidiHandlerCall.Program, "program: number",
            "Calls f with each program change, from 0 to 127.", isInherited: true),
        .. OfMidi(MidiHandlerCall.Bend, "bend: number",
            "Calls f when the pitch wheel moves, from -1 to 1.", isInherited: true),
        .. OfMidi(MidiHandlerCall.Pressure, "pressure: number",
            "Calls f when a channel's pressure changes, from 0 to 127.", isInherited: true),
        .. OfMidi(MidiHandlerCall.KeyPressure, "key: number, pressure: number",
            "Calls f when one key's pressure changes, from 0 to 127.", isInherited: true),
        Builtin.Action("onOsc", "address: string, f: ((...args: any[]) => void) | null",
            "Calls f with the arguments of each message to an address of your own.",
            call => Set(call, OwnAddress(call), call[1])),
    ];

    /// <summary>Names a part's handler for a kind of MIDI message.</summary>
    public static string NameInPart(string kind, string part) => $"{kind} {part.ToUpperInvariant()}";

    /// <summary>Declares the global function for a kind of MIDI message, and a part's method of that name.</summary>
    private static Builtin[] OfMidi(string kind, string values, string summary, bool isInherited = false)
    {
        var parameters = $"f: (({values}, channel: number) => void) | null";
        var global = Builtin.Action(kind, parameters, summary, call => Set(call, kind, call[0]));
        return
        [
            isInherited ? global.Inherited() : global,
            Builtin.Action($"Part#{kind}", parameters, $"{summary} Only what plays the part counts.",
                call => Set(call, NameInPart(kind, call.As<PartObject>().Name), call[0])),
        ];
    }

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
