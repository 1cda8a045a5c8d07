using LiveScales.Live.Access;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using static LiveScales.Live.Tests.NetworkedHost;

namespace LiveScales.Live.Tests.Access;

public sealed class ReplyLimitTests : IDisposable
{
    private const string Wrong = "/tuning/edo 0";

    private readonly NetworkedHost network = new();

    public void Dispose() => network.Dispose();

    [Theory]
    [InlineData(Local, Wrong)]
    [InlineData(Guest, Wrong)]
    [InlineData(Guest, "/n_free 1234")]
    public void A_flood_gets_a_burst_of_errors_and_then_a_trickle(string sender, string line)
    {
        Assert.InRange(network.Send(sender, line, times: 3000).Count, 999, 1000);
        Assert.InRange(network.Instrument.Replies.Withheld, 2000, 2001);
        network.Play(0.5);
        Assert.InRange(network.Send(sender, line, times: 3000).Count, 99, 101);
    }

    [Fact]
    public void A_crowd_of_guests_shares_a_bounded_allowance_and_makes_no_garbage()
    {
        var packet = OscData.Message("/eval", "1");
        var first = network.Peer(Guest);
        network.KeepsReplies = false;
        void Flood()
        {
            for (uint guest = 0; guest < 2000; guest++)
                network.Host.Instrument.Receive(packet, first with { Address = first.Address + guest });
        }
        Flood();
        Assert.InRange(2000 - network.Instrument.Replies.Withheld - ReplyLimiter.MostSenders, 999, 1000);
        Assert.Equal(0, Allocation.Of(Flood));
        network.KeepsReplies = true;
        Assert.Single(network.Send(Local, Wrong));
    }

    [Fact]
    public void Small_answers_to_a_guest_stop_at_its_allowance()
    {
        var answers = network.Send(Guest, "/sync 1", times: 40_000).Count;
        Assert.Equal(ReplyLimiter.GuestBytes.Burst / (16 + MessageLimits.HeaderBytes), answers, tolerance: 1);
    }
}
