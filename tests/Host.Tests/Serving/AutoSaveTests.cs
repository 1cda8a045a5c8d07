namespace LiveScales.Host.Tests.Serving;

public sealed class AutoSaveTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Kept => scratch.PathOf("show/kept.json");

    [Needs("sh")]
    public void The_last_change_is_saved_when_both_processes_are_told_to_stop()
    {
        using var server = new LiveServer(["--state", Kept]);
        var host = server.Stat("host_pid");
        var worker = server.Stat("worker_pid");
        server.Client.Send("/tuning/edo", 19);
        server.Client.Ask("server/stats");

        using var hangUp = new OutsideProgram("sh", ["-c", $"kill {host} {worker}"]);

        Assert.DoesNotContain("The worker stopped", server.Process.Finish());
        Assert.True(Holds("19-EDO"));
    }

    [Needs("sh")]
    public void A_second_server_on_one_state_file_warns_and_leaves_it_to_the_first()
    {
        using var first = new LiveServer(["--state", Kept]);
        first.Client.Send("/tuning/edo", 19);
        Wait.Until(() => Holds("19-EDO"));
        File.CreateSymbolicLink(scratch.PathOf("link.json"), Kept);

        using (var second = new LiveServer(["--state", scratch.PathOf("link.json")]))
        {
            second.Process.WaitForOutput("Another server is keeping");
            Assert.Equal(19, second.Client.Ask("tuning/cents").Count);
            second.Client.Send("/tuning/edo", 31);
            second.Client.Ask("server/stats");
        }

        Assert.True(Holds("19-EDO"));
        Assert.DoesNotContain("Another server", first.Process.Output);
    }

    [Needs("sh")]
    public void A_change_that_a_worker_died_with_is_saved_by_the_next()
    {
        using var server = new LiveServer(["--state", Kept]);
        server.Signal("worker_pid", "STOP");
        server.Client.Send("/tuning/edo", 19);
        // The host shares its state before any job, so the change is now in the stopped worker's pipe.
        server.Client.Send("/query/list/sum", 1, 2);

        server.Signal("worker_pid", "KILL");

        Wait.Until(() => Holds("19-EDO"));
    }

    [Needs("sh")]
    public void A_new_worker_saves_nothing_if_nothing_has_changed()
    {
        using (var server = new LiveServer(["--state", Kept]))
        {
            server.Signal("worker_pid", "KILL");
            Wait.Until(() => server.Stat("worker_restarts") == 1);
            server.Client.Ask("list/sum", 1, 2);
        }

        Assert.False(File.Exists(Kept));
    }

    [Fact]
    public void A_save_that_fails_is_tried_again()
    {
        var obstacle = scratch.Write("show", "");
        using var server = new LiveServer(["--state", Kept]);
        server.Client.Send("/tuning/edo", 19);
        server.Process.WaitForOutput("The state cannot be kept");

        File.Delete(obstacle);

        Wait.Until(() => Holds("19-EDO"));
    }

    [Needs("sh")]
    public void A_sound_that_is_missing_at_the_start_stays_in_the_file()
    {
        Directory.CreateDirectory(scratch.PathOf("show"));
        CueRenderer.Render($"0 /state/save \"{Kept}\"", 0);
        const string Row = "[\"/buffer/read\",3,\"stick/choir.wav\"]";
        File.WriteAllText(Kept, File.ReadAllText(Kept).Replace("\"controls\": [", $"\"controls\": [{Row},"));

        using (var server = new LiveServer(["--state", Kept]))
        {
            server.Process.WaitForOutput("choir.wav");
            server.Client.Send("/tuning/edo", 19);
            Wait.Until(() => Holds("19-EDO"));
        }

        Assert.True(Holds(Row));
    }

    [Fact]
    public void An_empty_file_is_a_fresh_start()
    {
        using var server = new LiveServer(["--state", scratch.Write("new.json", "")]);

        Assert.Contains("this is a fresh start", server.Process.Output);
    }

    [Needs("sh")]
    public void Resume_returns_to_the_state_before_a_crash()
    {
        int port;
        using (var any = new LiveServer())
            port = any.Port;
        LiveServer Serve(params string[] options) =>
            new(["--port", $"{port}", .. options], ("XDG_DATA_HOME", scratch.Folder), ("HOME", scratch.Folder));
        object? before;
        using (var server = Serve())
        {
            server.Client.Send("/tuning/edo", 19);
            server.Client.Send("/set", "vowel", "bassU");
            before = server.Client.Ask("server/state")[0];
            Wait.Until(() =>
                Directory.GetFiles(scratch.Folder, $"resume-{port}.json", SearchOption.AllDirectories) is [var file]
                && File.ReadAllText(file).Contains("bassU"));
            server.Signal("host_pid", "KILL");
        }

        using var resumed = Serve("--resume");

        Assert.Equal(before, resumed.Client.Ask("server/state")[0]);
    }

    public void Dispose() => scratch.Dispose();

    private bool Holds(string text) => File.Exists(Kept) && File.ReadAllText(Kept).Contains(text);
}
