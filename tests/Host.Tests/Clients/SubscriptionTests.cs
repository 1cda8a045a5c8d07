using LiveScales.Live.News;
using LiveScales.Protocol.Addresses;
using static LiveScales.Osc.OscData;

namespace LiveScales.Host.Tests.Clients;

public class SubscriptionTests
{
    private readonly Rig rig = new();

    [Fact]
    public void A_subscriber_gets_the_present_state_and_then_only_what_changes()
    {
        rig.Send("/tuning/edo", 5);
        rig.Send("/subscribe", "scale", "tuning");
        var state = rig.Replies();
        Assert.Equal(["/news/root", "/news/tuning", "/news/keys", "/news/scale", "/news/degrees"],
            state.Select(news => news.Address));
        Assert.Equal("/news/tuning 240 480 720 960 1200", state[1].ToString());
        Assert.Equal(523.2511, (double)state[2].Arguments[65]!, 3);

        rig.Send(Message("/scale/set", 0, 2, 3), port: 2);
        rig.Play(0.05);
        Assert.Equal(["/news/scale 0 2 3", "/news/degrees 0 480 720 1200"], rig.Heard());
        Assert.Empty(rig.Heard(port: 2));
    }

    [Fact]
    public void A_tuning_on_a_knob_is_thinned_out_and_its_last_value_is_told()
    {
        rig.Send("/subscribe", "tuning");
        rig.Replies();
        for (var edo = 50; edo >= 2; edo--)
        {
            rig.Send("/tuning/edo", edo);
            rig.PlayBlock();
        }
        rig.Play(0.05);
        var told = rig.Heard().FindAll(news => news.StartsWith("/news/tuning", StringComparison.Ordinal));
        Assert.InRange(told.Count, 2, 9);
        Assert.Equal("/news/tuning 600 1200", told[^1]);
    }

    [Fact]
    public void A_large_tuning_comes_in_numbered_parts()
    {
        rig.Send("/tuning/edo", 1200);
        rig.Send("/subscribe", "tuning");
        var parts = rig.Replies().FindAll(news => news.Address == "/news/tuning/part");
        Assert.Equal([2.0, 2.0], parts.Select(part => part.Arguments[1]));
        Assert.Equal(Enumerable.Range(1, 1200),
            parts.SelectMany(part => part.Arguments[2..]).Select(cents => (int)(double)cents!));
    }

    [Fact]
    public void Notes_are_told_as_they_begin_and_end_until_unsubscribed()
    {
        rig.Send("/subscribe", "notes");
        rig.Send("/note/on", 69, 90);
        rig.Play(0.01);
        rig.Send("/note/off", 69);
        rig.Play(0.5);
        Assert.Equal(["/news/note 0 440 90", "/news/note 0 440 0"], rig.Heard());

        rig.Send("/unsubscribe");
        rig.Send("/note/on", 69, 90);
        rig.Play(0.01);
        Assert.Empty(rig.Heard());
    }

    [Fact]
    public void Subscribers_are_limited_in_number_and_lapse_unless_they_renew()
    {
        for (var port = 1; port <= Subscriptions.MostSubscribers + 1; port++)
            rig.Send(Message("/subscribe", "notes"), port);
        Assert.Equal(["/error /subscribe there are already 64 subscribers"], rig.Heard(65));

        rig.Play(SubscriptionAddresses.LeaseSeconds - 1);
        rig.Send(Message("/subscribe", "notes"), port: 2);
        rig.Play(2);
        rig.Send(Message("/subscribe", "notes"), port: 65);
        rig.Send("/note/on", 69, 90);
        rig.Play(0.01);
        Assert.Equal([2, 65], Enumerable.Range(1, 65).Where(port => rig.Heard(port).Contains("/news/note 0 440 90")));
    }

    [Fact]
    public void News_makes_no_garbage() => Assert.Equal(0, rig.GarbageOf(
        Message("/subscribe", "tuning", "scale", "notes"), Message("/tuning/edo", 1200), Message("/tuning/edo", 19),
        Message("/note/play", "dur", 0.01f), Message("/unsubscribe")));
}
