namespace LiveScales.Host.Tests.Serving;

[Collection(Programs.OneAtATime)]
public sealed class EnsembleTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_follower_outlasts_a_restart_of_its_leader_and_the_monitor_tells_what_happens()
    {
        string[] arguments = ["--port", $"{Programs.FreePort()}", "--state", scratch.PathOf("state")];
        using var follower = new LiveServer(["--follow", $"127.0.0.1:{arguments[1]}", "--monitor"]);
        foreach (var edo in new[] { 19, 31 })
        {
            using var leader = new LiveServer(arguments);
            leader.Client.Send("/tuning/edo", edo);
            Wait.Until(() => Math.Abs((double)follower.Client.Ask("tuning/keys")[61]! - Sound.StepHz(1, edo)) < 0.001);
        }
        follower.Process.WaitForOutput($"Following 127.0.0.1:{arguments[1]}.");

        follower.Client.Send("/note/on", 91, 100);
        follower.Client.Send("/tuning/edo", "\e[2J");
        foreach (var line in new[] { "> /note/on 91 100", "note 0 on, 523.251 Hz", "< /error /tuning/edo" })
            follower.Process.WaitForOutput(line);
        Assert.DoesNotContain('\e', follower.Process.Output);
    }

    [Needs("jackd", "jack_load", "jack_rec")]
    public void Two_servers_in_one_tuning_are_mixed_through_NetJACK2()
    {
        var netPort = $"{Programs.FreePort()}";
        using var jack = new JackServer();
        jack.Run("jack_load", "netmanager", "-i", $"-a 127.0.0.1 -p {netPort}");
        var farName = $"{jack.Name}-far";
        using var farJack = new OutsideProgram(
            "jackd", ["-n", farName, "-r", "-d", "net", "-a", "127.0.0.1", "-p", netPort, "-n", "far"]);
        Wait.Until(() => jack.Run("jack_lsp").Contains("far:from_slave_1", StringComparison.Ordinal));
        using var leader = new LiveServer(["--audio", "jack"], (JackServer.Variable, jack.Name));
        using var follower = new LiveServer(
            ["--audio", "jack", "--follow", $"127.0.0.1:{leader.Port}"], (JackServer.Variable, farName));

        leader.Client.Send("/tuning/edo", 19);
        leader.Client.Send("/note/on", 60, 127, "voice", "sine");
        follower.Client.Send("/note/on", 71, 127, "voice", "sine");
        // A busy machine may lose a packet of audio, so a take with a gap is made again.
        Wait.Until(() =>
        {
            var path = scratch.PathOf("mix.wav");
            jack.Run("jack_rec", "-f", path, "-d", "1", "livescales:out_1", "far:from_slave_1");
            var take = Sound.Read(path);
            var mix = take with { Left = [.. take.Left.Zip(take.Right, (near, far) => near + far)] };
            return Enumerable.Range(0, (int)(mix.Seconds * 5)).Any(fifth => Array.TrueForAll([0, 11], step =>
                mix.From(fifth / 5.0, (fifth + 1) / 5.0).AmplitudeAt(Sound.StepHz(step, edo: 19)) > 0.07));
        });
    }
}
