using LiveScales.Live;
using LiveScales.Live.Following;
using LiveScales.Live.News;
using LiveScales.Osc;

namespace LiveScales.Host.Tests.Clients;

[Collection(Programs.OneAtATime)]
public sealed class EnsembleTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("/tuning/edo", 1200)]
    [InlineData("/tuning/name", "bp")]
    [InlineData("/scale/saturate", 1.5f)]
    [InlineData("/keyboard/layout", "white")]
    public void A_follower_plays_the_leaders_keys_and_degrees_and_makes_no_garbage(string address, object value)
    {
        var leader = new SimulatedHost();
        var follower = new SimulatedHost();
        var tuning = LeaderTuningFor(follower.Instrument);
        var news = new List<byte[]>();
        leader.Sent += news.Add;
        leader.Send("/subscribe", "tuning", "scale");
        leader.Send("/tuning/root", 69, 432);
        leader.Send(address, value);
        leader.Play(0.05);
        void Follow()
        {
            foreach (var packet in news)
                tuning.Take(OscMessage.From(packet));
            for (var block = 0; block < 8; block++)
            {
                tuning.Apply();
                follower.PlayBlock();
            }
        }
        Follow();
        Assert.Equal(0, Allocation.Of(Follow));

        foreach (var (source, pitch) in new[] { ("key", 76), ("degree", -3), ("degree", 9) })
            Assert.Equal(0, Sound.Cents(HzOf(follower, source, pitch), HzOf(leader, source, pitch)), 0.001);
    }

    [Theory]
    [InlineData("/tuning/edo", 19)]
    [InlineData("/tuning/root", 62, 300)]
    public void A_follower_never_plays_half_of_a_change(string address, params object[] values)
    {
        var leader = new SimulatedHost();
        var follower = new SimulatedHost();
        var tuning = LeaderTuningFor(follower.Instrument);
        var live = follower.Instrument.State.Tuning;
        var versions = new HashSet<long>();
        leader.Sent += packet =>
        {
            tuning.Take(OscMessage.From(packet));
            tuning.Apply();
            versions.Add(follower.Instrument.State.Version);
        };
        leader.Send("/subscribe", "tuning", "scale");
        versions = [follower.Instrument.State.Version];

        leader.Send(address, values);
        leader.Play(0.05);
        follower.Play(0.02);
        tuning.Apply();

        Assert.Equal(2, versions.Append(follower.Instrument.State.Version).Distinct().Count());
        Assert.Equal(0, Sound.Cents(live.KeyHz(76), leader.Instrument.State.Tuning.KeyHz(76)), 0.001);
    }

    [Fact]
    public void A_follower_ignores_news_that_is_no_tuning()
    {
        var leader = new SimulatedHost();
        var follower = new SimulatedHost();
        var tuning = LeaderTuningFor(follower.Instrument);
        leader.Sent += packet => tuning.Take(OscMessage.From(packet));
        leader.Send("/subscribe", "tuning", "scale");
        foreach (var period in new[] { -1200, 1e30f })
        {
            tuning.Take(OscMessage.From(OscData.Message(TuningNews.Cents, 700, period)));
            tuning.Take(OscMessage.From(OscData.Message(TuningNews.Degrees, 0, 1200)));
            tuning.Apply();
            Assert.Equal(440, HzOf(follower, "key", 69));
        }
    }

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
        follower.Process.Await($"Following 127.0.0.1:{arguments[1]}.");

        follower.Client.Send("/note/on", 91, 100);
        follower.Client.Send("/tuning/edo", "\e[2J");
        foreach (var line in new[] { "> /note/on 91 100", "note 0 on, 523.251 Hz", "< /error /tuning/edo" })
            follower.Process.Await(line);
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

    private static LeaderTuning LeaderTuningFor(LiveInstrument follower) =>
        new(follower.State, follower.Engine, follower.Clock);

    private static double HzOf(SimulatedHost host, string source, int pitch)
    {
        host.Send("/subscribe", "notes");
        host.Send("/note/play", source, pitch);
        host.Play(0.01);
        return (double)host.Replies().Last(news => news.Address == "/news/note").Arguments[1]!;
    }
}
