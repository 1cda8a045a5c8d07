using System.Text.Json;
using LiveScales.Protocol.Clients;

namespace LiveScales.Host.Tests.Serving;

/// <summary>A patch is playing, the performer has changed what it set, and then a process is killed.</summary>
public sealed class RecoveryTests : IDisposable
{
    private const string Patch = """
        send("/tuning/edo", 19);
        send("/volume", 1);
        clock.tempo = 4;
        let count = 0;
        clock.sched(0, () => { print(`beat ${count++}.`); return 1 });
        """;

    private readonly Scratch scratch = new();
    private readonly int port = Programs.FreePort();

    private string ResumeFile => Directory
        .GetFiles(scratch.Folder, $"resume-{port}.json", SearchOption.AllDirectories).FirstOrDefault() ?? "";

    public void Dispose() => scratch.Dispose();

    [Needs("sh")]
    public void A_new_worker_changes_nothing_and_a_typo_leaves_it_the_last_good_version()
    {
        using var server = PlayAndChange();

        server.Signal("worker_pid", "KILL");
        server.Process.WaitForOutput("beat 4.", times: 2);
        AssertHas(server, "31-EDO", volume: 0.125, tempo: 8);

        scratch.Write("set.js", Patch + ")");
        server.Process.WaitForOutput("set.js:5:");
        server.Signal("worker_pid", "KILL");
        server.Process.WaitForOutput("Went back to the last good version of set.js");
        server.Process.WaitForOutput("beat 4.", times: 3);
        AssertHas(server, "31-EDO", volume: 0.125, tempo: 8);

        scratch.Write("set.js", Patch);
        server.Process.WaitForOutput("beat 4.", times: 4);
        AssertHas(server, "19-EDO", volume: 1, tempo: 4);
    }

    [Needs("sh")]
    public void A_resume_changes_nothing_even_if_its_file_is_cut_off()
    {
        PlayChangeAndKillHost();
        File.WriteAllText(ResumeFile, File.ReadAllText(ResumeFile)[..200]);

        using var resumed = Serve("--resume");
        resumed.Process.WaitForOutput("beat 4.");

        AssertHas(resumed, "31-EDO", volume: 0.125, tempo: 8);
        Assert.Contains("its spare copy is used", resumed.Process.Output);
    }

    [Needs("sh")]
    public void A_patch_that_was_edited_before_a_resume_sends_its_settings()
    {
        PlayChangeAndKillHost();
        scratch.Write("set.js", Patch.Replace("19", "22"));

        using var resumed = Serve("--resume");
        resumed.Process.WaitForOutput("beat 4.");

        AssertHas(resumed, "22-EDO", volume: 1, tempo: 4);
    }

    private static void AssertHas(LiveServer server, string tuning, double volume, double tempo)
    {
        var state = (string)server.Client.Ask("server/state")[0]!;
        var name = JsonDocument.Parse(state).RootElement.GetProperty("tuning").GetProperty("name");
        Assert.Equal(tuning, name.GetString());
        Assert.Contains(FormattableString.Invariant($"[\"/volume\",{volume}]"), state);
        Assert.Equal(tempo, Evaluate(server, "clock.tempo"));
    }

    private static object? Evaluate(LiveServer server, string code)
    {
        // Whoever typed last is also sent the patch's errors, so each line has a client of its own.
        using var client = new OscClient(server.Port);
        client.Send("/eval", code);
        return client.Receive(LiveServer.Patience)!.Arguments[0];
    }

    private LiveServer Serve(params string[] options) => new(
        [scratch.PathOf("set.js"), "--port", $"{port}", .. options],
        ("XDG_DATA_HOME", scratch.Folder), ("HOME", scratch.Folder));

    private LiveServer PlayAndChange()
    {
        scratch.Write("set.js", Patch);
        var server = Serve();
        server.Process.WaitForOutput("beat 4.");
        server.Client.Send("/tuning/edo", 31);
        server.Client.Send("/volume", 0.125f);
        Evaluate(server, "clock.tempo = 8; clock.sched(2, () => print('faster')); 0");
        server.Process.WaitForOutput("faster");
        return server;
    }

    private void PlayChangeAndKillHost()
    {
        using var server = PlayAndChange();
        Wait.Until(() => File.Exists(ResumeFile) && File.ReadAllText(ResumeFile).Contains("0.125"));
        server.Signal("host_pid", "KILL");
        // The worker's output is the server's, so this also waits for its last save.
        server.Process.Finish();
    }
}
