using System.Text.Json;
using LiveScales.Engine.Parts;

namespace LiveScales.Live.Tests.Handlers;

/// <summary>This host has no worker, so whatever is answered here is answered by the host.</summary>
public class MeterQueryTests
{
    private readonly SimulatedHost host = new();

    [Fact]
    public void Each_part_is_read_after_its_fader()
    {
        host.Send("/parts/add", "bass");
        host.Send("/part/bass/mix", "level", 0.5f);
        host.Send("/part/bass/note/play", "voice", "sine", "freq", 440);
        var peak = host.Play(0.3).From(0.2).Peak;

        host.Send("/query/server/meters", "id", 7);

        var reply = Assert.Single(host.Replies());
        Assert.Equal("/reply/server/meters", reply.Address);
        Assert.Equal(7.0, reply.Arguments[0]);
        var meters = MetersOf((string)reply.Arguments[1]!);
        Assert.Equal(0, meters["main"]);
        Assert.Equal(peak, meters["bass"], 0.02 * peak);
    }

    [Fact]
    public void A_long_answer_comes_in_numbered_pieces()
    {
        for (var number = 1; number < PartSlots.Count; number++)
            host.Send("/parts/add", $"{new string('音', 30)}{number}");

        host.Send("/query/server/meters");

        var pieces = host.Replies();
        Assert.All(pieces, piece => Assert.Equal("/reply/server/meters/part", piece.Address));
        Assert.Equal([1.0, 2.0], pieces.Select(piece => piece.Arguments[0]));
        var meters = MetersOf(string.Concat(pieces.Select(piece => piece.Arguments[2])));
        Assert.Equal(host.Instrument.State.Parts.Names.ToArray(), meters.Keys);
    }

    private static Dictionary<string, double> MetersOf(string json) =>
        JsonSerializer.Deserialize<Dictionary<string, double>>(json)!;
}
