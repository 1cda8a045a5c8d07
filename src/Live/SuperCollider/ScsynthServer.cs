using LiveScales.Live.Dispatching;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Theory;

namespace LiveScales.Live.SuperCollider;

/// <summary>Answers as SuperCollider's server does, so far as that makes sense without SynthDef graphs.</summary>
internal sealed class ScsynthServer : IForeignCommands, IOscVisitor
{
    private const int SpareNodes = 4096;

    /// <summary>A completion message can carry another, to this depth.</summary>
    private const int MostNested = 4;

    /// <summary>The failure of a command whose node is not found begins with this.</summary>
    private const string MissingNode = "Node ";

    private readonly Request request = new();
    private readonly Request inspected = new();
    private Origin completionOrigin;
    private int completionDepth;
    private long scheduleClearedAt;

    public ScsynthServer(ScsynthServices services)
    {
        Services = services;
        Clients = new SclangClients(services.Replies, services.Clock);
        Tree = new NodeTree(2 * services.Engine.Synth.VoiceLimit + SpareNodes, Clients);
        Synths = new SynthNodes(services, Tree);
        Buffers = new BufferCommands(this);
    }

    public ScsynthServices Services { get; }

    public SclangClients Clients { get; }

    public NodeTree Tree { get; }

    public SynthNodes Synths { get; }

    public PrematurelyEndedNodes PrematurelyEnded { get; } = new();

    public BufferCommands Buffers { get; }

    public bool TryRun(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        if (ScsynthAddresses.Find(address, message) is not { } command)
            return false;
        var isCleared = !origin.IsImmediate && origin.Arrival < scheduleClearedAt;
        if (isCleared && !EndsNotes(address, message))
            return true;
        request.Begin(message, origin, Services.Engine.FrameOf(origin));
        try
        {
            ScsynthCommands.Find(command)(this, request, message.Arguments);
        }
        catch (Exception fault)
        {
            // A fault in one command must not take the sound down with it.
            request.Fail(Failure.Describe(fault));
        }
        if (request.HasFailed && !isCleared && !IsRepeatedByPattern(command, origin))
            ReportFailure(command, origin);
        return true;
    }

    public void Preview(ReadOnlySpan<char> address, OscMessage message, in Origin origin)
    {
        if (origin.Arrival != 0 && origin.Arrival < scheduleClearedAt)
            return;

        inspected.Begin(message, origin, Services.Engine.FrameOf(origin));
        var command = ScsynthAddresses.Find(address, message);
        if (command == "/s_new")
            SynthPreviews.PreviewStart(this, inspected, message.Arguments);
        else if (command == "/n_set")
            SynthPreviews.PreviewRelease(this, inspected, message.Arguments);
    }

    public bool EndsNotes(ReadOnlySpan<char> address, OscMessage message) =>
        ScsynthAddresses.Find(address, message) switch
        {
            "/n_free" or "/g_freeAll" or "/g_deepFree" => true,
            "/n_set" => NodeCommands.GateOf(message.Arguments, ControlList.Values, inspected) <= 0,
            "/n_setn" => NodeCommands.GateOf(message.Arguments, ControlList.Runs, inspected) <= 0,
            _ => false,
        };

    /// <summary>
    /// Drops the commands that came before this one and are still waiting, as they fall due; releases still take
    /// effect. What other kinds of client have scheduled is left alone.
    /// </summary>
    public void ClearSchedule(in Origin origin) => scheduleClearedAt = Math.Max(scheduleClearedAt, origin.Arrival);

    /// <summary>Carries out the message or bundle that a command was given to run when it is done.</summary>
    public void Complete(ReadOnlySpan<byte> packet, in Origin origin)
    {
        if (packet.IsEmpty || completionDepth == MostNested)
            return;
        completionOrigin = origin;
        completionDepth++;
        var fault = OscPacket.Read(packet, this);
        completionDepth--;
        // The inner command has used the request, and has reported its own failure.
        request.Begin(default, origin, 0);
        if (fault is not null)
            request.Fail($"the completion message is not valid OSC: {fault}");
    }

    public OscWriter Begin(string address) => Services.Replies.Begin(address);

    public void Reply(OscWriter reply, in Origin origin) => Services.Replies.Send(reply, origin.Sender);

    public void Tick()
    {
        Synths.Tick();
        Buffers.Tick();
    }

    void IOscVisitor.Visit(OscMessage message, OscTime time)
    {
        // It is copied, since a nested completion changes the field.
        var origin = completionOrigin;
        Services.Dispatcher.Dispatch(message, origin);
    }

    /// <summary>
    /// Says whether a failure has been reported already. Only timed commands count, since those come from patterns. A
    /// pattern's missing nodes are one problem, and follow from any synth of its that has been refused.
    /// </summary>
    private bool IsRepeatedByPattern(string command, in Origin origin)
    {
        if (origin.IsImmediate)
            return false;
        if (command == "/s_new")
            Services.Problems.Record(origin.Sender, MissingNode);
        var problem = request.Failure.StartsWith(MissingNode) ? MissingNode : request.Failure;
        return !Services.Problems.Record(origin.Sender, problem);
    }

    /// <summary>sclang shows nothing of a failure, so the server's terminal is told as well.</summary>
    private void ReportFailure(string command, in Origin origin)
    {
        var failure = Begin("/fail").Text(command).Text(request.Failure).Finish();
        Services.Replies.Send(failure, origin.Sender);
        Services.Replies.ErrorLog?.Send(failure, origin.Sender);
    }
}
