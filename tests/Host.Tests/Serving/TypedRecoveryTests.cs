using LiveScales.Protocol.Clients;
using LiveScales.Worker.Scripting;

namespace LiveScales.Host.Tests.Serving;

/// <summary>A pattern has been typed into a server with no patch, and then a process is killed.</summary>
public sealed class TypedRecoveryTests : IDisposable
{
    private const string Returned = "Brought back what was typed";

    private readonly Scratch scratch = new();
    private readonly int port = Programs.FreePort();

    public void Dispose() => scratch.Dispose();

    [Needs("sh")]
    public void It_returns_in_a_new_worker_unless_a_panic_came_that_the_old_one_never_saw()
    {
        using var server = ServeAndType();
        server.Client.Send("/tuning/edo", 31);

        server.Signal("worker_pid", "KILL");
        server.Process.WaitForOutput("step 2.", times: 2);
        Assert.Contains("31-EDO", (string)server.Client.Ask("server/state")[0]!);

        var worker = (int)server.Stat("worker_pid");
        OutsideProgram.Signal(worker, "STOP");
        server.Client.Send("/panic");
        server.WaitForEngine();
        OutsideProgram.Signal(worker, "KILL");
        server.Process.WaitForOutput(Returned, times: 2);

        Evaluate(server, "clock.sched(8, () => print('two bars on')); 0");
        server.Process.WaitForOutput("two bars on");
        Assert.Equal(0.0, Evaluate(server, "count"));
    }

    [Needs("sh")]
    public void It_returns_with_resume_even_if_no_setting_had_changed()
    {
        using (var server = ServeAndType(setting: ""))
        {
            server.Signal("host_pid", "KILL");
            server.Process.Finish();
        }

        using var resumed = Serve("--resume");

        resumed.Process.WaitForOutput("step 2.");
        Assert.Equal(16.0, Evaluate(resumed, "clock.tempo"));
    }

    [Needs("sh")]
    public void It_is_given_up_when_one_worker_after_another_dies_with_it()
    {
        using var server = ServeAndType();
        for (var restarts = 1; restarts <= PatchLoader.MostRecentRestarts; restarts++)
        {
            server.Signal("worker_pid", "KILL");
            server.Process.WaitForOutput(Returned, times: restarts);
        }

        server.Signal("worker_pid", "KILL");

        server.Process.WaitForOutput("what was typed has not been brought back");
        Assert.Equal("undefined", Evaluate(server, "typeof count"));
    }

    private static object? Evaluate(LiveServer server, string code)
    {
        using var client = new OscClient(server.Port);
        client.Send("/eval", code);
        return client.Receive(LiveServer.Patience)!.Arguments[0];
    }

    private LiveServer Serve(params string[] options) =>
        new(["--port", $"{port}", .. options], ("XDG_DATA_HOME", scratch.Folder), ("HOME", scratch.Folder));

    private LiveServer ServeAndType(string setting = "send('/tuning/edo', 19);")
    {
        var server = Serve();
        Evaluate(server, $"{setting} clock.tempo = 16; let count = 0; 0");
        Evaluate(server, "clock.sched(0, () => { print(`step ${count++}.`); return 1 }); 0");
        server.Process.WaitForOutput("step 8.");
        return server;
    }
}
