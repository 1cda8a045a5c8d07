using LiveScales.Live.Following;
using LiveScales.Live.News;
using LiveScales.Osc;

namespace LiveScales.Live.Tests.Following;

public class LeaderTuningTests
{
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
        var live = follower.Instrument.State.Main.Tuning;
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
        Assert.Equal(0, Sound.Cents(live.KeyHz(76), leader.Instrument.State.Main.Tuning.KeyHz(76)), 0.001);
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
    public void Only_main_crosses_and_the_followers_own_parts_follow_it_or_keep_their_tuning()
    {
        var leader = new SimulatedHost();
        var follower = new SimulatedHost();
        var tuning = LeaderTuningFor(follower.Instrument);
        leader.Sent += packet => tuning.Take(OscMessage.From(packet));
        follower.Send("/parts/add", "alto");
        follower.Send("/parts/add", "bass");
        follower.Send("/part/bass/tuning/edo", 5);
        leader.Send("/parts/add", "alto");
        leader.Send("/subscribe", "tuning", "scale");

        leader.Send("/tuning/edo", 19);
        leader.Send("/part/alto/tuning/edo", 31);
        leader.Play(0.05);
        follower.Play(0.02);
        tuning.Apply();

        var parts = follower.Instrument.State.Parts;
        Assert.Equal([19, 19, 5], parts.Names.ToArray().Select(name => parts.Find(name)!.Tuning.Current.Size));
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
