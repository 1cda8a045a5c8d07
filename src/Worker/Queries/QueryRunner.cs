using System.Collections.Concurrent;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Threading;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Queries;

/// <summary>Answers queries. Quick ones are answered in order, and a slow one is left to run beside them.</summary>
internal sealed class QueryRunner(bool isInline)
{
    public const int MostRunning = 32;

    /// <summary>A client reads a long reply a datagram at a time, and loses what its buffer cannot hold.</summary>
    private const int PartsPerMillisecond = 4;

    private static readonly TimeSpan LongestQuickQuery = TimeSpan.FromMilliseconds(3);

    private readonly SerialQueue queue = new("queries", isInline);
    private readonly ConcurrentDictionary<CancellationTokenSource, (OscPeer Sender, string? Id)> open = new();
    private int running;

    /// <summary>Compiles the usual path, so that the first question is as quick as the rest.</summary>
    public static void WarmUp()
    {
        ThreadPool.SetMinThreads(MostRunning + 8, 8);
        var query = Query.FromRow(Functions.All["scale/interval_vector"], [0.0, 4.0, 7.0]);
        GC.KeepAlive(OscReply.Packets("/", query, query.Call(new CallContext { Live = new StateCopy().Live })));
    }

    public void Start(Job job)
    {
        var cancellation = new CancellationTokenSource(MessageLimits.LongestQuery);
        var idAt = job.Arguments.LastIndexOf(Query.IdName);
        open[cancellation] = (job.Origin.Sender, idAt < 0 ? null : job.Text(idAt + 1));
        void Run() => job.Run(_ => Answer(job, cancellation));
        queue.Add(isInline ? Run : () => Task.Run(Run).Wait(LongestQuickQuery));
    }

    /// <summary>Carries out <c>/query/cancel</c>: stops the sender's query with that id, or all of them.</summary>
    public void Cancel(Job job)
    {
        var id = job.Text(0);
        foreach (var (cancellation, query) in open)
        {
            if (query.Sender == job.Origin.Sender && (id is null || id == query.Id))
                cancellation.Cancel();
        }
    }

    private static Function[] FunctionsAt(string address)
    {
        bool Matches(Function function) => OscPattern.Matches(address, MessageAddress.QueryPrefix + function.Name);

        Function[] matches = OscPattern.IsPattern(address) ? [.. Functions.All.Functions.Where(Matches)] : [];
        return matches.Length > 0 ? matches : [Functions.All[address[MessageAddress.QueryPrefix.Length..]]];
    }

    private static void RequireFitForGuest(List<byte[]> packets)
    {
        var bytes = packets.Sum(packet => packet.Length + MessageLimits.HeaderBytes);
        if (bytes > MessageLimits.LargestGuestReplyBytes)
        {
            throw new InputException($"too large: a reply of {bytes} bytes, and the limit for another machine is "
                + $"{MessageLimits.LargestGuestReplyBytes}; ask for pages with offset and limit");
        }
    }

    private void Answer(Job job, CancellationTokenSource cancellation)
    {
        try
        {
            if (Interlocked.Increment(ref running) > MostRunning)
                throw new InputException($"{MostRunning} queries are running already; try again in a moment");
            foreach (var function in FunctionsAt(job.Address))
                AnswerOne(job, function, cancellation.Token);
        }
        finally
        {
            Interlocked.Decrement(ref running);
            open.TryRemove(cancellation, out _);
            cancellation.CancelAfter(Timeout.Infinite);
        }
    }

    private void AnswerOne(Job job, Function function, CancellationToken cancellation)
    {
        var query = Query.FromRow(function, job.Arguments);
        var result = query.Call(job.Context with { Cancellation = cancellation });
        var packets = OscReply.Packets(MessageAddress.ReplyPrefix + function.Name, query, result);
        if (!job.Origin.IsTrusted)
            RequireFitForGuest(packets);
        foreach (var (index, packet) in packets.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            job.Reply(packet);
            if ((index + 1) % PartsPerMillisecond == 0 && !isInline)
                Thread.Sleep(1);
        }
    }
}
