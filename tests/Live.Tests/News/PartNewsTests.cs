using LiveScales.Engine.Parts;
using LiveScales.Live.Access;
using LiveScales.Live.News;
using LiveScales.Protocol.Messages;
using static LiveScales.Osc.OscData;

namespace LiveScales.Live.Tests.News;

public class PartNewsTests
{
    private const string Unmixed = "level 1 pan 0 mute 0 solo 0 reverb 0 delay 0 out 1";

    private readonly SimulatedHost host = new();

    public PartNewsTests()
    {
        host.Send("/parts/add", "bass");
        host.Send("/tuning/edo", 2);
    }

    [Fact]
    public void A_part_has_the_tuning_news_of_main_only_while_it_follows()
    {
        host.Send("/subscribe", "tuning");
        host.Send("/part/bass/subscribe", "tuning");
        Assert.Equal(["/news/tuning 600 1200", "/part/bass/news/tuning 600 1200"], TuningLines());

        host.Send("/tuning/edo", 3);
        Assert.Equal(["/news/tuning 400 800 1200", "/part/bass/news/tuning 400 800 1200"], TuningLines());

        host.Send("/part/bass/tuning/edo", 1);
        Assert.Equal(["/part/bass/news/tuning 1200"], TuningLines());

        host.Send("/tuning/edo", 2);
        Assert.Equal(["/news/tuning 600 1200"], TuningLines());

        host.Send("/part/bass/follow");
        Assert.Equal(["/part/bass/news/tuning 600 1200"], TuningLines());
    }

    [Fact]
    public void A_new_subscriber_is_sent_each_list_once_even_after_changes_that_nobody_heard()
    {
        host.Send("/part/bass/subscribe", "tuning");
        host.Send("/part/bass/unsubscribe");
        host.Send("/part/bass/tuning/edo", 3);
        Lines();

        host.Send("/part/bass/subscribe", "tuning", "scale");

        string[] lists = ["root", "tuning", "keys", "scale", "degrees"];
        var lines = Lines();
        Assert.Equal(lists.Select(list => $"/part/bass/news/{list}"), lines.Select(line => line.Split(' ')[0]));
        Assert.Equal("/part/bass/news/tuning 400 800 1200", lines[1]);
    }

    [Fact]
    public void A_removed_part_is_reported_and_its_news_goes_on_when_it_comes_back()
    {
        host.Send("/part/bass/subscribe", "tuning", "parts");
        Lines();

        host.Send("/parts/remove", "bass");
        host.Send("/tuning/edo", 3);
        Assert.Equal(["/part/bass/news/removed"], Lines());

        host.Send("/parts/add", "bass");
        var lines = Lines();
        Assert.Equal(4, lines.Count);
        Assert.Equal("/part/bass/news/tuning 400 800 1200", lines[1]);
        Assert.Equal($"/part/bass/news/mix {Unmixed}", lines[3]);
    }

    [Fact]
    public void A_removed_part_can_still_be_unsubscribed_from()
    {
        host.Send("/part/bass/subscribe", "tuning");
        host.Send("/parts/remove", "bass");
        Lines();

        host.Send("/part/bass/unsubscribe");
        host.Send("/parts/add", "bass");

        Assert.Empty(Lines());
    }

    [Fact]
    public void A_part_that_takes_over_a_slot_is_not_mistaken_for_the_last()
    {
        FillSlots("part");
        host.Send("/part/bass/subscribe", "tuning", "notes");
        host.Send("/part/bass/note/on", 60, 90);
        Lines();

        host.Send("/parts/remove", "bass");
        host.Send("/parts/add", "lead");
        host.Send("/part/lead/tuning/edo", 5);
        host.Send("/part/lead/note/on", 61, 90);

        Assert.Equal(["/part/bass/news/note 0 261.62558 0", "/part/bass/news/removed"], Lines().Order());
    }

    [Fact]
    public void A_load_reports_what_it_changes_in_each_part()
    {
        host.Send("/parts/add", "lead");
        host.Send("/part/{bass,lead}/subscribe", "tuning");
        host.Send("/subscribe", "parts");
        Lines();
        var other = new SimulatedHost();
        other.Send("/parts/add", "pad");
        other.Send("/parts/add", "bass");
        other.Send("/part/bass/tuning/edo", 3);
        other.Send("/part/bass/mix", "level", 0.5f);

        host.Instrument.Loader.Load(other.Instrument.State, Origin.Server);

        Assert.Equal(
            [
                "/part/lead/news/removed",
                "/part/bass/news/tuning 400 800 1200",
                "/news/parts main bass pad",
                "/part/bass/news/mix level 0.5 pan 0 mute 0 solo 0 reverb 0 delay 0 out 1",
                $"/part/pad/news/mix {Unmixed}",
            ],
            Lines().Where(line => !line.Contains("/news/keys", StringComparison.Ordinal)));
    }

    [Fact]
    public void Notes_go_to_the_subscribers_of_their_own_part()
    {
        host.Send("/subscribe", "notes");
        host.Send(Message("/part/*/subscribe", "notes"), port: 2);

        host.Send("/note/play", "freq", 100, "velocity", 1);
        host.Send("/note/play", "freq", 200, "velocity", 2, "part", "bass");

        Assert.Equal(["/news/note 0 100 1"], Lines());
        Assert.Equal(["/part/main/news/note 0 100 1", "/part/bass/news/note 1 200 2"], host.ReplyLines(port: 2));
    }

    [Fact]
    public void Unsubscribing_with_no_prefix_ends_the_news_of_parts_only_if_it_names_no_topic()
    {
        host.Send("/part/bass/subscribe", "notes");
        host.Send("/unsubscribe", "notes");
        host.Send("/part/bass/note/on", 60, 90);
        Assert.Single(Lines());

        host.Send("/unsubscribe");
        host.Send("/part/bass/note/off", 60);
        Assert.Empty(Lines());
    }

