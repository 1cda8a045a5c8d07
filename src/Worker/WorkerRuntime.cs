using System.Runtime.InteropServices;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Text;
using LiveScales.Protocol.Threading;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Timing;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Logging;
using LiveScales.Worker.Lyrics;
using LiveScales.Worker.Pages;
using LiveScales.Worker.Queries;
using LiveScales.Worker.Scripting;
using LiveScales.Worker.Songs;
using LiveScales.Worker.Sounds;
using LiveScales.Worker.Spectra;
using LiveScales.Worker.StateFiles;
using LiveScales.Worker.Tunings;

namespace LiveScales.Worker;

/// <summary>
/// The worker's parts, connected to a host: everything that allocates, such as queries, files and scripts. A server
/// runs it in a second process and passes its queries on to a third. <c>render</c> runs all of it in its own.
/// </summary>
internal sealed class WorkerRuntime
{
    private readonly HostConnection host;
    private readonly CallContext context;
    private readonly ILog log;
    private readonly SnapshotClient snapshots;
    private readonly QueryRunner queries;
    private readonly SerialQueue controlJobs;
    private readonly TrafficPrinter traffic;
    private readonly SongJobs songJobs;

    /// <summary>
    /// The scripts see each state in its turn among their other work, and a song before it takes over.
    /// </summary>
    private readonly StateMirror scriptsMirror = new();

    /// <param name="pipe">The way to the host, which must be safe from any thread.</param>
    /// <param name="context">The randomness and the folder that its jobs use. It may name a server to ask.</param>
    /// <param name="log">Takes what scripts print.</param>
    /// <param name="serverPort">
    /// Where the host listens. With none there is no server: each job is finished before <see cref="Receive"/> returns,
    /// so that a render repeats exactly.
    /// </param>
    /// <param name="analysis">Answers a server's queries, away from its patterns.</param>
    public WorkerRuntime(
        IPipeWriter pipe, CallContext context, ILog log, int? serverPort = null, IAnswerer? analysis = null)
    {
        var isInline = serverPort is null;
        this.log = log;
        host = new HostConnection(pipe);
        snapshots = new SnapshotClient(host);
        var portToAsk = serverPort ?? (context.Caller as OwnServer)?.Port;
        var server = new OwnServer(Mirror, portToAsk, isInline ? null : snapshots);
        this.context = context with { Caller = server };
        queries = new QueryRunner(host, this.context, analysis);
        controlJobs = new SerialQueue("control jobs", isInline);
        traffic = new TrafficPrinter(log);
        TuningFiles = new TuningFiles(host, Mirror, isInline ? null : log);
        Scripts = new ScriptHost(host, scriptsMirror, log, isInline);
        Patches = new PatchSwitcher(Scripts, scriptsMirror, host);
        songJobs = new SongJobs(host, Scripts);
        Lyrics = new LyricAnswerer(host, isInline);
        Pages = new PageHub(host, Mirror, queries, snapshots, Scripts, log);
        Handlers = new Dictionary<ControlAddress, Action<Job>>(ReferenceEqualityComparer.Instance)
        {
            [BufferAddresses.Read] = BufferJobs.Read,
            [BufferAddresses.Free] = BufferJobs.Free,
            [TuningAddresses.Load] = TuningFiles.Load,
            [KeyboardAddresses.Programs] = ListedTunings.Check,
            [ScaleAddresses.Wander] = ScaleWander.Run,
            [ScriptAddresses.Eval] = Scripts.Evaluate,
            [StateAddresses.Save] = StateJobs.Save,
            [StateAddresses.Load] = StateJobs.Load,
            [SongAddresses.Save] = songJobs.Save,
            [SongAddresses.Load] = songJobs.Load,
            [SongAddresses.List] = songJobs.ReplaceList,
            [ServerAddresses.CancelQuery] = queries.Cancel,
        };
    }

    /// <summary>Raised with each error and warning that the host has sent to anyone.</summary>
    public event Action<Problem>? ProblemSent;

    /// <summary>What is done for each address that runs in the worker.</summary>
    public IReadOnlyDictionary<ControlAddress, Action<Job>> Handlers { get; }

    public StateMirror Mirror { get; } = new();

    public TuningFiles TuningFiles { get; }

    public ScriptHost Scripts { get; }

    public PatchSwitcher Patches { get; }

    public LyricAnswerer Lyrics { get; }

    public PageHub Pages { get; }

