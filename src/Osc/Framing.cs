using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Osc;

/// <summary>A framing tells packets apart in a stream.</summary>
internal abstract class Framing
{
    /// <summary>A size before each packet is the framing of OSC 1.0, which SuperCollider and liblo use.</summary>
    public static readonly Framing SizePrefix = new SizePrefixFraming();

    /// <summary>SLIP is the framing of OSC 1.1, which osc.js and Pd's and Max's externals use.</summary>
    public static readonly Framing Slip = new SlipFraming();

    private const byte End = 0xC0;

    /// <summary>Finds the framing that a stream's first byte shows.</summary>
    /// <returns>Null for anything else, such as the HTTP request by which a web page might try to play.</returns>
    public static Framing? StartingWith(byte first) => first switch
    {
        0 => SizePrefix,
        End or (byte)'/' or (byte)'#' => Slip,
        _ => null,
    };

    /// <summary>Gives the most bytes that a packet of this size takes in either framing.</summary>
    public static int RoomFor(int packetBytes) => 2 * packetBytes + 4;

    /// <summary>Finds the first packet of a stream, and decodes it in place.</summary>
    /// <returns>How many bytes it took up; 0 if it has not all come.</returns>
    public abstract int Take(Span<byte> stream, out Span<byte> packet);

    /// <summary>Writes a packet in this framing.</summary>
    /// <returns>How many bytes were written.</returns>
    public abstract int Write(ReadOnlySpan<byte> packet, Span<byte> room);

    private sealed class SizePrefixFraming : Framing
    {
        public override int Take(Span<byte> stream, out Span<byte> packet)
        {
            packet = default;
            if (!TryReadUInt32BigEndian(stream, out var size) || size > stream.Length - 4)
                return 0;
            packet = stream.Slice(4, (int)size);
            return 4 + packet.Length;
        }

        public override int Write(ReadOnlySpan<byte> packet, Span<byte> room)
        {
            WriteInt32BigEndian(room, packet.Length);
            packet.CopyTo(room[4..]);
            return 4 + packet.Length;
        }
    }

    private sealed class SlipFraming : Framing
    {
        private const byte Escape = 0xDB;
        private const byte EscapedEnd = 0xDC;
        private const byte EscapedEscape = 0xDD;

        public override int Take(Span<byte> stream, out Span<byte> packet)
        {
            var end = stream.IndexOf(End);
            var length = 0;
            for (var at = 0; at < end; at++)
            {
                var value = stream[at];
                if (value == Escape && stream[at + 1] is EscapedEnd or EscapedEscape)
                {
                    at++;
                    value = stream[at] == EscapedEnd ? End : Escape;
                }
                stream[length] = value;
                length++;
            }
            packet = stream[..length];
            return end + 1;
        }

        /// <summary>Writes a packet with an END at both ends, which TouchOSC needs and the others allow.</summary>
        public override int Write(ReadOnlySpan<byte> packet, Span<byte> room)
        {
            room[0] = End;
            var length = 1;
            foreach (var value in packet)
            {
                if (value is End or Escape)
                {
                    room[length] = Escape;
                    room[length + 1] = value == End ? EscapedEnd : EscapedEscape;
                    length += 2;
                }
                else
                {
                    room[length] = value;
                    length++;
                }
            }
            room[length] = End;
            return length + 1;
        }
    }
}
