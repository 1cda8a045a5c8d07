using System.Runtime.CompilerServices;
using LiveScales.Engine.Commands;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Lyrics;
using LiveScales.Live.Monitoring;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Routing;

/// <summary>Decides when a message takes effect: one that is due is dispatched, and the rest are scheduled.</summary>
internal sealed class Router(
    Dispatcher dispatcher, MessageSchedule schedule, EngineLink engine, ReplySender replies, IClock clock,
    TrafficMonitor monitor, StatusReporter status, LyricWaiter lyrics, NotePreviewer previewer)
    : IOscVisitor, ITextScratch
{
    /// <summary>A tag further ahead than this means that the sender's clock is wrong.</summary>
    public const double HorizonSeconds = 30;

    private readonly SyllableJoiner joiner = new();
    private OscPeer packetSender;
    private (OscTime Tag, double Seconds) lastTag;
    private bool isPacketCountedLate;

    /// <summary>When every note must be released because a release found no room; NaN if none is owed.</summary>
    private double releaseOwedAt = double.NaN;

    TextBuffer ITextScratch.Scratch { get; } = new(256);

    /// <summary>Takes a packet from a socket.</summary>
    public void Receive(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        packetSender = sender;
        lastTag = default;
        isPacketCountedLate = false;
        status.Senders.CountPacket(sender);
        if (OscPacket.Read(packet, this) is not { } fault)
            return;
        OscMessage.Parse(packet, out var damaged);
        if (damaged.Bytes.IsEmpty)
            replies.Error(sender, "?", $"not a valid OSC packet: {fault}");
        else
            Refuse(damaged, sender, $"not a valid OSC packet: {fault}");
    }

    /// <summary>Takes a message whose time is already on the server's clock.</summary>
    public void Submit(OscMessage message, in Origin origin)
    {
        isPacketCountedLate = false;
        Accept(message, origin.Arrival == 0 ? origin with { Arrival = engine.NextArrival() } : origin);
    }

    /// <summary>Dispatches the scheduled messages that have come within the lookahead.</summary>
    public void DispatchDue()
    {
        var until = clock.Now + clock.Lookahead;
        // When the engine's queue is full the rest can wait here, where nothing is lost.
        while (schedule.NextSeconds <= until && engine.HasRoom)
            lyrics.Dispatch(schedule.Take(out var origin), origin);
        if (releaseOwedAt <= until && schedule.NextSeconds > releaseOwedAt)
        {
            engine.TryPost(Command.ReleaseAll().At(clock.FrameAt(releaseOwedAt)));
            releaseOwedAt = double.NaN;
        }
    }

    void IOscVisitor.Visit(OscMessage message, OscTime time)
    {
        // The messages of one bundle must land on one frame, so its tag is converted once.
        if (!time.IsImmediate && time != lastTag.Tag)
            lastTag = (time, clock.SecondsAt(time));
        var seconds = time.IsImmediate ? double.NaN : lastTag.Seconds;
        Accept(message, new Origin(packetSender, seconds, engine.NextArrival()));
    }

    private void Accept(OscMessage message, in Origin origin)
    {
        if (message.Bytes.Length > MessageLimits.LargestMessageBytes)
        {
            Refuse(message, origin.Sender, $"the message is larger than {MessageLimits.LargestMessageBytes} bytes");
            return;
        }
        monitor.CopyMessage(message, origin);
        message = joiner.Join(message, origin.Sender, origin.IsImmediate ? clock.Now : origin.Seconds);
        var secondsAhead = origin.Seconds - clock.Now;
        if (origin.IsFromClient && !(secondsAhead > HorizonSeconds))
            previewer.Consider(message, origin);
        if (origin.IsImmediate || !origin.IsFromClient || secondsAhead <= clock.Lookahead)
            DispatchNow(message, origin);
        else if (secondsAhead <= HorizonSeconds)
            Schedule(message, origin);
        else
            RefuseDistant(message, origin, secondsAhead);
    }

    private void DispatchNow(OscMessage message, in Origin origin)
    {
        if (!origin.IsImmediate && !isPacketCountedLate && clock.FrameAt(origin.Seconds) < engine.Synth.Frame)
        {
            isPacketCountedLate = true;
            status.LateBundles++;
        }
        // What was due before it goes first, even if the ticking thread has been held up.
        if (origin.IsFromClient)
            DispatchDue();
        lyrics.Dispatch(message, origin);
    }

    private void Schedule(OscMessage message, in Origin origin)
    {
        lyrics.Prepare(message);
        if (schedule.TryAdd(message.Bytes, origin, origin.Seconds, mayUseReserve: false))
            return;
        if (!dispatcher.EndsNotes(message))
            Refuse(message, origin.Sender, "too many messages are scheduled; send them nearer their time");
        else if (!schedule.TryAdd(message.Bytes, origin, origin.Seconds, mayUseReserve: true))
            releaseOwedAt = Math.Max(origin.Seconds, schedule.LatestSeconds);
    }

    private void RefuseDistant(OscMessage message, in Origin origin, double secondsAhead)
    {
        Refuse(message, origin.Sender,
            $"the time tag is {secondsAhead:0.###} s ahead of the server's clock, and the limit is {HorizonSeconds} s");
        // A release's note may have begun before the clocks parted, so it still takes effect, after all that waits.
        if (dispatcher.EndsNotes(message))
            Schedule(message, origin with { Seconds = Math.Max(clock.Now, schedule.LatestSeconds) });
    }

    private void Refuse(
        OscMessage message, in OscPeer sender, [InterpolatedStringHandlerArgument("")] ScratchText cause) =>
        Refuse(message, sender, cause.Text);

    private void Refuse(OscMessage message, in OscPeer sender, ReadOnlySpan<char> cause) =>
        replies.Error(sender, MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]), cause);
}
