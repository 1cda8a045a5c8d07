using static LiveScales.Live.Tests.NetworkedHost;

namespace LiveScales.Host.Tests.Access;

/// <summary>The host's limits on replies also hold for the answers that the worker gives.</summary>
public sealed class AnswerLimitTests : IDisposable
{
    private const string Wrong = "/tuning/edo 0";

    private readonly Scratch files = new();
    private readonly NetworkedHost network = new();

    public AnswerLimitTests() => network.AddWorker(files);

    public void Dispose()
    {
        network.Dispose();
        files.Dispose();
    }

    [Fact]
    public void It_costs_others_nothing_and_its_sender_no_answers()
    {
        network.Send(Guest, Wrong, times: 3000);
        Assert.Empty(network.Send("192.0.2.7:5001", Wrong));
        Assert.Single(network.Send("192.0.2.8:5000", Wrong));
        Assert.Single(network.Send(Local, Wrong));
        Assert.Equal("/reply/scale/modes", Assert.Single(network.Send(Guest, "/query/scale/modes 0 4 7")).Address);
    }

    [Fact]
    public void A_guests_long_answers_come_whole_or_are_refused()
    {
        const string Question = "/query/scale/permutations 0 1 2 3 4 5 6 7";
        var whole = network.Send(Guest, Question);
        Assert.Equal((double)whole.Count, whole[^1].Arguments[1]);
        Assert.Equal(whole.Count, network.Send(Guest, Question).Count);
        Assert.Contains("try again", Assert.Single(network.Send(Guest, Question)).ToString());
        network.Play(2);
        Assert.Equal(whole.Count, network.Send(Guest, Question).Count);
        var tooLarge = Assert.Single(network.Send("192.0.2.9:1", Question + " 8 limit 60000"));
        Assert.Contains("limit for another machine", tooLarge.ToString());
    }

    [Fact]
    public void This_machine_gets_every_row_and_every_notice()
    {
        Assert.Equal(5040, network.Send(Local, "/query/scale/permutations 0 1 2 3 4 5 6 rows 1").Count);
        Assert.Equal(40_000, network.Send(Local, "/sync 1", times: 40_000).Count);
    }
}
