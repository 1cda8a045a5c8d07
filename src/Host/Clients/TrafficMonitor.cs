using LiveScales.Engine.Voices;
using LiveScales.Host.Control;
using LiveScales.Host.Stage;
using LiveScales.Osc;

namespace LiveScales.Host.Clients;

/// <summary>
/// Copies what arrives and what is answered to the worker, where a <see cref="TrafficPrinter"/> shows it.
/// </summary>
internal sealed class TrafficMonitor(Session session) : IOscTransport
{
    public const string Prefix = "/monitor/";

    /// <summary>An envelope whose origin holds the seconds until the message is due.</summary>
    public const string Arrived = Prefix + "arrived";

    public const string Answered = Prefix + "answered";

    /// <summary>An envelope whose message has a line of text as its argument.</summary>
    public const string Line = Prefix + "line";

    private readonly OscWriter writer = new(Replies.SafeDatagramBytes);

    private bool IsOn => session.Replies.Monitor is not null;

    public void Start()
    {
        session.Replies.Monitor = this;
        session.Notes.Heard += note =>
        {
            if (note.Kind is NoteEventKind.Started or NoteEventKind.Released)
                Print($"note {note.Slot} {(note.Kind == NoteEventKind.Started ? "on" : "off")}, {note.Hz:0.###} Hz");
        };
    }

    public void Notice(OscMessage message, in Origin origin)
    {
        if (IsOn && origin.Job == 0 && !IsPolling(message.Bytes, origin.Sender))
            session.Jobs.Tell(Arrived, origin with { Seconds = origin.Seconds - session.Clock.Now }, message.Bytes);
    }

    public void NoticeMidi(ReadOnlySpan<byte> message)
    {
        if (!IsOn)
            return;
        writer.Begin("/midi");
        foreach (var value in message[..Math.Min(message.Length, TrafficPrinter.MostArguments + 1)])
            writer.Int(value);
        session.Jobs.Tell(Arrived, new Origin(default), writer.Finish());
    }

    /// <summary>Shows a line whether or not the monitor is on.</summary>
    public void Print(ref Phrase line) => session.Jobs.Tell(Line, default, writer.Begin(Line).Text(line.Text).Finish());

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        if (!IsPolling(packet, peer))
            session.Jobs.Tell(Answered, new Origin(peer), packet);
    }

    /// <summary>An open page asks for each frame that it draws, which would bury all else.</summary>
    private static bool IsPolling(ReadOnlySpan<byte> message, in OscPeer peer) =>
        peer is { Route: Routes.Worker, Port: >= Lookout.Port }
        && (message.StartsWith("/stage/"u8) || message.StartsWith("/query/server/stats\0"u8)
            || message.StartsWith("/reply/server/stats\0"u8));
}
