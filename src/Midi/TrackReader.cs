using NAudio.Midi;

namespace LiveScales.Midi;

/// <summary>Gathers the events of a file's tracks.</summary>
/// <remarks>
/// NAudio reads the channel messages. SysEx and meta events are measured off here by their stated lengths, because
/// its MidiFile looks for F7 instead, and so loses its place after SysEx in packets or an odd-sized meta event.
/// </remarks>
internal sealed class TrackReader(int fileBytes) : IMidiReceiver
{
    private const byte SysEx = 0xF0;
    private const byte Packet = 0xF7;
    private const byte Meta = 0xFF;

    private readonly MidiParser parser = new(fileBytes);
    private long tick;

    /// <summary>Gets the events, track after track. Each is a whole message or a change of tempo.</summary>
    public List<(long Tick, byte[]? Message, int MicrosecondsPerBeat)> Events { get; } = [];

    /// <summary>Gets the tick at which the longest track ends.</summary>
    public long EndTick { get; private set; }

    /// <exception cref="EndOfStreamException">The track ends in the middle of an event.</exception>
    /// <exception cref="FormatException">An event makes no sense.</exception>
    public void Read(ArraySegment<byte> track)
    {
        using var stream = new MemoryStream(track.Array!, track.Offset, track.Count);
        using var reader = new BinaryReader(stream);
        MidiEvent? running = null;
        parser.Reset();
        tick = 0;
        while (stream.Position < stream.Length)
        {
            var start = stream.Position;
            tick += MidiEvent.ReadVarInt(reader);
            EndTick = Math.Max(EndTick, tick);
            switch (reader.ReadByte())
            {
                case Meta:
                    if (ReadMeta(reader) == MetaEventType.EndTrack)
                        return;
                    break;
                case SysEx:
                    parser.Feed([SysEx, .. ReadCounted(reader)], this);
                    break;
                case Packet:
                    parser.Feed(ReadCounted(reader), this);
                    break;
                case > SysEx:
                case < 0x80 when running is null:
                    throw new FormatException($"no event can begin as at byte {track.Offset + stream.Position - 1}");
                default:
                    stream.Position = start;
                    running = MidiEvent.ReadNextEvent(reader, running);
                    Add(running.GetAsShortMessage());
                    break;
            }
        }
    }

    public void Receive(ReadOnlySpan<byte> message) => Events.Add((tick, message.ToArray(), 0));

    private static byte[] ReadCounted(BinaryReader reader)
    {
        var count = MidiEvent.ReadVarInt(reader);
        return count <= reader.BaseStream.Length - reader.BaseStream.Position
            ? reader.ReadBytes(count)
            : throw new EndOfStreamException();
    }

    private MetaEventType ReadMeta(BinaryReader reader)
    {
        var type = (MetaEventType)reader.ReadByte();
        var data = ReadCounted(reader);
        if (type == MetaEventType.SetTempo && data is [var high, var middle, var low, ..])
            Events.Add((tick, null, high << 16 | middle << 8 | low));
        return type;
    }

    private void Add(int packed)
    {
        ReadOnlySpan<byte> bytes = [(byte)packed, (byte)(packed >> 8 & 0x7F), (byte)(packed >> 16 & 0x7F)];
        Receive(bytes[..MidiParser.LengthOf(bytes[0])]);
    }
}
