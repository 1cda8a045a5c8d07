using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Worker.StateFiles;
using LiveScales.Worker.Tunings;

namespace LiveScales.Worker.Tests.Tunings;

public sealed class TuningFilesTests : IDisposable
{
    private const string Pelog = "Pelog of a village\n7\n120.\n270.\n540.\n690.\n800.\n950.\n2/1\n";

    /// <summary>Degree 0 is on key 60, and degree 4 on key 64 has 400 Hz.</summary>
    private const string Map = "0\n0\n127\n60\n64\n400\n0\n";

    private readonly Scratch scratch = new();
    private readonly string scalePath;
    private readonly string mapPath;

    public TuningFilesTests()
    {
        scalePath = scratch.Write("pelog.scl", Pelog);
        mapPath = scratch.Write("pelog.kbm", Map);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_load_tells_its_sender_of_a_typo_and_of_what_it_found()
    {
        File.WriteAllText(scalePath, Pelog.Replace("690.", "690.O"));

        var replies = new SimulatedWorker().Run($"/tuning/load \"{scalePath}\"");

        Assert.Equal(["/warning", "/reply/tuning/load"], replies.Select(reply => reply.Address));
        Assert.StartsWith("pelog.scl, line 6: '690.O' may be a typo", (string)replies[0].Arguments[1]!);
        Assert.Equal([7.0, 1200.0, "pelog: 7 steps, period 1200 cents (2/1)"], replies[1].Arguments);
    }

    [Fact]
    public void All_the_notes_of_a_small_file_enter_the_scale_and_are_saved_with_its_description()
    {
        var state = Loaded();
        Assert.Equal(7, state.Main.Tuning.SoundingScale.Count);

        var reopened = SavedAndOpened(state).Main.Tuning;
        Assert.Equal(7, reopened.SoundingScale.Count);
        Assert.Equal("Pelog of a village", reopened.Current.Description);
    }

    [Fact]
    public void A_saved_state_keeps_the_map_while_another_layout_plays()
    {
        File.WriteAllText(mapPath, "2\n0\n127\n60\n60\n300\n1\n0\nx\n");
        var state = Loaded().Apply("/keyboard/layout white");

        var reopened = SavedAndOpened(state);
        Assert.Equal(KeyLayout.White, reopened.Main.Tuning.Layout);
        reopened.Apply("/keyboard/layout map");
        Assert.Equal(300 * Math.Pow(2, 0.1), reopened.Main.Tuning.KeyHz(62), 1e-9);
        Assert.Equal(double.NaN, reopened.Main.Tuning.KeyHz(61));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_scale_that_is_saved_again_keeps_the_root_and_layout_that_were_chosen(bool isReopened)
    {
        var state = Loaded().Apply("/tuning/root 57 220;/keyboard/layout degrees");
        if (isReopened)
            state = SavedAndOpened(state);

        var tuning = Reloaded(state);
        Assert.Equal((57, 220, KeyLayout.Degrees), (tuning.RootKey, tuning.RootHz, tuning.Layout));
        Assert.Equal(330, tuning.KeyHz(61), 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_scale_that_is_saved_again_keeps_the_reference_pitch_of_its_map(bool isReopened)
    {
        var tuning = Reloaded(isReopened ? SavedAndOpened(Loaded()) : Loaded());
        Assert.Equal(400, tuning.KeyHz(64), 1e-9);
        Assert.Equal(400 / 1.5, tuning.RootHz, 1e-9);
    }

    private InstrumentState Loaded()
    {
        var state = new InstrumentState();
        state.Main.Tuner.Adopt(TuningFiles.Read(scalePath, mapPath, Assert.Fail));
        return state;
    }

    private TuningState Reloaded(InstrumentState state)
    {
        File.WriteAllText(scalePath, Pelog.Replace("690.", "3/2"));
        state.Main.Tuner.Reload(TuningFiles.Read(scalePath, mapPath, Assert.Fail));
        return state.Main.Tuning;
    }

    private InstrumentState SavedAndOpened(InstrumentState state)
    {
        var path = scratch.PathOf("concert.json");
        new SimulatedWorker(state).Run($"/state/save \"{path}\"");
        var opened = new InstrumentState();
        opened.Load(StateFile.Read(path));
        return opened;
    }
}
