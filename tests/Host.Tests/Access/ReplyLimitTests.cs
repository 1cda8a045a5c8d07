using LiveScales.Live.Access;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using static LiveScales.Host.Tests.Access.Venue;

namespace LiveScales.Host.Tests.Access;

public sealed class ReplyLimitTests : IDisposable
{
    private const string Wrong = "/tuning/edo 0";

    private readonly Venue venue = new();

    public void Dispose() => venue.Dispose();

    [Theory]
    [InlineData(Local, Wrong)]
    [InlineData(Guest, Wrong)]
    [InlineData(Guest, "/n_free 1234")]
    public void A_flood_gets_a_burst_of_errors_and_then_a_trickle(string sender, string line)
    {
        Assert.InRange(venue.Say(sender, line, times: 3000).Count, 999, 1000);
        Assert.InRange(venue.Instrument.Replies.Withheld, 2000, 2001);
        venue.Play(0.5);
        Assert.InRange(venue.Say(sender, line, times: 3000).Count, 99, 101);
    }

    [Fact]
    public void It_costs_others_nothing_and_its_sender_no_answers()
    {
        venue.Say(Guest, Wrong, times: 3000);
        Assert.Empty(venue.Say("192.0.2.7:5001", Wrong));
        Assert.Single(venue.Say("192.0.2.8:5000", Wrong));
        Assert.Single(venue.Say(Local, Wrong));
        Assert.Equal("/reply/scale/modes", Assert.Single(venue.Say(Guest, "/query/scale/modes 0 4 7")).Address);
    }

    [Fact]
    public void A_crowd_of_guests_shares_a_bounded_allowance_and_makes_no_garbage()
    {
        var packet = OscData.Message("/eval", "1");
        var first = venue.Peer(Guest);
        venue.KeepsReplies = false;
        venue.Instrument.Worker.Pipe = null;
        void Flood()
        {
            for (uint guest = 0; guest < 2000; guest++)
                venue.Host.Instrument.Receive(packet, first with { Address = first.Address + guest });
        }
        Flood();
        Assert.InRange(2000 - venue.Instrument.Replies.Withheld - ReplyLimiter.MostSenders, 999, 1000);
        Assert.Equal(0, Allocation.Of(Flood));
        venue.KeepsReplies = true;
        Assert.Single(venue.Say(Local, Wrong));
    }

    [Fact]
    public void A_guests_long_answers_come_whole_or_are_refused()
    {
        const string Question = "/query/scale/permutations 0 1 2 3 4 5 6 7";
        var whole = venue.Say(Guest, Question);
        Assert.Equal((double)whole.Count, whole[^1].Arguments[1]);
        Assert.Equal(whole.Count, venue.Say(Guest, Question).Count);
        Assert.Contains("try again", Assert.Single(venue.Say(Guest, Question)).ToString());
        venue.Play(2);
        Assert.Equal(whole.Count, venue.Say(Guest, Question).Count);
        var tooLarge = Assert.Single(venue.Say("192.0.2.9:1", Question + " 8 limit 60000"));
        Assert.Contains("limit for another machine", tooLarge.ToString());
    }

    [Fact]
    public void Small_answers_to_a_guest_stop_at_its_allowance()
    {
        var answers = venue.Say(Guest, "/sync 1", times: 40_000).Count;
        Assert.Equal(ReplyLimiter.GuestBytes.Burst / (16 + MessageLimits.HeaderBytes), answers, tolerance: 1);
    }

    [Fact]
    public void This_machine_gets_every_row_and_every_notice()
    {
        Assert.Equal(5040, venue.Say(Local, "/query/scale/permutations 0 1 2 3 4 5 6 rows 1").Count);
        Assert.Equal(40_000, venue.Say(Local, "/sync 1", times: 40_000).Count);
    }
}