    [Fact]
    public void The_parts_are_listed_and_then_only_a_strip_that_moves_is_sent()
    {
        host.Send("/subscribe", "parts");
        Assert.Equal(
            ["/news/parts main bass", $"/part/main/news/mix {Unmixed}", $"/part/bass/news/mix {Unmixed}"], Lines());

        host.Send("/part/bass/set", "amp", 0.2f);
        Assert.Empty(Lines());

        host.Send("/part/bass/mix", "pan", -0.5f, "mute", 1, "reverb", 0.25f);
        Assert.Equal(["/part/bass/news/mix level 1 pan -0.5 mute 1 solo 0 reverb 0.25 delay 0 out 1"], Lines());

        host.Send("/parts/remove", "bass");
        Assert.Equal(["/news/parts main"], Lines());
    }

    [Fact]
    public void Meters_are_sent_at_most_20_times_a_second_and_not_at_rest()
    {
        host.Send("/subscribe", "meters");
        host.Send(Message("/part/bass/subscribe", "meters"), port: 2);
        Assert.Equal(["/news/meters main 0 bass 0"], Lines());

        host.Send("/part/bass/note/play", "voice", "sine", "freq", 440, "dur", 0.5f, "release", 0.01f);
        var peak = host.Play(1).Peak;
        var news = host.Replies();
        Assert.InRange(news.Count, 10, 20);
        Assert.All(news, meters => Assert.Equal(0.0, meters.Arguments[1]));
        Assert.Equal(peak, news.Max(meters => (double)meters.Arguments[3]!), 0.01 * peak);

        host.Play(2);
        Assert.Equal("/news/meters main 0 bass 0", Lines()[^1]);
        Assert.Equal("/part/bass/news/meter 0", host.ReplyLines(port: 2)[^1]);
        Assert.Empty(Lines());
    }

    [Fact]
    public void The_longest_names_still_fit_into_datagrams()
    {
        FillSlots(new string('音', 30));
        var names = host.Instrument.State.Parts.Names.ToArray();
        host.Send("/tuning/edo", 1200);

        host.Send("/subscribe", "parts", "meters");
        host.Send($"/part/{names[^1]}/subscribe", "tuning");

        var news = host.Replies().ToLookup(reply => reply.Address, reply => reply.Arguments[2..]);
        Assert.Equal(names, news["/news/parts/part"].SelectMany(piece => piece));
        Assert.Equal(names, news["/news/meters/part"].SelectMany(piece => piece).OfType<string>());
        Assert.Equal(1200, news[$"/part/{names[^1]}/news/tuning/part"].Sum(piece => piece.Count));
    }

    [Fact]
    public void Subscriptions_to_parts_are_limited_in_number_but_can_be_renewed()
    {
        FillSlots("part");
        for (var port = 1; port <= LeaseTable.MostPartLeases / PartSlots.Count; port++)
            host.Send(Message("/part/*/subscribe", "notes"), port);

        host.Send("/part/bass/subscribe", "notes");
        host.Send(Message("/part/bass/subscribe", "notes"), port: 9);
        host.Send(Message("/subscribe", "notes"), port: 9);

        Assert.Empty(Lines());
        Assert.Equal(
            ["/error /part/bass/subscribe there are already 256 subscriptions to parts"], host.ReplyLines(port: 9));
    }

    [Fact]
    public void A_guest_that_watches_the_meters_of_every_part_stays_within_its_allowance()
    {
        using var network = new NetworkedHost();
        for (var part = 1; part < PartSlots.Count; part++)
        {
            network.Send(NetworkedHost.Local, $"/parts/add {new string('p', 30)}{part}");
            network.Send(NetworkedHost.Local, $"/note/play part {new string('p', 30)}{part} voice sine dur 0.01");
        }

        network.Send(NetworkedHost.Guest, "/subscribe meters");
        var news = network.Play(1);

        var bytes = news.Sum(reply => Message(reply.Address, reply.Arguments).Length + MessageLimits.HeaderBytes);
        Assert.InRange(bytes, 1, ReplyLimiter.GuestBytes.PerSecond / 2);
    }

    [Fact]
    public void News_of_parts_makes_no_garbage() => Assert.Equal(0, host.GarbageOf(
        Message("/parts/add", "bass"),
        Message("/subscribe", "parts", "meters"),
        Message("/part/*/subscribe", "tuning", "scale", "notes", "parts", "meters"),
        Message("/part/bass/tuning/edo", 19),
        Message("/tuning/edo", 1200),
        Message("/part/bass/follow"),
        // A part copies the last two tunings of main, and its own memory would take three passes to grow to 1200.
        Message("/tuning/edo", 31),
        Message("/tuning/edo", 12),
        Message("/part/bass/mix", "level", 0.5f),
        Message("/part/bass/note/play", "dur", 0.01f),
        Message("/query/server/meters", "id", 1),
        Message("/parts/remove", "bass"),
        Message("/parts/add", "bass"),
        Message("/unsubscribe")));

    private void FillSlots(string stem)
    {
        for (var number = 2; number < PartSlots.Count; number++)
            host.Send("/parts/add", $"{stem}{number}");
    }

    /// <summary>Lets the news go out, and gives what the first client has been sent since it last looked.</summary>
    private List<string> Lines()
    {
        host.Play(0.06);
        return host.ReplyLines();
    }

    private List<string> TuningLines() =>
        Lines().FindAll(line => line.Contains("/news/tuning ", StringComparison.Ordinal));
}
