using System.Text;
using LiveScales.Midi;
using LiveScales.Osc;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Fuzz;

/// <summary>The inputs that arrive while a server runs.</summary>
internal static class Streams
{
    /// <summary>The fuzzer's time is better spent on many small questions than on one that is rightly slow.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.1);

    private static readonly PacketStream Connection = new();

    public static void Packet(byte[] input)
    {
        var player = new CheckedInstrument();
        player.Instrument.Receive(input, player.Client);
        player.Play(blocks: 4);
    }

    /// <summary>The stream comes a few bytes at a time, so that packets and escapes are cut in two.</summary>
    public static void Tcp(byte[] input)
    {
        Connection.Reset();
        var at = 0;
        while (at < input.Length)
        {
            var count = Math.Min(Math.Min(1 + input.Length % 13, input.Length - at), Connection.Room.Length);
            input.AsSpan(at, count).CopyTo(Connection.Room);
            if (!Connection.Take(count, new Echo(), default))
                return;
            at += count;
        }
    }

    public static void Midi(byte[] input)
    {
        var player = new CheckedInstrument();
        var parser = new MidiParser();
        var port = new Port(player);
        foreach (var piece in input.Chunk(32))
        {
            parser.Feed(piece, port);
            player.Play(blocks: 1);
        }
    }

    /// <summary>FAMILY/NAME and its arguments: as words, or as the JSON of a batch.</summary>
    public static void QueryLine(byte[] input)
    {
        if (Word.Split(Encoding.UTF8.GetString(input)) is not [var name, .. var row])
            return;
        var function = Functions.All.Find(DataType.Text(name)!) ?? throw new InvalidDataException();
        var query = row is [Word { Text: ['{', ..] } named]
            ? Query.FromData(function, Json.Parse(named.Text))
            : Query.FromRow(function, row);
        using var patience = new CancellationTokenSource(Patience);
        var result = query.Call(ScratchFiles.Context with { Cancellation = patience.Token });
        foreach (var packet in OscReply.Packets("/reply/" + function.Name, query, result))
            Target.Require(OscMessage.Parse(packet, out _) is null, "a reply is valid OSC");
    }

    private sealed class Echo : IOscReceiver, IOscVisitor
    {
        public void Receive(ReadOnlySpan<byte> packet, in OscPeer sender)
        {
            OscPacket.Read(packet, this);
            foreach (var framing in new[] { Framing.SizePrefix, Framing.Slip })
            {
                var room = new byte[Framing.RoomFor(packet.Length)];
                var rest = room.AsSpan(0, framing.Write(packet, room));
                Span<byte> again = default;
                while (!rest.IsEmpty)
                {
                    var taken = framing.Take(rest, out again);
                    if (taken <= 0)
                        break;
                    rest = rest[taken..];
                }
                Target.Require(rest.IsEmpty && again.SequenceEqual(packet), "a packet comes out of its frame whole");
            }
        }

        public void Visit(OscMessage message, OscTime time) => _ = OscData.ArgumentsOf(message).Count;
    }

    private sealed class Port(CheckedInstrument player) : IMidiReceiver
    {
        public void Receive(ReadOnlySpan<byte> message)
        {
            var isWhole = message is [0xF0, .., 0xF7] || message.Length == MidiParser.LengthOf(message[0]);
            Target.Require(isWhole, "the parser gives whole messages");
            player.Instrument.ReceiveMidi(0, message);
        }
    }
}
