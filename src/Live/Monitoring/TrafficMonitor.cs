using LiveScales.Engine.Voices;
using LiveScales.Live.Callback;
using LiveScales.Live.Replying;
using LiveScales.Live.Time;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Monitoring;

/// <summary>For <c>serve --monitor</c>, copies what arrives and what is answered to the worker to be printed.</summary>
internal sealed class TrafficMonitor(WorkerLink worker, ReplySender replies, NoteFeed notes, IClock clock)
    : IOscTransport
{
    /// <summary>Of a long SysEx message only the start is copied, which is more than a line shows.</summary>
    private const int MostMidiBytes = 64;

    private readonly OscWriter writer = new(MessageLimits.SafeDatagramBytes);
    private bool isOn;

    public void Start()
    {
        isOn = true;
        replies.Monitor = this;
        notes.Received += LogNote;
    }

    public void CopyMessage(OscMessage message, in Origin origin)
    {
        if (isOn && origin.IsFromClient && !IsPagePolling(message.Bytes, origin.Sender))
            worker.Send(PipeMessageKind.TrafficIn, origin with { Seconds = origin.Seconds - clock.Now }, message.Bytes);
    }

    public void CopyMidi(ReadOnlySpan<byte> message)
    {
        if (!isOn)
            return;
        writer.Begin(KeyboardAddresses.Midi.Address);
        foreach (var value in message[..Math.Min(message.Length, MostMidiBytes)])
            writer.Int(value);
        worker.Send(PipeMessageKind.TrafficIn, Origin.Local, writer.Finish());
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        if (!IsPagePolling(packet, peer))
            worker.Send(PipeMessageKind.TrafficOut, new Origin(peer), packet);
    }

    /// <summary>An open page asks for the counts and its undo again and again, which would bury all else.</summary>
    private static bool IsPagePolling(ReadOnlySpan<byte> message, in OscPeer peer) =>
        peer is { Route: Routes.Worker, Port: >= Routes.PagePorts }
        && (message.IndexOf("/server/stats\0"u8) >= 0 || message.IndexOf("/server/undo\0"u8) >= 0);

    private void LogNote(NoteEvent note)
    {
        if (note.Kind is NoteEventKind.Started or NoteEventKind.Released)
            worker.Log($"note {note.Slot} {(note.Kind == NoteEventKind.Started ? "on" : "off")}, {note.Hz:0.###} Hz");
    }
}
