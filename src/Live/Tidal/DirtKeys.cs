using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.ForeignClients;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;

namespace LiveScales.Live.Tidal;

/// <summary>Says what the server does with each key of an event.</summary>
internal static class DirtKeys
{
    /// <summary>Gives the note parameter whose value a key holds as it stands, or null.</summary>
    public static NoteParameter? PlainParameterOf(ReadOnlySpan<char> key)
    {
        var parameter = NoteParameters.Find(key);
        return Array.IndexOf(DirtAddresses.TranslatedParameters, parameter) >= 0 ? null : parameter;
    }

    /// <summary>Gives the note parameter that follows a bus which a key names, or null if none can.</summary>
    public static NoteParameter? BusParameterOf(ReadOnlySpan<char> key, DirtEvent keys) => key switch
    {
        "room" => CommonParameters.Reverb,
        // The level can follow only one bus.
        "velocity" => keys["amp"u8].IsText ? null : CommonParameters.Amp,
        "octave" or "dur" => null,
        _ => NoteParameters.Find(key) is { IsWhole: false } parameter ? parameter : null,
    };

    /// <summary>Says whether a key and its value do nothing here, though they were meant to change the sound.</summary>
    public static bool IsIgnored(ReadOnlySpan<char> key, OscValue value, DirtEvent keys)
    {
        if (key is "s" or "part" || IsForSender(key))
            return false;
        if (ControlBuses.NamedBy(value) >= 0 && BusParameterOf(key, keys) is not null)
            return false;
        // Strudel sends the name of a note beside its number, and a name such as c3 looks like a bus.
        if (key is "note" && keys["midinote"u8].Exists)
            return false;
        if (IsTranslatedNumber(key))
            return !value.IsNumber;
        return PlainParameterOf(key) is null || ControlBuses.NamedBy(value) >= 0;
    }

    private static bool IsTranslatedNumber(ReadOnlySpan<char> key) => key
        is "freq" or "degree" or "key" or "midinote" or "note" or "n" or "octave" or "live"
        or "delta" or "legato" or "sustain" or "amp" or "gain" or "velocity" or "pan" or "room" or "pw"
        or "orbit" or "cut" or "cutAll";

    /// <summary>Tidal and Strudel act on these keys themselves, and send them along with the rest.</summary>
    private static bool IsForSender(ReadOnlySpan<char> key) => key
        is ['_', ..] or "id" or "cps" or "cycle" or "nudge" or "clip" or "duration" or "scale" or "chord"
        or "oschost" or "oscport" or "color" or "markcss" or "label" or "analyze";
}
