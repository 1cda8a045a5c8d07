namespace LiveScales.Midi.Tests;

public class MidiParserTests
{
    [Theory]
    [InlineData("903C40 3E41 3C00", "903C40 903E41 903C00")]
    [InlineData("C005 06 D17F", "C005 C006 D17F")]
    [InlineData("90 F8 3C FE 40", "F8 FE 903C40")]
    [InlineData("3C40 803C00", "803C00")]
    [InlineData("903C 803C00", "803C00")]
    [InlineData("903C40 F20102 3E40 F6 F301 02 F105", "903C40 F20102 F6 F301 F105")]
    [InlineData("903C40 F4 3E40 F7 F9 FD", "903C40")]
    [InlineData("F07E F8 01F7 3C40", "F8 F07E01F7")]
    [InlineData("F07E01 903C40", "F07E01F7 903C40")]
    [InlineData("F0010203040506F7", "F0010203040506F7")]
    [InlineData("F001020304050607F7 903C40", "903C40")]
    public void A_stream_gives_the_same_whole_messages_however_it_is_cut(string stream, string expected)
    {
        var bytes = Convert.FromHexString(stream.Replace(" ", ""));
        for (var size = 1; size <= bytes.Length; size++)
        {
            var parser = new MidiParser(maxSysExBytes: 8);
            var heard = new Transcript();
            foreach (var piece in bytes.Chunk(size))
                parser.Feed(piece, heard);
            Assert.Equal(expected, string.Join(' ', heard));
        }
    }

    [Fact]
    public void Noise_gives_only_well_formed_messages_and_no_garbage()
    {
        var noise = new byte[1_000_000];
        new Random(1).NextBytes(noise);
        var parser = new MidiParser(maxSysExBytes: 6);
        var judge = new Judge();
        Assert.Equal(0, Allocation.Of(() => parser.Feed(noise, judge)));
        Assert.Equal(0, judge.Malformed);
        Assert.True(judge.WellFormed > 100_000);
    }

    private sealed class Transcript : List<string>, IMidiReceiver
    {
        public void Receive(ReadOnlySpan<byte> message) => Add(Convert.ToHexString(message));
    }

    private sealed class Judge : IMidiReceiver
    {
        public int WellFormed { get; private set; }

        public int Malformed { get; private set; }

        public void Receive(ReadOnlySpan<byte> message)
        {
            var isSysEx = message is [0xF0, .., 0xF7];
            var isWhole = isSysEx || message.Length == MidiParser.LengthOf(message[0]);
            foreach (var data in isSysEx ? message[1..^1] : message[1..])
                isWhole &= data < 0x80;
            if (isWhole)
                WellFormed++;
            else
                Malformed++;
        }
    }
}
