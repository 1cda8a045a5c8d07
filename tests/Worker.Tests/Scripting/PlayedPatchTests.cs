using System.Text;
using LiveScales.Script.Recovery;
using LiveScales.Worker.Scripting;

namespace LiveScales.Worker.Tests.Scripting;

public class PlayedPatchTests
{
    private static readonly KeptScripts Scripts = new(
        [new KeptStep(Number: 1, PatchName: null, "print('é')", Seed: 5)],
        [new KeptPlayer(Step: 1, Index: 0, GridBeats: 4, OffsetBeats: 1)],
        Definitions: [],
        new KeptClock(Tempo: 2, BeatsPerBar: 3));

    [Theory]
    [InlineData("\"Steps\":[", "\"Steps\":[null,")]
    [InlineData("\"Definitions\":[]", "\"Definitions\":null")]
    [InlineData("\"Code\"", "\"Text\"")]
    [InlineData("\"GridBeats\":4", "\"GridBeats\":0")]
    [InlineData("\"Tempo\":2", "\"Tempo\":-2")]
    [InlineData("\"RecentRestarts\":0,\"SongPatch\":null}", "\"Rec")]
    public void A_damaged_file_is_read_as_none(string good, string bad)
    {
        var bytes = new PlayedPatch(Path: null, Scripts, HasComeIn: true, RecentRestarts: 0).ToBytes();
        Assert.Equal(Scripts.Steps, PlayedPatch.From(bytes)!.Scripts.Steps);

        var damaged = Encoding.UTF8.GetString(bytes).Replace(good, bad);

        Assert.Null(PlayedPatch.From(Encoding.UTF8.GetBytes(damaged)));
    }
}
