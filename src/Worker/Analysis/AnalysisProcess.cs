using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using LiveScales.Protocol.Text;
using LiveScales.Protocol.Threading;
using LiveScales.Theory;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Analysis;

/// <summary>
/// Has questions answered in a process of their own, whose collections, memory and faults cannot reach the patterns.
/// It starts another when that one dies, or will not give up a question that has been cancelled.
/// </summary>
internal sealed class AnalysisProcess : IAnswerer, IDisposable
{
    private const string Stopped = "the analysis process stopped before it answered, and is being restarted";

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(3);

    private readonly ProcessStartInfo start;
    private readonly TimeSpan longestCancellation;
    private readonly ILog log;
    private readonly BlockingCollection<AnalysisMessage> outbox = [];
    private readonly ConcurrentDictionary<int, NumberedQuestion> questions = new();
    private readonly ProcessSupervisor supervisor;
    private volatile Process? process;
    private volatile bool wasStuck;
    private volatile bool isStopping;
    private int questionCount;

    /// <param name="start">Says how to start the process, with its standard input and output redirected.</param>
    /// <param name="longestCancellation">How long a question may run on after it has been cancelled.</param>
    /// <param name="log">Is told of each restart.</param>
    public AnalysisProcess(ProcessStartInfo start, TimeSpan longestCancellation, ILog log)
    {
        this.start = start;
        this.longestCancellation = longestCancellation;
        this.log = log;
        supervisor = new ProcessSupervisor(LongestPause, RunOne, ReportRestart);
        supervisor.Start("analysis replies");
    }

    public void Start(OpenQuestion open)
    {
        var question = new NumberedQuestion(Interlocked.Increment(ref questionCount), open);
        questions[question.Number] = question;
        Ask(question);
        open.Cancellation.Register(() => _ = Cancel(question));
    }

    public void Dispose()
    {
        isStopping = true;
        supervisor.StopRestarting();
        ProcessSupervisor.Kill(process);
    }

    private void Ask(NumberedQuestion question) =>
        outbox.Add(new AnalysisMessage(AnalysisMessageKind.Ask, question.Number, question.Open.Question.ToBytes()));

    private async Task Cancel(NumberedQuestion question)
    {
        outbox.Add(new AnalysisMessage(AnalysisMessageKind.Cancel, question.Number, []));
        await Task.Delay(longestCancellation);
        if (questions.ContainsKey(question.Number))
        {
            wasStuck = true;
            ProcessSupervisor.Kill(process);
        }
    }

    private void ReportRestart(string cause) =>
        log.Warn($"The analysis process stopped ({cause}). The music carries on, and another is starting.");

    /// <summary>Runs one process to its end, settles the questions that it leaves, and says why it ended.</summary>
    private string RunOne()
    {
        wasStuck = false;
        try
        {
            using var started = Process.Start(start)!;
            TalkTo(started);
            SettleUnanswered();
            return wasStuck ? "a query would not end" : $"exit code {started.ExitCode}";
        }
        catch (Win32Exception error)
        {
            while (outbox.TryTake(out var unsent))
                Finish(unsent.Number, new InputException($"the analysis process cannot be started: {error.Message}"));
            return error.Message;
        }
    }

    private void TalkTo(Process started)
    {
        process = started;
        using var ended = new CancellationTokenSource();
        var writer = new Thread(() => Write(started, ended.Token)) { Name = "analysis questions", IsBackground = true };
        writer.Start();
        while (!isStopping && AnalysisMessage.Read(started.StandardOutput.BaseStream) is { } message)
            Receive(message);

        ended.Cancel();
        ProcessSupervisor.Kill(process);
        started.WaitForExit();
        process = null;
        writer.Join();
    }

    private void Write(Process target, CancellationToken ended)
    {
        try
        {
            foreach (var message in outbox.GetConsumingEnumerable(ended))
            {
                if (!questions.TryGetValue(message.Number, out var question))
                    continue;
                if (message.Kind == AnalysisMessageKind.Ask)
                    question.WasSent = true;
                message.Write(target.StandardInput.BaseStream);
            }
        }
        catch (OperationCanceledException)
        {
            // What is still in the outbox goes to the next process.
        }
    }

    private void Receive(AnalysisMessage message)
    {
        if (!questions.TryGetValue(message.Number, out var question))
            return;
        if (message.Kind == AnalysisMessageKind.Failed)
        {
            Finish(message.Number, new InputException(Encoding.UTF8.GetString(message.Payload)));
            return;
        }
        question.HasReplied = true;
        if (message.Payload is not [])
            question.Open.Reply(message.Payload);
        if (message.Kind == AnalysisMessageKind.Answered)
            Finish(message.Number, failure: null);
    }

    /// <summary>
    /// Questions that only ran beside a stuck one are asked again. After a crash none is, since any may have caused it.
    /// </summary>
    private void SettleUnanswered()
    {
        foreach (var question in questions.Values.OrderBy(question => question.Number))
        {
            if (question.Open.Cancellation.IsCancellationRequested)
            {
                Finish(question.Number, new OperationCanceledException());
            }
            else if (question.WasSent && wasStuck && !question.HasReplied)
            {
                question.WasSent = false;
                Ask(question);
            }
            else if (question.WasSent)
            {
                Finish(question.Number, new InputException(Stopped));
            }
        }
    }

    private void Finish(int number, Exception? failure)
    {
        if (questions.TryRemove(number, out var question))
            question.Open.Finish(failure);
    }

    private sealed record NumberedQuestion(int Number, OpenQuestion Open)
    {
        public bool WasSent { get; set; }

        public bool HasReplied { get; set; }
    }
}
