using System.Collections.Concurrent;
using System.Text;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Queries;

/// <summary>Turns OSC queries and the pages' calls into questions, and passes each to whoever answers it.</summary>
internal sealed class QueryRunner
{
    /// <summary>These read the worker's own copy of the state or its way to the host, and take little time.</summary>
    private static readonly string[] ServerFunctionNames =
        ["server/state", "server/parts", "server/songs", "server/meters", "server/spectrum", "server/stats"];

    private readonly HostConnection host;
    private readonly IAnswerer analysis;
    private readonly IAnswerer serverFunctions;
    private readonly ConcurrentDictionary<CancellationTokenSource, (OscPeer Sender, string? Id)> openQueries = new();

    /// <param name="host">Takes the warnings for pages.</param>
    /// <param name="context">The randomness, folder and server that functions are given in this process.</param>
    /// <param name="analysisProcess">
    /// Answers all but the <c>server</c> family. With none, every question is answered in this process, at once.
    /// </param>
    public QueryRunner(HostConnection host, CallContext context, IAnswerer? analysisProcess)
    {
        this.host = host;
        var local = new LocalAnswerer(context, isInline: analysisProcess is null);
        analysis = analysisProcess is null ? local : new FairQueue(analysisProcess);
        serverFunctions = analysisProcess is null ? local : new FairQueue(local);
    }

    /// <summary>Compiles the worker's part in a query and a reply, so that the first is as quick as the rest.</summary>
    public static void WarmUp()
    {
        var live = new StateCopy().Live;
        GC.KeepAlive(new Question(QuestionForm.Osc, "/", Body: [], live, IsTrusted: false).ToBytes());
        GC.KeepAlive(OscReply.Packets("/", query: null, live.ScaleSteps));
    }

    /// <summary>Starts to answer an OSC query, and ends its job when that is done.</summary>
    /// <param name="job">The query's job.</param>
    /// <param name="message">The query as it was sent.</param>
    public void Start(Job job, byte[] message)
    {
        var cancellation = new CancellationTokenSource(MessageLimits.LongestQuery);
        var idAt = job.Arguments.LastIndexOf(Query.IdName);
        openQueries[cancellation] = (job.Origin.Sender, idAt < 0 ? null : job.Text(idAt + 1));
        var live = job.State.LiveOf(job.Origin.Part);
        var question = new Question(QuestionForm.Osc, job.Address, message, live, job.Origin.IsTrusted);
        AnswererOf(job.Address[MessageAddress.QueryPrefix.Length..])
            .Start(new OpenQuestion(question, job.Origin.Sender, job.Reply, Finish, cancellation.Token));

        void Finish(Exception? failure)
        {
            openQueries.TryRemove(cancellation, out _);
            cancellation.CancelAfter(Timeout.Infinite);
            job.Finish(failure);
        }
    }

    /// <summary>Calls a function for a page, and gives the result as JSON.</summary>
    public Task<string> Ask(
        OscPeer page, string function, object? arguments, LiveState live, CancellationToken cancellation)
    {
        var answer = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var json = "";
        var body = Encoding.UTF8.GetBytes(Json.Write(arguments));
        var question = new Question(QuestionForm.Page, function, body, live, IsTrusted: true);
        AnswererOf(function).Start(new OpenQuestion(question, page, Reply, Finish, cancellation));
        return answer.Task;

        void Reply(byte[] reply)
        {
            if (MessageAddress.IsWarning(reply))
                host.Send(PipeMessageKind.Reply, new Origin(page), reply);
            else
                json = Encoding.UTF8.GetString(reply);
        }

        void Finish(Exception? failure)
        {
            if (failure is null)
                answer.SetResult(json);
            else
                answer.SetException(failure);
        }
    }

    /// <summary>Carries out <c>/query/cancel</c>: stops the sender's query with that id, or all of them.</summary>
    public void Cancel(Job job)
    {
        var id = job.Text(0);
        foreach (var (cancellation, query) in openQueries)
        {
            if (query.Sender == job.Origin.Sender && (id is null || id == query.Id))
                cancellation.Cancel();
        }
    }

    private IAnswerer AnswererOf(string function) =>
        ServerFunctionNames.Contains(function) ? serverFunctions : analysis;
}
