using LiveScales.Host.Access;
using LiveScales.Host.Clients;
using LiveScales.Host.Control;
using LiveScales.Host.Queries;
using LiveScales.Host.Scripting;
using LiveScales.Host.State;
using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Workers;

/// <summary>
/// Everything that allocates: queries, files and the like. A server runs it in a second process, and
/// <c>render</c> in its own.
/// </summary>
/// <param name="host">The way to the host, safe from any thread.</param>
/// <param name="context">The randomness and the folder that its jobs use.</param>
/// <param name="isInline">
/// Each job is finished before <see cref="Receive"/> returns, so that a render repeats exactly.
/// </param>
internal sealed class Worker(IPipeWriter host, CallContext context, bool isInline)
{
    private const int LongestError = 1000;

    private readonly SerialQueue controls = new("control jobs", isInline);
    private List<Reply>? journal;

    /// <summary>A message for a sender that lives in the worker. Raised on the thread that reads the pipe.</summary>
    public event Action<OscPeer, byte[]>? Delivered;

    /// <summary>An error that the host has sent to anyone: its address and cause. Raised on the same thread.</summary>
    public event Action<OscPeer, string, string>? ErrorSeen;

    /// <summary>An envelope from the <see cref="TrafficMonitor"/>. Raised on the same thread.</summary>
    public event Action<string, Origin, byte[]>? Monitored;

    /// <summary>Raised on the same thread.</summary>
    public event Action<SharedState>? StateChanged;

    /// <summary>
    /// The tuning or any setting is not what it was when the server began. Raised on the same thread.
    /// </summary>
    public event Action? Changed;

    public SavedState SavedState => SavedState.Of(State!, journal ?? []);

    public QueryDesk Queries { get; } = new(isInline);

    public ScriptDesk Scripts => field ??= new(this, isInline);

    /// <summary>Null until the host has first sent it, which it does before any job.</summary>
    public SharedState? State { get; private set; }

    public static byte[] ErrorMessage(string address, Exception error)
    {
        var cause = Failure.Describe(error);
        return OscData.Message("/error", address, cause.Length > LongestError ? cause[..LongestError] + "..." : cause);
    }

    public void Tell(string kind, in Origin origin, ReadOnlySpan<byte> message) =>
        host.TryWrite(Pipe.Wrap(new OscWriter(message.Length + 128), kind, origin, message));

    public void Receive(OscMessage packet)
    {
        var kind = OscData.AddressOf(packet);
        if (kind == Pipe.Ping)
        {
            host.TryWrite(packet.Bytes);
            return;
        }
        if (kind == Pipe.Changed)
        {
            Changed?.Invoke();
            return;
        }
        if (kind is Pipe.State or Pipe.Journal)
        {
            Remember(kind, packet);
            return;
        }

        var message = OscMessage.From(Pipe.Unwrap(packet, out var origin));
        if (kind == Pipe.Job)
            Start(new Job(this, origin, OscData.AddressOf(message), OscData.ArgumentsOf(message), ContextOf(origin)));
        else if (kind == Pipe.Deliver)
            Delivered?.Invoke(origin.Sender, message.Bytes.ToArray());
        else if (kind.StartsWith(TrafficMonitor.Prefix, StringComparison.Ordinal))
            Monitored?.Invoke(kind, origin, message.Bytes.ToArray());
        else if (kind == Pipe.Log && OscData.ArgumentsOf(message) is [string address, string cause])
            ErrorSeen?.Invoke(origin.Sender, address, cause);
    }

    private CallContext ContextOf(in Origin origin) => context with
    {
        Live = State?.Live,
        Caller = this,
        ResolvePath = origin.IsTrusted ? context.ResolvePath : Trust.RefusePath,
    };

    private void Remember(string kind, OscMessage packet)
    {
        var isNews = State is not null && journal is not null;
        if (kind == Pipe.Journal)
        {
            journal = OscData.ArgumentsOf(packet).ConvertAll(message => Reply.From((byte[])message!));
        }
        else
        {
            State = SharedState.Read(packet);
            StateChanged?.Invoke(State);
        }
        if (isNews)
            Changed?.Invoke();
    }

    private void Start(Job job)
    {
        if (AddressBook.Find(job.Address) is { RunInWorker: { } work })
            (job.Address == ScriptAddresses.Eval ? Scripts.Queue : controls).Add(() => job.Run(work));
        else if (job.Address.StartsWith(Dispatcher.QueryPrefix, StringComparison.Ordinal))
            Queries.Start(job);
        else
            Scripts.Queue.Add(() => job.Run(Scripts.Answer));
    }
}