    /// <summary>Runs the scripts on the real clock, with a server's patch.</summary>
    /// <param name="patch">The full path of the patch, if there is one.</param>
    /// <param name="keepOnDisk">Takes the bytes of each played patch, and whether it has typed music.</param>
    public void StartScripts(string? patch, Action<byte[], bool> keepOnDisk)
    {
        var keeper = RealTimeScripts.Start(Scripts, patch, keepOnDisk);
        var loader = new PatchLoader(Scripts, patch, keeper, Patches, host);
        new PatchWatcher(Scripts, patch, loader, Mirror, host).Start();
        Scripts.Queue.Add(() =>
        {
            // The states that have come meanwhile wait behind this.
            scriptsMirror.Follow(Mirror.Current);
            loader.LoadFirst(Scripts.EarlierPatch, Mirror.Current.State.SetList.PatchPath);
        });
    }

    /// <summary>Takes a message from the host. One thread calls it, and must never be kept waiting.</summary>
    public void Receive(in PipeMessage message)
    {
        var origin = message.Origin;
        var payload = message.Payload;
        switch (message.Kind)
        {
            case PipeMessageKind.Ping:
                host.Send(PipeMessageKind.Ping, origin);
                break;
            case PipeMessageKind.StateUpdate:
                UpdateState(payload);
                break;
            case PipeMessageKind.SongUpdate:
                Mirror.UpdateSong(payload);
                break;
            case PipeMessageKind.SongChange:
                ChangeSong(FieldSerializer.Read(payload, new SongChange()));
                break;
            case PipeMessageKind.ReadSongSound:
                var soundPath = MemoryMarshal.Cast<byte, char>(payload).ToString();
                controlJobs.Add(() => songJobs.SendLackingSound(soundPath));
                break;
            case PipeMessageKind.Job:
                Start(JobOf(OscMessage.From(payload), origin), payload);
                break;
            case PipeMessageKind.ReplyForWorker:
                Pages.Deliver(origin.Sender, payload);
                break;
            case PipeMessageKind.ErrorSent:
                if (Problem.In(Reply.From(payload)) is { } problem)
                    ProblemSent?.Invoke(problem);
                break;
            case PipeMessageKind.TrafficIn:
                traffic.PrintIncoming(origin, OscMessage.From(payload));
                break;
            case PipeMessageKind.TrafficOut:
                traffic.PrintOutgoing(origin, OscMessage.From(payload));
                break;
            case PipeMessageKind.LogLine:
                log.Warn(MemoryMarshal.Cast<byte, char>(payload).ToString());
                break;
            case PipeMessageKind.MidiForScripts:
                Scripts.ReceiveMidi(FieldSerializer.Read(payload, new MidiForScripts()));
                break;
            case PipeMessageKind.EarlierPatch:
                Scripts.EarlierPatch = PlayedPatch.From(payload);
                break;
            case PipeMessageKind.ClockReport:
                Scripts.ReceiveClock(message.PayloadAs<ClockReport>());
                break;
            case PipeMessageKind.Panic:
                Scripts.Panic();
                break;
            case PipeMessageKind.LyricQuestion:
                Lyrics.Answer(FieldSerializer.Read(payload, new LyricQuestion()));
                break;
            case PipeMessageKind.Snapshot:
                snapshots.Receive(payload);
                break;
        }
    }

    private void UpdateState(ReadOnlySpan<byte> update)
    {
        Mirror.Update(update);
        var copy = Mirror.Current;
        Scripts.Queue.Add(() => scriptsMirror.Follow(copy));
    }

    private void ChangeSong(SongChange change)
    {
        Scripts.HostClock.Update(change.Clock);
        Scripts.Queue.Add(() => Patches.Change(change));
    }

    private Job JobOf(OscMessage message, in Origin origin)
    {
        var state = Mirror.Current;
        var sender = origin.Sender;
        var address = OscData.AddressOf(message);
        var jobContext = context with
        {
            Live = state.LiveOf(origin.Part),
            Random = Scripts.Options.PartRandoms?.Of(state.PartOf(origin.Part).Name) ?? context.Random,
            ResolvePath = origin.IsTrusted ? context.ResolvePath : TrustRules.RefusePath,
            Warn = doubt => host.SendWarning(sender, address, doubt),
        };
        return new Job(host, origin, address, OscData.ArgumentsOf(message), state, jobContext);
    }

    private void Start(Job job, ReadOnlySpan<byte> message)
    {
        if (AddressBook.Find(job.Address) is { } address && Handlers.ContainsKey(address))
        {
            var queue = address == ScriptAddresses.Eval ? Scripts.Queue : controlJobs;
            queue.Add(() => job.Run(Handlers[address]));
        }
        else if (MessageAddress.IsQuery(job.Address))
        {
            queries.Start(job, message.ToArray());
        }
        else
        {
            Scripts.Queue.Add(() => job.Run(Scripts.CallHandler));
        }
    }
}
