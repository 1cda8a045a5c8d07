using LiveScales.Engine.Commands;
using LiveScales.Osc;

namespace LiveScales.Host.Control;

/// <summary>
/// The way in for everything but the audio thread. Packets and MIDI arrive on any thread and take turns under one
/// lock; what is due now is dispatched, and the rest waits for <see cref="Tick"/>.
/// </summary>
internal sealed class Router(Session session) : IOscReceiver, IOscVisitor
{
    /// <summary>A tag further ahead than this means that the sender's clock is wrong.</summary>
    public const double HorizonSeconds = 30;

    private readonly Lock gate = new();
    private readonly byte[] dueMessage = new byte[Schedule.LargestMessageBytes];
    private OscPeer sender;
    private (OscTime Tag, double Seconds) lastTag;
    private long lastLatePacket;
    private long packets;
    private double releaseOwedAt = double.NaN;

    public Session Session => session;

    /// <summary>Take this to touch the session from outside.</summary>
    public Lock.Scope Enter() => gate.EnterScope();

    public void Receive(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        lock (gate)
        {
            this.sender = sender;
            lastTag = default;
            packets++;
            session.Stage?.Senders.Notice(sender);
            if (OscPacket.Read(packet, this) is { } fault)
            {
                OscMessage.Parse(packet, out var damaged);
                var address = damaged.Bytes.IsEmpty
                    ? "?"
                    : Dispatcher.AddressOf(damaged, stackalloc char[Dispatcher.LongestAddress]);
                session.Replies.Error(sender, address, $"not a valid OSC packet: {fault}");
            }
            session.Publish();
        }
    }

    /// <summary>For a message whose time is already on the server's clock.</summary>
    public void Submit(OscMessage message, in Origin origin)
    {
        lock (gate)
        {
            packets++;
            Accept(message, origin.Arrival == 0 ? origin with { Arrival = session.NextArrival() } : origin);
            session.Publish();
        }
    }

    /// <summary>One whole MIDI message from a port.</summary>
    public void ReceiveMidi(int port, ReadOnlySpan<byte> message)
    {
        lock (gate)
        {
            session.Clients.Monitor.NoticeMidi(message);
            session.Midi.Receive(port, message, new Origin(default, Arrival: session.NextArrival()));
            session.Publish();
        }
    }

    /// <summary>Dispatches what has come within the lookahead. A server calls it every millisecond or two.</summary>
    public void Tick()
    {
        lock (gate)
        {
            session.Notes.Deliver();
            session.Midi.Tick();
            session.Buffers.FreeRetired(session.Synth.Frame);
            DispatchDue();
            session.Dispatcher.Resume();
            session.Clients.Tick();
            session.Publish();
            session.Jobs.ShareState(onlyIfDue: true);
        }
    }

    void IOscVisitor.Visit(OscMessage message, OscTime time)
    {
        // The messages of one bundle must land on one frame, so its tag is converted once.
        if (!time.IsImmediate && time != lastTag.Tag)
            lastTag = (time, session.Clock.SecondsAt(time));
        Accept(message, new Origin(sender, time.IsImmediate ? double.NaN : lastTag.Seconds, session.NextArrival()));
    }

    private void Accept(OscMessage message, Origin origin)
    {
        if (message.Bytes.Length > Schedule.LargestMessageBytes)
        {
            Refuse(message, origin, $"the message is larger than {Schedule.LargestMessageBytes} bytes");
            return;
        }
        session.Clients.Monitor.Notice(message, origin);
        var ahead = origin.Seconds - session.Clock.Now;
        if (origin.IsImmediate || origin.Job != 0 || ahead <= session.Clock.Lookahead)
        {
            CountIfLate(origin);
            // What was due before it goes first, even if the ticking thread has been held up.
            if (origin.Job == 0)
                DispatchDue();
            session.Dispatcher.Dispatch(message, origin);
            return;
        }

        if (ahead > HorizonSeconds)
        {
            Refuse(message, origin,
                $"the time tag is {ahead:0.###} s ahead of the server's clock, and the limit is {HorizonSeconds} s");
            if (!session.Dispatcher.EndsNotes(message))
                return;
            // Its note may have begun before the clocks parted, so it still takes effect, after all that is waiting.
            origin = origin with { Seconds = Math.Max(session.Clock.Now, session.Schedule.LatestSeconds) };
        }
        if (session.Schedule.TryAdd(message.Bytes, origin, origin.Seconds, endsNotes: false))
            return;
        if (!session.Dispatcher.EndsNotes(message))
            Refuse(message, origin, "too many messages are scheduled; send them nearer their time");
        else if (!session.Schedule.TryAdd(message.Bytes, origin, origin.Seconds, endsNotes: true))
            releaseOwedAt = Math.Max(origin.Seconds, session.Schedule.LatestSeconds);
    }

    private void DispatchDue()
    {
        var until = session.Clock.Now + session.Clock.Lookahead;
        // When the engine's queue is full the rest can wait here, where nothing is lost.
        while (session.Schedule.NextSeconds <= until && session.Synth.Commands.HasRoomFor(1))
            session.Dispatcher.Dispatch(OscMessage.From(session.Schedule.Take(dueMessage, out var origin)), origin);
        if (releaseOwedAt <= until && session.Schedule.NextSeconds > releaseOwedAt)
        {
            session.Synth.Commands.TryPost(
                Command.ReleaseAll().At(session.Clock.FrameAt(releaseOwedAt)));
            releaseOwedAt = double.NaN;
        }
    }

    private void CountIfLate(in Origin origin)
    {
        if (!origin.IsImmediate && lastLatePacket != packets
            && session.Clock.FrameAt(origin.Seconds) < session.Synth.Frame)
        {
            lastLatePacket = packets;
            session.LateBundles = session.LateBundles + 1;
        }
    }

    private void Refuse(OscMessage message, in Origin origin, ref Phrase cause) => Refuse(message, origin, cause.Text);

    private void Refuse(OscMessage message, in Origin origin, ReadOnlySpan<char> cause) =>
        session.Replies.Error(
            origin.Sender, Dispatcher.AddressOf(message, stackalloc char[Dispatcher.LongestAddress]), cause);
}
