using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Dispatching;

/// <summary>
/// Keeps each note of the loop voice whose buffer is still being read, since it would be silent. What its sender says
/// next about keys and ids waits in order behind it, so that no release is lost. All other notes keep their time.
/// </summary>
internal sealed class NotesAwaitingSounds(PartTable parts, JobTracker jobs)
{
    private const int Chunks = 1024;

    private static readonly int LoopVoice = VoiceModels.NumberOf("loop");

    private readonly MessageSchedule messages = new(Chunks);

    /// <summary>Each message has here the buffer that it needs, or null if it only waits its turn.</summary>
    private readonly Queue<(ControlAddress Address, OscPeer Sender, int? Buffer)> waiting = new(Chunks);

    public bool IsFirstReady =>
        waiting.TryPeek(out var first) && (first.Buffer is not { } buffer || !jobs.IsReadingInto(buffer));

    /// <summary>Keeps a request if it must wait. With no room left, it goes ahead.</summary>
    public bool TryKeep(ControlAddress address, Request request)
    {
        if (!request.Origin.IsFromClient)
            return false;

        var buffer = BufferAwaitedBy(address, request);
        var mustWait = buffer is not null || (NamesKeyOrId(address, request) && HasWaiting(request.Origin.Sender));
        if (!mustWait || !messages.TryAddInOrder(request.Message.Bytes, request.Origin))
            return false;

        waiting.Enqueue((address, request.Origin.Sender, buffer));
        return true;
    }

    /// <summary>Takes the first message, with an origin that will not wait again.</summary>
    public OscMessage Take(out ControlAddress address, out Origin origin)
    {
        address = waiting.Dequeue().Address;
        var message = messages.Take(out var sent);
        origin = sent.AsServer();
        return message;
    }

    private static bool NamesKeyOrId(ControlAddress address, Request request) =>
        address == NoteAddresses.On
        || address == NoteAddresses.Off
        || address == NoteAddresses.Change
        || address == NoteAddresses.Release
        || (address == NoteAddresses.Play && request.Note.Has(CommonParameters.Id));

    private bool HasWaiting(in OscPeer sender)
    {
        foreach (var message in waiting)
        {
            if (message.Sender == sender)
                return true;
        }

        return false;
    }

    private int? BufferAwaitedBy(ControlAddress address, Request request)
    {
        var startsNote = address == NoteAddresses.Play || (address == NoteAddresses.On && request[1] > 0);
        if (!startsNote)
            return null;

        var note = request.Note;
        var slot = note.Has(CommonParameters.Part) ? (int)note[CommonParameters.Part] : request.Part;
        if (parts[slot]?.NoteDefaults is not { } defaults)
            return null;

        var voice = (note.Has(CommonParameters.Voice) ? note : defaults)[CommonParameters.Voice];
        var buffer = (int)(note.Has(LoopParameters.Buffer) ? note : defaults)[LoopParameters.Buffer];
        return voice == LoopVoice && jobs.IsReadingInto(buffer) ? buffer : null;
    }
}
