using CsCheck;

namespace LiveScales.Osc.Tests;

public class CodecTests
{
    [Fact]
    public void The_example_of_the_specification_is_written_byte_for_byte() =>
        Assert.Equal(
            "2F666F6F000000002C69697366660000000003E8FFFFFFFF68656C6C6F0000003F9DF3B640B5B22D",
            Convert.ToHexString(OscData.Message("/foo", 1000, -1, "hello", 1.234f, 5.678f)));

    [Fact]
    public void Every_type_reads_back()
    {
        var bytes = OscData.Message(
            "/all", 1, 2L << 40, 0.1f, Math.PI, "é♯", new byte[] { 1, 2, 3 }, true, false, null,
            new object[] { 1, new object[] { "in" } });

        Assert.Equal<object?>(
            [1.0, (double)(2L << 40), 0.1, Math.PI, "é♯", new byte[] { 1, 2, 3 }, true, false, null,
                new List<object> { 1.0, new List<object> { "in" } }],
            OscData.ArgumentsOf(OscMessage.From(bytes)));
    }

    [Theory]
    [InlineData("000000092C690000000003E8", "9")]
    [InlineData("70616E69630000002C690000000003E8", "/panic")]
    public void A_command_number_or_a_missing_slash_is_accepted(string hex, string address)
    {
        var message = OscMessage.From(Convert.FromHexString(hex));

        Assert.Equal(address, OscData.AddressOf(message));
        Assert.Equal(1000, message.Arguments.Next().Number);
    }

    [Theory]
    [InlineData("2F616263", "no address")]
    [InlineData("2F6100002C690000", "cut short")]
    [InlineData("2F6100002C73000061626364", "no end")]
    [InlineData("2F6100002C6200007FFFFFFF", "blob")]
    [InlineData("2F6100002C610000", "unknown type")]
    [InlineData("2F6100002C5D5B00", "brackets")]
    [InlineData("2F61000069000000", "no type tags")]
    [InlineData("2362756E646C65000000", "time tag")]
    [InlineData("2362756E646C65000000000000000001FFFFFFFC", "cut short")]
    public void Damage_is_named(string hex, string fault) =>
        Assert.Contains(fault, OscPacket.Read(Convert.FromHexString(hex), new Collector()));

    [Fact]
    public void Nested_bundles_give_each_message_its_time_and_none_before_its_parent()
    {
        var early = new OscTime(100);
        var middle = new OscTime(200);
        var late = new OscTime(300);
        var packet = OscPacket.Bundle(
            middle,
            OscData.Message("/a"),
            OscPacket.Bundle(late, OscData.Message("/b")),
            OscPacket.Bundle(early, OscData.Message("/c")));
        var seen = new Collector();

        Assert.Null(OscPacket.Read(packet, seen));
        Assert.Equal([("/a", middle), ("/b", late), ("/c", middle)], seen);
    }

    [Fact]
    public void A_bundle_with_a_damaged_end_delivers_nothing()
    {
        var packet = OscPacket.Bundle(OscTime.Immediately, OscData.Message("/a"), OscData.Message("/b", 1));
        var seen = new Collector();

        Assert.NotNull(OscPacket.Read(packet.AsSpan(..^4), seen));
        Assert.Empty(seen);
    }

    [Fact]
    public void Endless_nesting_is_refused()
    {
        var packet = OscData.Message("/a");
        for (var depth = 0; depth < 2000; depth++)
            packet = OscPacket.Bundle(OscTime.Immediately, packet);

        Assert.Contains("too deeply", OscPacket.Read(packet, new Collector()));
    }

    [Fact]
    public void A_corrupted_packet_is_read_whole_or_not_at_all()
    {
        var clean = OscPacket.Bundle(new OscTime(7), OscData.Message("/a", 1, "two", new byte[5], 3.0),
            OscData.Message("/b"));
        Gen.Select(Gen.Int[0, clean.Length - 1], Gen.Byte, Gen.Int[1, clean.Length]).Sample((at, value, length) =>
        {
            var packet = (byte[])clean.Clone();
            packet[at] = value;
            var seen = new Collector();
            return OscPacket.Read(packet.AsSpan(0, length), seen) is null || seen.Count == 0;
        }, seed: "0000000000001", iter: 5000, threads: 1);
    }

    [Fact]
    public void Time_tags_stay_right_across_the_wrap_of_2036()
    {
        var before = OscTime.From(new DateTime(2036, 2, 7, 6, 28, 0, DateTimeKind.Utc));
        var after = OscTime.From(new DateTime(2036, 2, 7, 6, 29, 0, DateTimeKind.Utc));

        Assert.True(after.Bits < before.Bits);
        Assert.Equal(60, after.SecondsAfter(before));
        Assert.Equal(after, before.Plus(60));
        Assert.Equal(2208988800UL << 32, OscTime.From(DateTime.UnixEpoch).Bits);
    }

    [Fact]
    public void Writing_and_reading_allocate_nothing()
    {
        var writer = new OscWriter();
        var sum = 0.0;
        void RoundTrip()
        {
            var reader = OscMessage.From(writer.Begin("/note/on").Int(60).Text("amp").Float(0.5f).Finish()).Arguments;
            while (!reader.AtEnd)
                sum += OscData.AsTyped(reader.Next());
        }
        RoundTrip();

        Assert.Equal(0, Allocation.Of(RoundTrip));
        Assert.Equal(121, sum);
    }

    private sealed class Collector : List<(string, OscTime)>, IOscVisitor
    {
        public void Visit(OscMessage message, OscTime time)
        {
            OscData.ArgumentsOf(message);
            Add((OscData.AddressOf(message), time));
        }
    }
}
