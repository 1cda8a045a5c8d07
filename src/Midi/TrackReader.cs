using System.Text;
using NAudio.Midi;

namespace LiveScales.Midi;

/// <summary>Reads the events of one track of a MIDI file, and as much as it can of a damaged one.</summary>
/// <remarks>
/// NAudio's MidiFile refuses a file for any damage. It also looks for F7 and not at the stated length, and so loses its
/// place after SysEx in packets.
/// </remarks>
/// <param name="number">The track's number, counted from 1.</param>
/// <param name="bytes">The part of the file that may hold it.</param>
internal sealed class TrackReader(int number, ArraySegment<byte> bytes) : IMidiReceiver
{
    private const byte SysEx = 0xF0;
    private const byte Packet = 0xF7;
    private const byte ActiveSensing = 0xFE;
    private const byte Meta = 0xFF;
    private const byte HighestData = 0x7F;

    private readonly MidiParser parser = new(Math.Min(bytes.Count + 2, MidiParser.UsualMaxSysExBytes));
    private byte runningStatus;
    private bool isInSysEx;
    private bool hasPlayedNote;
    private bool hasPortNumber;
    private string? portName;
    private long tick;
    private long eventStart;

    public List<TrackEvent> Events { get; } = [];

    public List<SongText> Texts { get; } = [];

    /// <summary>Gets each kind of damage, as the end of a sentence, with the byte at which it was first met.</summary>
    public OrderedDictionary<string, long> Damage { get; } = [];

    /// <summary>Gets the tick of the last whole event.</summary>
    public long EndTick { get; private set; }

    /// <summary>Gets how many bytes the track takes up to its end event, or null if it has none.</summary>
    public int? Length { get; private set; }

    public void Read()
    {
        using var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count);
        using var reader = new BinaryReader(stream);
        try
        {
            while (Length is null)
            {
                eventStart = bytes.Offset + stream.Position;
                tick += MidiEvent.ReadVarInt(reader);
                ReadEvent(reader);
                EndTick = tick;
            }
        }
        catch (EndOfStreamException)
        {
            NoteDamage(eventStart == bytes.Offset + bytes.Count ? "has no end event" : "is cut short");
        }
        catch (FormatException)
        {
            NoteDamage("cannot be read to its end");
        }
    }

    /// <summary>
    /// Takes a message from the parser. Active sensing is left out, since its silence would end notes.
    /// </summary>
    public void Receive(ReadOnlySpan<byte> message)
    {
        if (message[0] != ActiveSensing)
            Events.Add(new TrackEvent(tick, number, message.ToArray(), portName));
    }

    private static byte[] ReadCounted(BinaryReader reader)
    {
        var count = MidiEvent.ReadVarInt(reader);
        return count <= reader.BaseStream.Length - reader.BaseStream.Position
            ? reader.ReadBytes(count)
            : throw new EndOfStreamException();
    }

    private void NoteDamage(string damage) => Damage.TryAdd(damage, eventStart);

    private void ReadEvent(BinaryReader reader)
    {
        var first = reader.ReadByte();
        switch (first)
        {
            case Meta:
                ReadMeta(reader);
                break;
            case SysEx:
                EndSysEx();
                isInSysEx = true;
                parser.Feed([SysEx], this);
                ReadPacket(ReadCounted(reader));
                break;
            case Packet:
                ReadPacket(ReadCounted(reader));
                break;
            case > SysEx:
                NoteDamage($"has a stray message of status {first:X2}, which was left out");
                reader.BaseStream.Position += Math.Max(MidiParser.LengthOf(first) - 1, 0);
                break;
            case > HighestData:
                runningStatus = first;
                ReadChannelMessage(reader, reader.ReadByte());
                break;
            default:
                ReadChannelMessage(reader, first);
                break;
        }
    }

    /// <summary>Takes a piece of SysEx or, outside one, bytes that are to be sent as they are.</summary>
    private void ReadPacket(byte[] packet)
    {
        if (isInSysEx && packet.AsSpan().ContainsAnyInRange<byte>(HighestData + 1, SysEx - 1))
        {
            NoteDamage("has SysEx with a byte above 127, which was left out");
            parser.Reset();
            isInSysEx = false;
            return;
        }

        parser.Feed(packet, this);
        isInSysEx &= !packet.Contains(Packet);
    }

    /// <summary>Ends SysEx that is still open, as the next status byte would on a cable.</summary>
    private void EndSysEx()
    {
        if (!isInSysEx)
            return;

        NoteDamage("has SysEx without its closing F7");
        ReadPacket([Packet]);
    }

    private void ReadChannelMessage(BinaryReader reader, byte firstData)
    {
        if (runningStatus == 0)
            throw new FormatException();

        EndSysEx();
        var status = runningStatus;
        Span<byte> message = MidiParser.LengthOf(status) == 2
            ? [status, firstData]
            : [status, firstData, reader.ReadByte()];

        // A level can be limited, but a key, a controller or a program would become another one.
        var kind = (MidiCommandCode)(status & 0xF0);
        if (firstData > HighestData && kind < MidiCommandCode.ChannelAfterTouch)
        {
            NoteDamage("has a key, controller or program above 127, which was left out");
            return;
        }

        foreach (ref var value in message[1..])
        {
            if (value > HighestData)
                NoteDamage("has a value above 127, which was taken as 127");
            value = Math.Min(value, HighestData);
        }

        hasPlayedNote |= kind == MidiCommandCode.NoteOn;
        Receive(message);
    }

    private void ReadMeta(BinaryReader reader)
    {
        var type = (MetaEventType)reader.ReadByte();
        var data = ReadCounted(reader);
        switch (type, data)
        {
            case (MetaEventType.EndTrack, _):
                EndSysEx();
                Length = (int)reader.BaseStream.Position;
                break;
            case (MetaEventType.SetTempo, [0, 0, 0, ..] or { Length: < 3 }):
                NoteDamage("has a tempo with no length of beat, which was left out");
                break;
            case (MetaEventType.SetTempo, [var high, var middle, var low, ..]):
                var microseconds = high << 16 | middle << 8 | low;
                Events.Add(new TrackEvent(tick, number, Message: null, MicrosecondsPerBeat: microseconds));
                break;
            case (MetaEventType.Lyric or MetaEventType.TextEvent, _):
                Texts.Add(new SongText(tick, number, SongText.Decode(data), IsLyric: type == MetaEventType.Lyric));
                break;
            case (MetaEventType.MidiPort, [var port, ..]):
                hasPortNumber = true;
                NamePort(SongPorts.NameOf(port));
                break;
            case (MetaEventType.DeviceName, [_, ..]) when !hasPortNumber:
                NamePort(Encoding.Latin1.GetString(data));
                break;
        }
    }

    /// <summary>Some programs name a track's first port only after the controllers that set its sound up.</summary>
    private void NamePort(string name)
    {
        var isFirst = portName is null && !hasPlayedNote;
        portName = name;
        if (!isFirst)
            return;

        for (var index = 0; index < Events.Count; index++)
            Events[index] = Events[index] with { PortName = name };
    }
}
