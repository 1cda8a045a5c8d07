using System.Diagnostics;
using System.Text;
using LiveScales.Protocol.Clients;
using LiveScales.Theory;
using LiveScales.Worker.Analysis;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Queries;

namespace LiveScales.Host.Tests.Processes;

public class AnalysisProcessTests
{
    [Needs("pgrep")]
    public void While_the_analysis_is_frozen_patterns_play_on_and_a_query_keeps_the_tuning_in_which_it_was_sent()
    {
        using var server = new LiveServer();
        using var typist = new OscClient(server.Port);
        var analysis = AnalysisId(server);
        OutsideProgram.Signal(analysis, "STOP");
        try
        {
            foreach (var edo in (int[])[19, 22, 31])
            {
                server.Client.Send("/tuning/edo", edo);
                server.Client.Send("/query/tuning/keys", "offset", 60 + edo, "limit", 1);
            }
            server.Client.Send("/tuning/edo", 12);
            typist.Send("/eval", "let n = 0; clock.sched(0, () => { print(`step ${n++}.`); return 0.05 })");

            server.Process.WaitForOutput("step 8.");
            Assert.Contains("12-EDO", (string)server.Client.Ask("server/state")[0]!);
        }
        finally
        {
            OutsideProgram.Signal(analysis, "CONT");
        }

        for (var count = 0; count < 3; count++)
            Assert.Equal(523.25, (double)server.Client.Receive(LiveServer.Patience)!.Arguments[0]!, precision: 2);
    }

    [Needs("pgrep")]
    public void An_analysis_that_dies_is_replaced_without_the_worker_and_ends_with_it()
    {
        using var server = new LiveServer();
        OutsideProgram.Signal(AnalysisId(server), "KILL");
        server.Process.WaitForOutput("The analysis process stopped");

        var successor = AnalysisId(server);
        Assert.Equal(0, server.Stat("worker_restarts"));
        server.Signal("worker_pid", "KILL");

        Wait.Until(() => HasEnded(successor));
    }

    [Fact]
    public void A_pattern_of_addresses_reaches_the_servers_own_state_from_the_analysis()
    {
        using var server = new LiveServer();
        server.Client.Send("/tuning/edo", 19);

        Assert.Contains("19-EDO", (string)server.Client.Ask("serve?/state")[0]!);
    }

    [Needs("sh")]
    public async Task A_question_that_will_not_end_is_cancelled_by_a_restart_and_its_neighbour_is_asked_again()
    {
        using var scratch = new Scratch();
        // The first process reads its questions and answers none. The second is the real one.
        var script = """[ -e "$1" ] && exec "$0" analysis-process 1; head -c 1 > "$1"; exec sleep 60""";
        using var analysis = Start(script, LiveServer.Executable, scratch.PathOf("asked"));
        using var cancellation = new CancellationTokenSource();
        var neighbour = AskSum(analysis, CancellationToken.None);
        var stuck = AskSum(analysis, cancellation.Token);
        Wait.Until(() => new FileInfo(scratch.PathOf("asked")) is { Exists: true, Length: 1 });

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => stuck);
        Assert.Equal("3", await neighbour);
    }

    [Needs("sh")]
    public async Task A_question_that_a_dead_analysis_held_gets_an_error()
    {
        using var analysis = Start("head -c 1 > /dev/null");

        var error = await Assert.ThrowsAsync<InputException>(() => AskSum(analysis, CancellationToken.None));

        Assert.Contains("the analysis process stopped before it answered", error.Message);
    }

    private static AnalysisProcess Start(params string[] scriptAndArguments)
    {
        var start = new ProcessStartInfo("sh", ["-c", .. scriptAndArguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        return new AnalysisProcess(start, longestCancellation: TimeSpan.Zero, new RecordedLog());
    }

    private static Task<string> AskSum(AnalysisProcess analysis, CancellationToken cancellation)
    {
        var answer = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var body = Encoding.UTF8.GetBytes("[[1, 2]]");
        var question = new Question(QuestionForm.Page, "list/sum", body, new StateCopy().Live, IsTrusted: true);
        analysis.Start(new OpenQuestion(
            question,
            Client: default,
            Reply: json => answer.SetResult(Encoding.UTF8.GetString(json)),
            Finish: failure => answer.TrySetException(failure ?? new InvalidOperationException("It had no reply.")),
            cancellation));
        return answer.Task.WaitAsync(Wait.Patience, CancellationToken.None);
    }

    /// <summary>Finds the worker's child, once that has answered a query.</summary>
    private static int AnalysisId(LiveServer server)
    {
        Assert.Equal([3.0], server.Client.Ask("list/sum", 1, 2));
        var start = new ProcessStartInfo("pgrep", ["-P", $"{server.Stat("worker_pid")}"])
        {
            RedirectStandardOutput = true,
        };
        using var pgrep = Process.Start(start)!;
        return int.Parse(pgrep.StandardOutput.ReadToEnd(), null);
    }

    /// <summary>A process without a parent may linger as a zombie, where nothing collects those.</summary>
    private static bool HasEnded(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return OperatingSystem.IsLinux() && File.ReadAllText($"/proc/{processId}/stat").Contains(") Z ");
        }
        catch (Exception error) when (error is ArgumentException or IOException)
        {
            return true;
        }
    }
}
