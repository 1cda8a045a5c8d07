using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Osc;

/// <summary>How packets are told apart in a stream.</summary>
internal abstract class Framing
{
    /// <summary>OSC 1.0: SuperCollider and liblo.</summary>
    public static readonly Framing SizePrefix = new SizePrefixFraming();

    /// <summary>OSC 1.1: osc.js, and Pd's and Max's externals.</summary>
    public static readonly Framing Slip = new SlipFraming();

    private const byte End = 0xC0;

    /// <returns>Null for anything else, such as the HTTP request by which a web page might try to play.</returns>
    public static Framing? StartingWith(byte first) => first switch
    {
        0 => SizePrefix,
        End or (byte)'/' or (byte)'#' => Slip,
        _ => null,
    };

    /// <summary>No packet of this size takes more room than this in either framing.</summary>
    public static int RoomFor(int packetBytes) => 2 * packetBytes + 4;

    /// <summary>Finds the first packet of a stream, and decodes it in place.</summary>
    /// <returns>How many bytes it took up; 0 if it has not all come.</returns>
    public abstract int Take(Span<byte> stream, out Span<byte> packet);

    /// <returns>How many bytes were written.</returns>
    public abstract int Write(ReadOnlySpan<byte> packet, Span<byte> room);

    private sealed class SizePrefixFraming : Framing
    {
        public override int Take(Span<byte> stream, out Span<byte> packet)
        {
            var isWhole = TryReadUInt32BigEndian(stream, out var size) && size <= stream.Length - 4;
            packet = isWhole ? stream.Slice(4, (int)size) : default;
            return isWhole ? 4 + packet.Length : 0;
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
                var isEscaped = stream[at] == Escape && stream[at + 1] is EscapedEnd or EscapedEscape;
                stream[length++] = !isEscaped ? stream[at] : stream[++at] == EscapedEnd ? End : Escape;
            }
            packet = stream[..length];
            return end + 1;
        }

        /// <summary>With an END at both ends, which TouchOSC needs and the others allow.</summary>
        public override int Write(ReadOnlySpan<byte> packet, Span<byte> room)
        {
            var length = 0;
            room[length++] = End;
            foreach (var value in packet)
            {
                if (value is End or Escape)
                    room[length++] = Escape;
                room[length++] = value switch { End => EscapedEnd, Escape => EscapedEscape, _ => value };
            }
            room[length++] = End;
            return length;
        }
    }
}
