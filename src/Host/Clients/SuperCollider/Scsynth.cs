using LiveScales.Host.Control;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Clients.SuperCollider;

/// <summary>Answers as SuperCollider's server does, so far as that makes sense without SynthDef graphs.</summary>
internal sealed class Scsynth : IOscVisitor
{
    private const int SpareNodes = 4096;

    /// <summary>A completion message can carry another.</summary>
    private const int MostNested = 4;

    private readonly Request request = new();
    private readonly Request peek = new();
    private Origin completing;
    private int depth;
    private long clearedAt;

    public Scsynth(Session session)
    {
        Session = session;
        Logins = new Logins(session);
        Tree = new NodeTree(2 * session.Synth.VoiceLimit + SpareNodes, Logins);
        Synths = new Synths(session, Tree);
        Buffers = new BufferCommands(this);
    }

    public Session Session { get; }

    public Logins Logins { get; }

    public NodeTree Tree { get; }

    public Synths Synths { get; }

    public OvertakenNodes Overtaken { get; } = new();

    public BufferCommands Buffers { get; }

    /// <returns>False if it is not one of scsynth's commands.</returns>
    public bool TryRun(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        if (ScsynthCommand.Find(address, message) is not { } command)
            return false;
        var isCleared = !origin.IsImmediate && origin.Arrival < clearedAt;
        if (isCleared && !EndsNotes(address, message))
            return true;
        request.Begin(message, origin, Session.FrameOf(origin));
        try
        {
            command.Run(this, request, message.Arguments);
        }
        catch (Exception fault)
        {
            // A fault in one command must not take the sound down with it.
            request.Fail(Failure.Describe(fault));
        }
        if (!request.HasFailed || isCleared)
            return true;
        // sclang shows nothing of a failure, and leaves that to the server's terminal.
        var failure = Begin("/fail").Text(command.Address).Text(request.Failure).Finish();
        Session.Replies.Send(failure, origin.Sender);
        Session.Replies.ErrorLog?.Send(failure, origin.Sender);
        return true;
    }

    public bool EndsNotes(ReadOnlySpan<char> address, OscMessage message) =>
        ScsynthCommand.Find(address, message)?.Address switch
        {
            "/n_free" or "/g_freeAll" or "/g_deepFree" => true,
            "/n_set" => NodeCommands.GateOf(message.Arguments, ControlList.Values, peek) <= 0,
            "/n_setn" => NodeCommands.GateOf(message.Arguments, ControlList.Runs, peek) <= 0,
            _ => false,
        };

    /// <summary>
    /// Commands that came before this one, and are still waiting, are dropped when they fall due; releases still
    /// take effect. What other kinds of client have scheduled is left alone.
    /// </summary>
    public void ClearSchedule(in Origin origin) => clearedAt = Math.Max(clearedAt, origin.Arrival);

    /// <summary>Carries out the message or bundle that a command was given to run when it is done.</summary>
    public void Complete(ReadOnlySpan<byte> packet, in Origin origin)
    {
        if (packet.IsEmpty || depth == MostNested)
            return;
        completing = origin;
        depth = depth + 1;
        var fault = OscPacket.Read(packet, this);
        depth--;
        // The inner command has used the request, and has reported its own failure.
        request.Begin(default, origin, 0);
        if (fault is not null)
            request.Fail($"the completion message is not valid OSC: {fault}");
    }

    public OscWriter Begin(string address) => Session.Replies.Writer.Begin(address);

    public void Reply(OscWriter reply, in Origin origin) => Session.Replies.Send(reply.Finish(), origin.Sender);

    public void Tick()
    {
        Synths.Tick();
        Buffers.Tick();
    }

    void IOscVisitor.Visit(OscMessage message, OscTime time)
    {
        var origin = completing;
        Session.Dispatcher.Dispatch(message, origin);
    }
}
