using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class MtsTests
{
    private const string Name = "6d65616e746f6e652020202020202020";
    private const string Coarse = "4a3243553d4e36472f405139";
    private const string Fine = "4649371f42184d123d68486139374431350740004a793b4f";

    private readonly double[] notes = new double[128];

    [Theory]
    [InlineData("f07f7f080200014544572bf7", 69, 68.68231, 1)]
    [InlineData("7f7f080200014544572b", 69, 68.68231, 1)]
    [InlineData("f07f7f08020002007f7f7e7f000000f7", 0, 127.99988, 2)]
    [InlineData("f07f7f080200033c3b40003d7f7f7f3e3e1000f7", 60, 59.5, 2)]
    [InlineData("f07e7f080700000139377e30f7", 57, 55.98730, 1)]
    [InlineData("f07f7f0808037f7f" + Coarse + "f7", 61, 60.86, 128)]
    [InlineData("f07e7f0809037f7f" + Fine + "f7", 60, 60.10266, 128)]
    public void A_message_sets_its_keys_and_no_others(string hex, int key, double note, int keysSet)
    {
        Assert.Equal(MtsStatus.Decoded, Mts.Decode(Convert.FromHexString(hex), notes, out _));
        Assert.Equal(note, notes[key], 1e-5);
        Assert.Equal(keysSet, notes.Count(double.IsFinite));
    }

    [Theory]
    [InlineData("f07f1008020501403f6e3ef7", true, 16, null, 5, 0xFFFF)]
    [InlineData("f07e7f08070209014847594df7", false, 127, 2, 9, 0xFFFF)]
    [InlineData("f07f7f0808020101" + Coarse + "f7", true, 127, null, null, 0x8081)]
    public void The_header_says_who_is_addressed(
        string hex, bool isRealTime, int device, int? bank, int? program, int mask)
    {
        Mts.Decode(Convert.FromHexString(hex), notes, out var header);
        Assert.Equal(new MtsHeader(isRealTime, device, bank, program, (ushort)mask), header);
    }

    [Theory]
    [InlineData("050000", Coarse, 1, 60.1)]
    [InlineData("060000", Fine, 1, 60.10266)]
    [InlineData("040103", "3c4000", 128, 60.5)]
    public void A_dump_with_a_bank_needs_its_checksum(string address, string data, int repeats, double middleC)
    {
        var body = Convert.FromHexString("7e7f08" + address + Name + string.Concat(Enumerable.Repeat(data, repeats)));
        var checksum = body.Aggregate((a, b) => (byte)(a ^ b));
        Assert.Equal(MtsStatus.WrongChecksum, Mts.Decode([0xF0, .. body, (byte)(checksum ^ 1), 0xF7], notes, out _));
        Assert.Equal(0, notes[60]);
        Assert.Equal(MtsStatus.Decoded, Mts.Decode([0xF0, .. body, checksum, 0xF7], notes, out _));
        Assert.Equal(middleC, notes[60], 1e-5);
    }

    [Fact]
    public void A_dump_reads_back_even_with_a_wrong_checksum()
    {
        var message = new byte[408];
        double[] edges = [-1e-9, 60.99999, 127.99994, 128, -1, double.NaN];
        Assert.Equal(408, Mts.EncodeDump(message, edges, "Näme", program: 3));
        Assert.Equal(0, message[1..^1].Aggregate((a, b) => (byte)(a ^ b)));
        message[^2] ^= 0x7F;
        Assert.Equal(MtsStatus.Decoded, Mts.Decode(message, notes, out var header));
        Assert.Equal([0, 61, 128 - 2 / 16384.0, double.NaN, double.NaN, double.NaN, double.NaN], notes[..7]);
        Assert.Equal(new MtsHeader(false, 127, null, 3, 0xFFFF), header);
    }

    [Fact]
    public void Changes_are_written_as_the_standard_spells_them()
    {
        var message = new byte[Mts.MaxChangesLength];
        string Hex(int length) => Convert.ToHexStringLower(message[..length]);
        Assert.Equal("f07f7f080200014544572bf7", Hex(Mts.EncodeChange(message, 69, 68.68231)));
        Assert.Equal(
            "f07f7f080200023c3b40003e3e1000f7", Hex(Mts.EncodeChanges(message, [59.5, double.NaN, 62.125], 60)));
        Assert.Equal(0, Mts.EncodeChanges(message, notes, 0));
        Assert.Equal(0, Mts.EncodeChange(message, 128, 60));
        Assert.Equal(0, Mts.EncodeChange(new byte[Mts.SingleChangeLength - 1], 60, 60));
    }

    [Fact]
    public void No_bytes_make_it_throw_or_allocate()
    {
        var random = new Random(1);
        var message = new byte[Mts.MaxChangesLength];
        var decoded = 0;
        void Run()
        {
            Mts.EncodeDump(message, notes, "name");
            for (var type = 0; type < 12; type++)
            {
                for (var length = 0; length <= message.Length; length++)
                {
                    message[4] = (byte)type;
                    message[6] = (byte)random.Next(4);
                    message[7] = (byte)random.Next(130);
                    decoded += Mts.Decode(message.AsSpan(0, length), notes, out _) == MtsStatus.Decoded ? 1 : 0;
                }
            }
        }
        Run();
        Assert.Equal(0, Allocation.Of(Run));
        Assert.NotEqual(0, decoded);
    }
}
