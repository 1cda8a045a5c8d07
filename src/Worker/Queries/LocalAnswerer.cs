using System.Text;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Threading;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Queries;

/// <summary>
/// Answers questions in this process. Quick ones are answered in order, and a slow one is left to run beside them.
/// </summary>
internal sealed class LocalAnswerer : IAnswerer
{
    /// <summary>A client reads a long reply a datagram at a time, and loses what its buffer cannot hold.</summary>
    private const int PartsPerMillisecond = 4;

    private const int SpareThreads = 8;

    private static readonly TimeSpan LongestQuickQuery = TimeSpan.FromMilliseconds(3);

    private readonly CallContext context;
    private readonly bool isInline;
    private readonly SerialQueue queue;

    /// <param name="context">The randomness, the folder and the server that functions are given.</param>
    /// <param name="isInline">Whether each question is finished before <see cref="Start"/> returns.</param>
    public LocalAnswerer(CallContext context, bool isInline)
    {
        this.context = context;
        this.isInline = isInline;
        queue = new SerialQueue("queries", isInline);
        // Beyond its minimum the pool adds threads slowly, and a quick question would wait for one.
        if (!isInline)
            ThreadPool.SetMinThreads(FairQueue.MostRunning + SpareThreads, SpareThreads);
    }

    public void Start(OpenQuestion open)
    {
        if (isInline)
            AnswerAndFinish(open);
        else
            queue.Add(() => Task.Run(() => AnswerAndFinish(open)).Wait(LongestQuickQuery));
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

    private static void AnswerPage(OpenQuestion open, CallContext callContext)
    {
        var name = open.Question.Name;
        var arguments = Json.Parse(Encoding.UTF8.GetString(open.Question.Body));
        var result = Query.FromData(PageAnalysis.Find(name) ?? Functions.All[name], arguments).Call(callContext);
        open.Reply(Encoding.UTF8.GetBytes(PageReply.JsonOf(result)));
    }

    private void AnswerAndFinish(OpenQuestion open)
    {
        Exception? failure = null;
        try
        {
            Answer(open);
        }
        catch (Exception error)
        {
            failure = error;
        }
        open.Finish(failure);
    }

    private void Answer(OpenQuestion open)
    {
        var question = open.Question;
        var address = question.Form == QuestionForm.Page ? MessageAddress.QueryPrefix + question.Name : question.Name;
        var callContext = context with
        {
            Live = question.Live,
            Cancellation = open.Cancellation,
            ResolvePath = question.IsTrusted ? context.ResolvePath : TrustRules.RefusePath,
            Warn = doubt => open.Reply(HostConnection.WarningMessage(address, doubt)),
        };
        if (question.Form == QuestionForm.Page)
        {
            AnswerPage(open, callContext);
            return;
        }
        var arguments = OscData.ArgumentsOf(OscMessage.From(question.Body));
        foreach (var function in FunctionsAt(question.Name))
            AnswerOsc(open, Query.FromRow(function, arguments), callContext);
    }

    private void AnswerOsc(OpenQuestion open, Query query, CallContext callContext)
    {
        var result = query.Call(callContext);
        open.Cancellation.ThrowIfCancellationRequested();
        var packets = OscReply.Packets(MessageAddress.ReplyPrefix + query.Function.Name, query, result);
        if (!open.Question.IsTrusted)
            RequireFitForGuest(packets);
        foreach (var (index, packet) in packets.Index())
        {
            open.Cancellation.ThrowIfCancellationRequested();
            open.Reply(packet);
            if ((index + 1) % PartsPerMillisecond == 0 && !isInline)
                Thread.Sleep(1);
        }
    }
}
