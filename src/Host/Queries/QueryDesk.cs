using System.Collections.Concurrent;
using LiveScales.Host.Access;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Queries;

/// <summary>
/// Answers queries in the worker. Quick ones are answered in order; a slow one is left to run beside them.
/// </summary>
internal sealed class QueryDesk(bool isInline)
{
    public const int MostRunning = 32;

    public static readonly TimeSpan LongestQuery = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(3);

    /// <summary>A client reads a long reply a datagram at a time, and loses what its buffer cannot hold.</summary>
    private const int PartsPerMillisecond = 4;

    private readonly SerialQueue queue = new("queries", isInline);
    private readonly ConcurrentDictionary<CancellationTokenSource, (OscPeer Sender, string? Id)> open = new();
    private int running;

    /// <summary>Compiles the usual path, so that the first question is as quick as the rest.</summary>
    public static void WarmUp()
    {
        ThreadPool.SetMinThreads(MostRunning + 8, 8);
        var query = Query.FromRow(Functions.All["scale/interval_vector"], [0.0, 4.0, 7.0]);
        _ = OscReply.Packets("/", query, query.Call(new CallContext())).Count;
    }

    public void Start(Job job)
    {
        var cancellation = new CancellationTokenSource(LongestQuery);
        var idAt = job.Arguments.LastIndexOf(Query.IdName);
        open[cancellation] = (job.Origin.Sender, idAt < 0 ? null : job.Text(idAt + 1));
        void Run() => job.Run(_ => Answer(job, cancellation));
        queue.Add(isInline ? Run : () => Task.Run(Run).Wait(Quick));
    }

    /// <param name="sender">Whose queries to stop.</param>
    /// <param name="id">Only the one with this id; null for all.</param>
    public void Cancel(OscPeer sender, string? id)
    {
        foreach (var (cancellation, query) in open)
        {
            if (query.Sender == sender && (id ?? query.Id) == query.Id)
                cancellation.Cancel();
        }
    }

    private static Function[] FunctionsAt(string address)
    {
        if (!address.StartsWith(Dispatcher.QueryPrefix, StringComparison.Ordinal))
            throw new InputException("this address cannot be reached through a pattern");
        Function[] matches = OscPattern.IsPattern(address)
            ? [.. Functions.All.Functions.Where(
                function => OscPattern.Matches(address, Dispatcher.QueryPrefix + function.Name))]
            : [];
        return matches.Length > 0 ? matches : [Functions.All[address[Dispatcher.QueryPrefix.Length..]]];
    }

    private static void RequireFitForGuest(List<byte[]> packets)
    {
        var bytes = packets.Sum(packet => packet.Length + ReplyLimiter.HeaderBytes);
        if (bytes > ReplyLimiter.LargestGuestReplyBytes)
            throw new InputException($"too large: a reply of {bytes} bytes, and the limit for another machine is "
                + $"{ReplyLimiter.LargestGuestReplyBytes}; ask for pages with offset and limit");
    }

    private void Answer(Job job, CancellationTokenSource cancellation)
    {
        try
        {
            if (Interlocked.Increment(ref running) > MostRunning)
                throw new InputException($"{MostRunning} queries are running already; try again in a moment");
            foreach (var function in FunctionsAt(job.Address))
            {
                var query = Query.FromRow(function, job.Arguments);
                var result = query.Call(job.Context with { Cancellation = cancellation.Token });
                var packets = OscReply.Packets("/reply/" + function.Name, query, result);
                if (!job.Origin.IsTrusted)
                    RequireFitForGuest(packets);
                var sent = 0;
                foreach (var packet in packets)
                {
                    cancellation.Token.ThrowIfCancellationRequested();
                    job.Reply(packet);
                    if (++sent % PartsPerMillisecond == 0 && !isInline)
                        Thread.Sleep(1);
                }
            }
        }
        finally
        {
            Interlocked.Decrement(ref running);
            open.TryRemove(cancellation, out _);
            cancellation.CancelAfter(Timeout.Infinite);
        }
    }
}
