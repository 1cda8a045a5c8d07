using LiveScales.Engine.Commands;
using LiveScales.Engine.Parts;
using LiveScales.Live.Dispatching;
using LiveScales.Live.MidiIn;
using LiveScales.Live.MidiOut;
using LiveScales.Live.Playback;
using LiveScales.Midi;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Handlers;

/// <summary>Carries out the addresses that take raw MIDI, to be played or to be sent out.</summary>
internal sealed class MidiHandlers(EngineLink engine, MidiInput input)
{
    private const int BytesInCommand = 3;

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(KeyboardAddresses.Midi, Play);
        handlers.Add(MidiOutAddresses.Send, Send);
    }

    /// <summary>Gives the length of the whole message that the bytes begin with, or 0 if there is none.</summary>
    private static int LengthOfFirst(ReadOnlySpan<byte> bytes)
    {
        var nextStatus = bytes[1..].IndexOfAnyInRange<byte>(0x80, 0xFF);
        var dataBytes = nextStatus >= 0 ? nextStatus : bytes.Length - 1;
        if (bytes[0] == Mts.Start)
            return bytes[(1 + dataBytes)..] is [Mts.End, ..] ? dataBytes + 2 : 0;
        var length = MidiParser.LengthOf(bytes[0]);
        return length <= 1 + dataBytes ? length : 0;
    }

    /// <summary>
    /// Counts the commands that whole messages take, and fails the request if the bytes are not such.
    /// </summary>
    private static int CountCommands(ReadOnlySpan<byte> bytes, Request request)
    {
        var commands = 0;
        var at = 0;
        while (at < bytes.Length && !request.HasFailed)
        {
            var length = LengthOfFirst(bytes[at..]);
            if (length == 0)
                request.Fail($"byte {at + 1} does not begin a whole MIDI message");
            else if (length > MidiOutQueue.LongestMessage)
                request.Fail($"SysEx may have at most {MidiOutQueue.LongestMessage} bytes");
            commands += (length + BytesInCommand - 1) / BytesInCommand;
            at += length;
        }
        return commands;
    }

    private void Play(Request request)
    {
        if (!RawMidi.Read(request))
            return;
        if (!input.Feed(RawMidi.CopyTo(request, stackalloc byte[request.List.Length]), request.Origin))
            request.Fail("the engine's queue is full; only releases got through");
    }

    private void Send(Request request)
    {
        if (!RawMidi.Read(request))
            return;
        var bytes = RawMidi.CopyTo(request, stackalloc byte[request.List.Length]);
        var commands = CountCommands(bytes, request);
        // A short message finds its own room, so that a release gets through a full queue.
        if (request.HasFailed || (bytes.Contains(Mts.Start) && !engine.HasRoomFor(commands, request)))
            return;
        while (!bytes.IsEmpty)
        {
            var length = LengthOfFirst(bytes);
            for (var at = 0; at < length; at += BytesInCommand)
            {
                var piece = bytes[at..Math.Min(at + BytesInCommand, length)];
                engine.Post(Command.SendMidi(piece).In(PartSet.Of(request.Part)), request);
            }

            bytes = bytes[length..];
        }
    }
}
