using System.Diagnostics;

namespace LiveScales.Host.Tests.Serving;

public class UndoRestartTests
{
    private const string Patch = """
        send("/tuning/edo", 19)
        send("/tuning/edo", 22)
        send("/undo")
        Pbind({ address: "/tuning/glide", args: Pseq([0.1, 0.2], inf), dur: 0.1 }).play()
        Pbind({ tuningStep: 200, dur: 0.1, legato: 4 }).play()
        print("under way")
        """;

    [Fact]
    [Trait("Length", "Long")]
    public void The_history_outlives_the_worker_and_has_the_steps_of_a_patch_and_a_file_but_not_of_a_pattern()
    {
        using var scratch = new Scratch();
        var starting = scratch.Write("starting.scl", "Starting\n3\n400.\n700.\n2/1\n");
        using var server = new LiveServer([scratch.Write("set.js", Patch), "--scl", starting]);
        string Answer(string address, params object[] arguments)
        {
            server.Client.Send(address, arguments);
            return $"{server.Client.Receive(LiveServer.Patience)!.Arguments[^1]}";
        }

        Wait.Until(() => server.Stat("voices") > 2);
        Answer("/tuning/load", scratch.Write("five.scl", "Five\n5\n240.\n480.\n720.\n960.\n2/1\n"));
        Assert.Equal("the change of tuning from 19-EDO to five", Answer("/undo"));
        using (var worker = Process.GetProcessById((int)server.Stat("worker_pid")))
            worker.Kill();
        server.Process.WaitForOutput("under way", times: 2);

        Assert.Equal("the change of tuning from 19-EDO to five", Answer("/redo"));
        Answer("/undo");
        Assert.Equal("the change of tuning from starting to 19-EDO, made by the patch", Answer("/undo"));
        Assert.Equal("there is nothing to undo", Answer("/undo"));
    }
}
