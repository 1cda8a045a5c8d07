using System.Numerics;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that play other instruments.</summary>
internal static class MidiOutAddresses
{
    private const int LastChannel = MidiPortState.ChannelCount;

    private static readonly Argument Mode =
        Argument.Choice<MidiOutMode>("MODE", "Not at all; by MPE, as at the start; by a bend a channel; by MTS SysEx.");

    public static readonly ControlAddress ChooseMode = new("/midi/out",
        "Chooses how notes with `midiOut` tune another instrument. Those sounding there end.", "mpe 48",
        Mode,
        Argument.Whole("BEND_RANGE", 1, 96, "Semitones: 48 for `mpe` and 2 for `channels`. `mts` ignores it.")
            .Optional(),
        Argument.Whole("FIRST", 1, LastChannel, "The first channel that carries notes.").Optional(),
        Argument.Whole("LAST", 1, LastChannel, "The last; by default the first. `mts` uses one.").Optional())
    {
        ChangePart = SetMode,
        SavedPartArguments = part => part.Settings.MidiOut is { } chosen ? [ArgumentsOf(chosen)] : [],
    };

    public static readonly ControlAddress ChoosePort = new("/midi/out/port",
        "Chooses the port that notes with `midiOut` go to. Those sounding on the last one end.", "1",
        Argument.Whole("PORT", 1, MidiOutSettings.MostPorts, "Counts the `--midi-out` options, from 1."))
    {
        ChangePart = SetPort,
        SavedPartArguments = part => part.Settings.MidiOut is { Port: > 0 } chosen ? [[chosen.Port + 1]] : [],
    };

    public static readonly ControlAddress Send = new("/midi/send",
        "Sends whole MIDI messages to MIDI out, as they are.", "248", RawMidi.Bytes)
    {
        IsForPart = true,
        EndsNotes = RawMidi.CanEndNotes,
    };

    private static void SetMode(Request request, PartState part)
    {
        var usual = MidiOutSettings.UsualFor((MidiOutMode)request[0]);
        var bendRange = (int)request.NumberOr(1, usual.BendRange);
        var chosen = usual with { BendRange = bendRange, Port = part.Settings.MidiOut?.Port ?? 0 };
        if (request.Has(2))
        {
            var first = (int)request[2];
            var last = (int)request.NumberOr(3, first);
            if (last < first)
                request.Fail("LAST must not be below FIRST");
            else if (chosen.Mode == MidiOutMode.Mts && last != first)
                request.Fail("mts plays on one channel; leave out LAST");
            else if (chosen.Mode == MidiOutMode.Mpe && first != 2 && last != 15)
                request.Fail("the notes of an MPE zone begin at channel 2 or end at channel 15");
            chosen = chosen with { ChannelMask = MidiOutSettings.MaskOf(first, last) };
        }
        if (!request.HasFailed)
            part.Edit(PartSettingGroups.MidiOut).MidiOut = chosen;
    }

    private static void SetPort(Request request, PartState part)
    {
        var ports = part.Table.MidiOutPorts;
        var settings = part.Settings.MidiOut ?? MidiOutSettings.Starting;
        if (request[0] > ports)
            request.Fail($"there is no port {request[0]}, only {ports}; give --midi-out once for each");
        else
            part.Edit(PartSettingGroups.MidiOut).MidiOut = settings with { Port = (int)request[0] - 1 };
    }

    /// <summary>Leaves out what is usual, since the usual channels may skip the drums and so are no range.</summary>
    private static object[] ArgumentsOf(MidiOutSettings settings)
    {
        var mode = Mode.Choices[(int)settings.Mode];
        var usual = MidiOutSettings.UsualFor(settings.Mode) with { Port = settings.Port };
        if (settings == usual)
            return [mode];
        if (settings.ChannelMask == usual.ChannelMask)
            return [mode, settings.BendRange];
        var first = 1 + BitOperations.TrailingZeroCount(settings.ChannelMask);
        var last = 1 + BitOperations.Log2((uint)settings.ChannelMask);
        return first == last ? [mode, settings.BendRange, first] : [mode, settings.BendRange, first, last];
    }
}
