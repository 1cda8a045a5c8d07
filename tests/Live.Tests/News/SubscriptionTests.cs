using LiveScales.Live.News;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using static LiveScales.Osc.OscData;

namespace LiveScales.Live.Tests.News;

public class SubscriptionTests
{
    private readonly SimulatedHost host = new();

    [Fact]
    public void A_subscriber_gets_the_present_state_and_then_only_what_changes()
    {
        host.Send("/tuning/edo", 5);
        host.Send("/subscribe", "scale", "tuning");
        var state = host.Replies();
        Assert.Equal(["/news/root", "/news/tuning", "/news/keys", "/news/scale", "/news/degrees"],
            state.Select(news => news.Address));
        Assert.Equal("/news/tuning 240 480 720 960 1200", state[1].ToString());
        Assert.Equal(523.2511, (double)state[2].Arguments[65]!, 3);

        host.Send(Message("/scale/set", 0, 2, 3), port: 2);
        host.Play(0.05);
        Assert.Equal(["/news/scale 0 2 3", "/news/degrees 0 480 720 1200"], host.ReplyLines());
        Assert.Empty(host.ReplyLines(port: 2));
    }

    [Fact]
    public void A_tuning_on_a_knob_is_thinned_out_and_its_last_value_is_told()
    {
        host.Send("/subscribe", "tuning");
        host.Replies();
        for (var edo = 50; edo >= 2; edo--)
        {
            host.Send("/tuning/edo", edo);
            host.PlayBlock();
        }
        host.Play(0.05);
        var told = host.ReplyLines().FindAll(news => news.StartsWith("/news/tuning", StringComparison.Ordinal));
        Assert.InRange(told.Count, 2, 9);
        Assert.Equal("/news/tuning 600 1200", told[^1]);
    }

    [Fact]
    public void A_large_tuning_comes_in_numbered_parts()
    {
        host.Send("/tuning/edo", 1200);
        host.Send("/subscribe", "tuning");
        var parts = host.Replies().FindAll(news => news.Address == "/news/tuning/part");
        Assert.Equal([2.0, 2.0], parts.Select(part => part.Arguments[1]));
        Assert.Equal(Enumerable.Range(1, 1200),
            parts.SelectMany(part => part.Arguments[2..]).Select(cents => (int)(double)cents!));
    }

    [Fact]
    public void A_note_is_told_at_its_adapted_pitch_and_again_when_that_moves()
    {
        host.Send("/subscribe", "notes");
        host.Send("/tuning/root", 60, 240);
        host.Send("/tuning/adaptive", 1);
        host.Send("/note/on", 60, 90);
        host.Play(0.1);
        host.Send("/note/on", 64, 90);
        host.Play(0.1);
        Assert.Equal(["/news/note 0 240 90", "/news/note 1 300 90"], host.ReplyLines());

        host.Send("/tuning/adaptive", 0);
        host.Send("/tuning/edo", 4);
        host.Play(0.1);
        Assert.Equal(["/news/pitch 1 480"], host.ReplyLines());
    }

    [Fact]
    public void A_bent_choir_is_told_once_for_many_bends_without_garbage_and_not_after_its_release()
    {
        host.Send("/subscribe", "notes");
        host.Send("/keyboard/bend", 12);
        host.Send("/note/on", 69, 90, "unison", 4);
        host.Play(0.1);
        host.Replies();
        for (var bend = 63; bend >= 0; bend--)
            host.Send("/midi", 0xE0, 0, bend);
        host.Play(0.1);
        Assert.Equal(["/news/pitch 0 220"], host.ReplyLines());

        host.Send("/note/off", 69);
        host.Send("/midi", 0xE0, 0, 64);
        host.Play(0.1);
        Assert.Equal(["/news/note 0 220 0"], host.ReplyLines());

        host.Send("/note/on", 69, 90);
        Assert.Equal(0, host.GarbageOf(OscData.Message("/midi", 0xE0, 0, 9), OscData.Message("/midi", 0xE0, 0, 99)));
    }

    [Fact]
    public void Notes_are_told_as_they_begin_and_end_until_unsubscribed()
    {
        host.Send("/subscribe", "notes");
        host.Send("/note/on", 69, 90);
        host.Play(0.01);
        host.Send("/note/off", 69);
        host.Play(0.5);
        Assert.Equal(["/news/note 0 440 90", "/news/note 0 440 0"], host.ReplyLines());

        host.Send("/unsubscribe");
        host.Send("/note/on", 69, 90);
        host.Play(0.01);
        Assert.Empty(host.ReplyLines());
    }

    [Fact]
    public void Subscribers_are_limited_in_number_and_lapse_unless_they_renew()
    {
        for (var port = 1; port <= LeaseTable.MostSubscribers + 1; port++)
            host.Send(Message("/subscribe", "notes"), port);
        Assert.Equal(["/error /subscribe there are already 64 subscribers"], host.ReplyLines(65));

        host.Play(SubscriptionAddresses.LeaseSeconds - 1);
        host.Send(Message("/subscribe", "notes"), port: 2);
        host.Play(2);
        host.Send(Message("/subscribe", "notes"), port: 65);
        host.Send("/note/on", 69, 90);
        host.Play(0.01);
        var told = Enumerable.Range(1, 65).Where(port => host.ReplyLines(port).Contains("/news/note 0 440 90"));
        Assert.Equal([2, 65], told);
    }

    [Fact]
    public void News_makes_no_garbage() => Assert.Equal(0, host.GarbageOf(
        Message("/subscribe", "tuning", "scale", "notes"), Message("/tuning/edo", 1200), Message("/tuning/edo", 19),
        Message("/note/play", "dur", 0.01f), Message("/unsubscribe")));
}
