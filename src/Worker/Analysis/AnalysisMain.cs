using System.Collections.Concurrent;
using System.Text;
using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Analysis;

/// <summary>Runs the analysis process, which answers the worker over two streams and ends when they do.</summary>
internal sealed class AnalysisMain
{
    /// <summary>When the last question is finished, a heap larger than this is given back to the system.</summary>
    private const long LargestIdleHeapBytes = 64 << 20;

    private readonly Stream toWorker;
    private readonly LocalAnswerer answerer;
    private readonly Lock writing = new();
    private readonly ConcurrentDictionary<int, CancellationTokenSource> open = new();

    private AnalysisMain(Stream toWorker, CallContext context)
    {
        this.toWorker = toWorker;
        answerer = new LocalAnswerer(context, isInline: false);
    }

    /// <param name="serverPort">Where the host listens, for the functions that ask it.</param>
    /// <param name="fromWorker">Brings the questions.</param>
    /// <param name="toWorker">Takes the answers.</param>
    public static void Run(int serverPort, Stream fromWorker, Stream toWorker)
    {
        WarmUp();
        ProcessPriority.LowerBelowWorker();
        var context = new CallContext { Caller = new OwnServer(Mirror: null, serverPort) };
        var analysis = new AnalysisMain(toWorker, context);
        while (AnalysisMessage.Read(fromWorker) is { } message)
            analysis.Receive(message);
    }

    /// <summary>Compiles the usual path, so that the first question is as quick as the rest.</summary>
    private static void WarmUp()
    {
        const string Address = "/query/scale/interval_vector";
        var live = new LiveState("", TuningCents: [1200], ScaleSteps: [0], ScaleCents: [0], 60, 440, KeysHz: [null]);
        var question = new Question(QuestionForm.Osc, Address, OscData.Message(Address, 0), live, IsTrusted: false);
        new LocalAnswerer(new CallContext(), isInline: true).Start(new OpenQuestion(
            Question.From(question.ToBytes()), Client: default, Reply: _ => { }, Finish: _ => { }, default));
    }

    private void Receive(AnalysisMessage message)
    {
        if (message.Kind == AnalysisMessageKind.Ask)
            Start(message.Number, Question.From(message.Payload));
        else if (open.TryGetValue(message.Number, out var cancellation))
            cancellation.Cancel();
    }

    /// <summary>
    /// Each reply waits for the next, and the last goes with the end: a process that died between the two would earn
    /// its client an error as well as the answer.
    /// </summary>
    private void Start(int number, Question question)
    {
        var cancellation = new CancellationTokenSource();
        open[number] = cancellation;
        byte[]? latestReply = null;
        answerer.Start(new OpenQuestion(question, Client: default, Reply, Finish, cancellation.Token));

        void Reply(byte[]? reply)
        {
            if (latestReply is not null)
                Send(AnalysisMessageKind.Reply, number, latestReply);
            latestReply = reply;
        }

        void Finish(Exception? failure)
        {
            if (failure is null)
            {
                Send(AnalysisMessageKind.Answered, number, latestReply ?? []);
            }
            else
            {
                Reply(null);
                Send(AnalysisMessageKind.Failed, number, Encoding.UTF8.GetBytes(Failure.Describe(failure)));
            }
            Forget(number);
        }
    }

    private void Send(AnalysisMessageKind kind, int number, byte[] payload)
    {
        lock (writing)
            new AnalysisMessage(kind, number, payload).Write(toWorker);
    }

    private void Forget(int number)
    {
        open.TryRemove(number, out _);
        if (open.IsEmpty && GC.GetGCMemoryInfo().TotalCommittedBytes > LargestIdleHeapBytes)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }
}
