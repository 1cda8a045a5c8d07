using LiveScales.Protocol.Clients;

namespace LiveScales.Host.Tests.Songs;

/// <summary>A real server is playing a set, and its processes are killed.</summary>
public sealed class SongRecoveryTests : IDisposable
{
    private readonly SongFolder folder = new();
    private readonly int port = Programs.FreePort();

    public SongRecoveryTests()
    {
        folder.Files.Write("own.js", """send("/song/list", "one", "two", "three"); send("/song/next")""");
        foreach (var name in new[] { "one", "two", "three" })
            WriteSong(name, says: name);
    }

    public void Dispose() => folder.Dispose();

    [Needs("sh")]
    public void The_set_goes_on_through_a_dead_worker_and_a_resume()
    {
        using (var server = Serve())
        {
            server.Process.WaitForOutput("one at 960.");
            WriteSong("three", says: "edited");
            server.Process.WaitForOutput("Read three.js for three");
            File.Delete(folder.Files.PathOf("two.js"));
            var worker = (int)server.Stat("worker_pid");
            OutsideProgram.Signal(worker, "STOP");
            Assert.Equal("/reply/song/load two", Send("/song/next"));
            OutsideProgram.Signal(worker, "KILL");
            server.Process.WaitForOutput("two at 960.");

            Assert.Equal("/reply/song/load three", Send("/song/next", "bar"));
            server.Process.WaitForOutput("edited at 960.");
            server.Client.Send("/clock/bpm", 800);
            server.Process.WaitForOutput("edited at 800.");
            Assert.DoesNotContain("unknown part", server.Process.Output);
            server.Signal("host_pid", "KILL");
            server.Process.Finish();
        }

        using var resumed = Serve("--resume");
        resumed.Process.WaitForOutput("edited at 800.");
        Assert.Contains("the patch of two is empty or could not be read", resumed.Process.Output);
        Assert.Equal("/reply/song/load two", Send("/song/previous"));
        Assert.Equal("/reply/song/load one", Send("/song/previous"));
        resumed.Process.WaitForOutput("one at 960.");
    }

    private void WriteSong(string name, string says) => folder.WriteBackedSong(name, hz: 300, bpm: 960, $$"""
        clock.bpm = 30;
        clock.sched(0, () => { print(`{{says}} at ${Math.round(clock.bpm)}.`); return 4 });
        """);

    private string? Send(string address, params object[] arguments)
    {
        using var client = new OscClient(port);
        client.Send(address, arguments);
        return client.Receive(LiveServer.Patience)?.ToString();
    }

    private LiveServer Serve(params string[] options) => new(
        [folder.Files.PathOf("own.js"), "--port", $"{port}", .. options],
        ("XDG_DATA_HOME", folder.Files.Folder), ("HOME", folder.Files.Folder));
}
