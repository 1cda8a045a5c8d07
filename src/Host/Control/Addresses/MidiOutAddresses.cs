using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Host.MidiOut;
using LiveScales.Midi;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Control.Addresses;

internal static class MidiOutAddresses
{
    private const int BytesInCommand = 3;

    public static readonly ControlAddress[] All =
    [
        new("/midi/out", "Chooses how notes with `midiOut` tune another instrument. Those sounding there end.",
            "mpe 48",
            Argument.Choice<MidiOutMode>("MODE", "Not at all; by MPE, as at the start; by a bend a channel; by MTS SysEx."),
            Argument.Whole("BEND_RANGE", 1, 96, "Semitones: 48 for `mpe` and 2 for `channels`. `mts` ignores it.")
                .Optional(),
            Argument.Whole("FIRST", 1, MidiPortState.ChannelCount, "The first channel that carries notes.").Optional(),
            Argument.Whole("LAST", 1, MidiPortState.ChannelCount, "The last; by default the first. `mts` uses one.").Optional())
        {
            Run = Choose,
            // It has no starting value to restore, since sending it announces the mode to the other instrument.
            Lasting = Lasting.Whole,
        },
        new("/midi/send", "Sends whole MIDI messages to MIDI out, as they are.", "248", RawMidi.Bytes)
        {
            Run = Send,
            EndsNotes = RawMidi.CanEndNotes,
        },
    ];

    private static void Choose(Request request, Session session)
    {
        var setup = MidiOutSettings.UsualFor((MidiOutMode)request[0]);
        if (request.Has(1))
            setup = setup with { BendRange = (int)request[1] };
        if (request.Has(2))
        {
            var first = (int)request[2];
            var last = (int)request[request.Has(3) ? 3 : 2];
            if (last < first)
                request.Fail("LAST must not be below FIRST");
            else if (setup.Mode == MidiOutMode.Mts && last != first)
                request.Fail("mts plays on one channel; leave out LAST");
            else if (setup.Mode == MidiOutMode.Mpe && first != 2 && last != 15)
                request.Fail("the notes of an MPE zone begin at channel 2 or end at channel 15");
            setup = setup with { ChannelMask = MidiOutSettings.MaskOf(first, last) };
        }
        if (!request.HasFailed)
            session.Adjust(request, SettingGroups.MidiOut, session.EngineSettings with { MidiOut = setup });
    }

    private static void Send(Request request, Session session)
    {
        if (!RawMidi.Read(request))
            return;
        var bytes = RawMidi.Narrow(request, stackalloc byte[request.List.Length]);
        var commands = 0;
        for (int at = 0, length; at < bytes.Length; at += length)
        {
            length = LengthOfFirst(bytes[at..]);
            commands += (length + BytesInCommand - 1) / BytesInCommand;
            if (length is > 0 and <= Outbox.LongestMessage)
                continue;
            if (length == 0)
                request.Fail($"byte {at + 1} does not begin a whole MIDI message");
            else
                request.Fail($"SysEx may have at most {Outbox.LongestMessage} bytes");
            return;
        }
        // A short message finds its own room, so that a release gets through a full queue.
        if (bytes.Contains(Mts.Start) && !session.HasRoomFor(commands, request))
            return;
        for (int at = 0, length; at < bytes.Length; at += length)
            Post(bytes.Slice(at, length = LengthOfFirst(bytes[at..])), request, session);
    }

    /// <returns>0 unless the bytes begin with a whole message.</returns>
    private static int LengthOfFirst(ReadOnlySpan<byte> bytes)
    {
        var data = bytes[1..].IndexOfAnyInRange<byte>(0x80, 0xFF) is >= 0 and var found ? found : bytes.Length - 1;
        if (bytes[0] == Mts.Start)
            return bytes[(1 + data)..] is [Mts.End, ..] ? data + 2 : 0;
        return MidiParser.LengthOf(bytes[0]) is var length && length <= 1 + data ? length : 0;
    }

    private static void Post(ReadOnlySpan<byte> message, Request request, Session session)
    {
        for (var at = 0; at < message.Length; at += BytesInCommand)
        {
            var part = message[at..Math.Min(at + BytesInCommand, message.Length)];
            session.Post(Command.SendMidi(part), request);
        }
    }
}
