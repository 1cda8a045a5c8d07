using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Tests.Queries;

public class ReplyTests
{
    [Theory]
    [InlineData("scale/interval_vector 0 2 4 5 7 9 11", "scale/interval_vector 2 5 4 3 6 1")]
    [InlineData("scale/interval_vector", "scale/interval_vector 2 5 4 3 6 1")]
    [InlineData("scale/interval_vector 0 4 7 id 5", "scale/interval_vector 5 0 0 1 1 1 0")]
    [InlineData("scale/interval_vector 0 1 edo 5 id first", "scale/interval_vector first 1 0")]
    [InlineData("scale/modes 0 4 7", "scale/modes [[0,4,7],[0,3,8],[0,5,9]]")]
    [InlineData("scale/modes 0 4 7 offset 1 limit 1", "scale/modes [[0,3,8]]")]
    [InlineData("scale/modes 0 6 8 rows 1 id 9", "scale/modes/row 9 1 3 0 6 8")]
    public void A_query_is_answered_as_the_manual_says(string query, string reply) =>
        Assert.Equal("/reply/" + reply, new SimulatedWorker().Run($"/query/{query}")[0].ToString());

    [Fact]
    public void The_live_keys_follow_the_tuning()
    {
        var worker = new SimulatedWorker(new InstrumentState().Apply("/tuning/edo 19; /tuning/root 69 440"));

        var keys = Assert.Single(worker.Run("/query/tuning/keys")).Arguments;

        Assert.Equal(128, keys.Count);
        Assert.Equal((220.0, 440.0, 880.0), (keys[50], keys[69], keys[88]));
    }

    [Fact]
    public void A_long_reply_comes_whole_in_numbered_parts()
    {
        var parts = new SimulatedWorker().Run("/query/scale/permutations 0 1 2 3 4 5 6 id 3");

        Assert.True(parts.Count > 10);
        Assert.All(parts, (part, index) => Assert.Equal([3.0, index + 1.0, parts.Count + 0.0], part.Arguments[..3]));
        Assert.Equal(
            Json.Write(Functions.All["scale/permutations"].Call("0 1 2 3 4 5 6")),
            string.Concat(parts.Select(part => part.Arguments[3])));
    }

    [Fact]
    public void Text_is_cut_between_characters_into_safe_datagrams()
    {
        var text = string.Concat(Enumerable.Repeat("é𝄪", 5000));

        var packets = OscReply.Packets("/reply/text", null, text);

        Assert.All(packets, packet => Assert.InRange(packet.Length, 1, MessageLimits.SafeDatagramBytes));
        Assert.Equal(text, string.Concat(packets.Select(packet => Reply.From(packet).Arguments[2])));
    }

    [Fact]
    public void Replies_hold_only_ints_floats_and_strings()
    {
        var packet = Assert.Single(OscReply.Packets("/r", null, new object[] { true, 3, 0.5, 1L << 40, "a" }));

        Assert.Equal(OscData.Message("/r", 1, 3, 0.5f, "1099511627776", "a"), packet);
    }
}
