using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Protocol.Tests.Pipe;

public class PipeMessageTests
{
    private static readonly Origin Sender = new(new OscPeer(3, Port: 57120), Seconds: 1.5, Arrival: 7, Job: 9)
    {
        IsTrusted = true,
    };

    private static readonly int HeaderBytes = new PipeMessage(PipeMessageKind.Ping, Sender).Size;

    private readonly byte[] buffer = new byte[PipeMessage.LargestBytes];

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(4096)]
    public void Messages_come_whole_and_in_order_however_the_stream_is_cut(int bytesPerRead)
    {
        byte[][] payloads = [[1, 2, 3], [], [.. Enumerable.Range(0, 1000).Select(number => (byte)number)], []];
        using var stream = new ChunkedStream([.. payloads.SelectMany(Framed)], bytesPerRead);

        foreach (var payload in payloads)
        {
            Assert.True(PipeMessage.TryRead(stream, buffer, out var message));
            Assert.Equal(PipeMessageKind.Job, message.Kind);
            Assert.Equal(Sender, message.Origin);
            Assert.Equal(payload, message.Payload);
        }
        Assert.False(PipeMessage.TryRead(stream, buffer, out _));
    }

    [Fact]
    public void A_message_that_is_torn_at_any_byte_is_not_delivered()
    {
        var whole = Framed([1, 2, 3, 4, 5]);
        for (var length = 0; length < whole.Length; length++)
        {
            using var stream = new MemoryStream([.. whole, .. whole[..length]]);
            Assert.True(PipeMessage.TryRead(stream, buffer, out _));
            Assert.False(PipeMessage.TryRead(stream, buffer, out _), $"{length} bytes were taken for a message.");
        }
    }

    [Fact]
    public void The_largest_message_is_carried_and_one_byte_more_is_not_written()
    {
        var payload = new byte[PipeMessage.LargestBytes - HeaderBytes];
        payload[^1] = 9;
        using var stream = new MemoryStream(Framed(payload));
        Assert.True(PipeMessage.TryRead(stream, buffer, out var message));
        Assert.True(message.Payload.SequenceEqual(payload));

        var tooLarge = new PipeMessage(PipeMessageKind.Job, Sender, new byte[payload.Length + 1]);
        Assert.Equal(0, tooLarge.WriteTo(new byte[2 * PipeMessage.LargestBytes]));
    }

    [Fact]
    public void A_message_that_does_not_fit_its_room_writes_none_of_itself()
    {
        var room = new byte[HeaderBytes + 2];

        Assert.Equal(0, new PipeMessage(PipeMessageKind.Job, Sender, [1, 2, 3]).WriteTo(room));

        Assert.Equal(new byte[room.Length], room);
    }

    [Fact]
    public void A_header_with_an_impossible_length_ends_the_reading()
    {
        const int LengthAt = sizeof(PipeMessageKind);
        var header = Framed(new byte[77])[..HeaderBytes];
        Assert.Equal(77, BitConverter.ToInt32(header, LengthAt));

        foreach (var length in new[] { PipeMessage.LargestBytes - HeaderBytes + 1, int.MaxValue, -1, int.MinValue })
        {
            BitConverter.GetBytes(length).CopyTo(header, LengthAt);
            using var stream = new MemoryStream([.. header, .. new byte[PipeMessage.LargestBytes]]);
            Assert.False(PipeMessage.TryRead(stream, buffer, out _));
        }
    }

    private static byte[] Framed(byte[] payload)
    {
        var message = new PipeMessage(PipeMessageKind.Job, Sender, payload);
        var bytes = new byte[message.Size];
        Assert.Equal(bytes.Length, message.WriteTo(bytes));
        return bytes;
    }

    /// <summary>Gives only a few bytes at a time, as a pipe may.</summary>
    private sealed class ChunkedStream(byte[] bytes, int bytesPerRead) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, bytesPerRead)]);
    }
}
