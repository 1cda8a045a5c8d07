using System.Diagnostics;
using LiveScales.Theory;

namespace LiveScales.Host.Tests.Processes;

public class WorkerProcessTests
{
    private const string SlowQuery =
        "plot/brightness 0 1 3 4 6 9 10 13 14 18 19 21 24 25 28 30 31 35 37 38 41 43 46 47 50 52 edo 53";

    [Needs("sh")]
    public void A_worker_that_dies_or_hangs_is_replaced_while_the_sound_goes_on()
    {
        using var scratch = new Scratch();
        using (var server = new LiveServer(["--record", scratch.PathOf("take.wav")]))
        {
            server.Client.Send("/scale/set", 0, 4, 7);
            server.Client.Send("/note/on", 69, 127, "voice", "sine");
            foreach (var signal in new[] { "KILL", "STOP" })
            {
                var worker = server.Stat("worker_pid");
                server.Signal("worker_pid", signal);
                WaitForSuccessor(server, worker);
                Assert.Equal([0.0, 0.0, 1.0, 1.0, 1.0, 0.0], server.Client.Ask("scale/interval_vector"));
            }
            Assert.Equal((2, 1), (server.Stat("worker_restarts"), server.Stat("voices")));
        }

        // Neither the restarts nor the shutdown left a gap or a step.
        var take = Sound.Read(scratch.PathOf("take.wav"));
        Assert.Single(take.Onsets());
        Assert.InRange(take.SteepestStep, 0, 1.02 * take.Peak * 2 * Math.PI * 440 / take.Rate);
        Assert.Equal(0, take.Left[^1]);
    }

    [Fact]
    public void A_worker_that_dies_just_after_an_answer_adds_no_error_to_it()
    {
        using var server = new LiveServer();
        for (var round = 0; round < 3; round++)
        {
            using var worker = Process.GetProcessById((int)server.Stat("worker_pid"));
            Assert.Equal([3.0], server.Client.Ask("list/sum", 1, 2));
            worker.Kill();
            WaitForSuccessor(server, worker.Id);
        }

        Assert.Equal([7.0], server.Client.Ask("list/sum", 3, 4));
    }

    [Needs("sh")]
    public void A_question_that_a_dead_worker_held_gets_an_error()
    {
        using var server = new LiveServer();
        server.Signal("worker_pid", "STOP");

        var error = Assert.Throws<InputException>(() => server.Client.Ask("scale/modes"));

        Assert.Contains("the worker stopped before it answered", error.Message);
    }

    [Needs("sh")]
    public void After_kill_9_the_worker_is_gone_and_the_take_plays()
    {
        using var scratch = new Scratch();
        using var server = new LiveServer(["--record", scratch.PathOf("take.wav")]);
        using var worker = Process.GetProcessById((int)server.Stat("worker_pid"));
        server.Client.Send("/note/on", 69, 127, "voice", "sine");
        server.LetPlay(2.5);
        var played = server.Stat("frames") / server.Stat("rate");

        server.Signal("host_pid", "KILL");

        Wait.Until(() => worker.HasExited || File.ReadAllText($"/proc/{worker.Id}/stat").Contains(") Z "));
        var take = Sound.Read(scratch.PathOf("take.wav"));
        Assert.True(take.Seconds > played - 1);
        take.From(take.Seconds - 0.5).HasPitches(0.01, 440);
    }

    [Fact]
    public void A_slow_query_is_overtaken_by_a_quick_one_and_can_be_cancelled()
    {
        using var server = new LiveServer();
        server.Client.Send(OscLine.Encode($"/query/{SlowQuery} id slow"));

        Assert.Equal([0.0, 0.0, 1.0, 1.0, 1.0, 0.0], server.Client.Ask("scale/interval_vector", 0, 4, 7));
        server.Client.Send("/query/cancel", "slow");

        Assert.EndsWith(" cancelled", server.Client.Receive(LiveServer.Patience)?.ToString());
    }

    private static void WaitForSuccessor(LiveServer server, double workerId) => Wait.Until(() =>
    {
        var currentId = server.Stat("worker_pid");
        return currentId > 0 && currentId != workerId;
    });
}
