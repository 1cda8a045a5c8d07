using LiveScales.Engine.Parameters;
using LiveScales.Osc;
using LiveScales.Protocol.State;
using static LiveScales.Testing.Sound;

namespace LiveScales.Live.Tests.Songs;

/// <summary>Songs are saved and recalled by a host that has no worker.</summary>
public class RecallTests
{
    private readonly SimulatedHost host = new();

    public RecallTests() => Send(
        "/set voice sine attack 0.005 release 0.05", "/song/save plain",
        "/tuning/edo 19", "/parts/add bass", "/part/bass/set voice sine release 0.05", "/part/bass/keys high 54",
        "/part/bass/tuning/edo 5", "/reverb 7", "/clock/bpm 90", "/song/save split",
        "/parts/remove bass", "/tuning/edo 31", "/song/save third",
        "/song/list plain split third");

    private InstrumentState State => host.Instrument.State;

    [Fact]
    public void A_song_brings_back_all_that_was_saved_whichever_came_between()
    {
        Send("/song/load split", "/formant/set hum 250 1100 2200 3300 4400 1 0 0 0 0 0.2 0.1 0.1 0.1 0.1",
            "/set amp 0.3", "/tuning/edo 22", "/tuning/morph 0.25", "/midi/map 21 breath", "/song/save morphing");
        var saved = State.Describe();
        Send("/song/load plain", "/keyboard/programs 12 19", "/keyboard/mono 1", "/part/main/mix level 0.5");
        Assert.NotEqual(saved, State.Describe());

        Send("/song/load MORPHING");

        Assert.Equal(saved, State.Describe());
        Assert.Equal(90, State.Tempo.Bpm);
    }

    [Fact]
    public void Held_keys_ring_out_as_they_were_and_end_with_their_keys_and_pedal()
    {
        Send("/song/load split", "/midi 144 67 100 144 50 100 176 64 127");
        var before = host.Play(0.3);

        Send("/song/load plain");
        var after = host.Play(0.3);

        after.HasPitches(0.1, StepHz(7, 19), StepHz(-10, 5));
        Assert.Equal(before.From(0.1).Rms, after.Rms, 1e-3);
        var across = new Sound(
            [.. before.Left, .. after.Left], [.. before.Right, .. after.Right], after.Rate).From(0.29, 0.35);
        Assert.InRange(across.SteepestStep, 0, 1.02 * before.From(0.1).SteepestStep);
        Send("/midi 128 67 0 128 50 0 144 69 100");
        host.Play(0.3).HasPitches(0.1, StepHz(7, 19), 440);
        Send("/midi 128 69 0 176 64 0");
        host.Play(0.3);
        Assert.Equal(0, host.Voices);
    }

    [Fact]
    public void The_volume_and_the_controllers_that_run_the_set_stay()
    {
        Send("/volume 0.25", "/midi/map 67 /song/next", "/midi/map 7 /volume 0 1", "/midi/map 21 breath");

        Send("/midi 176 67 127 176 67 0 176 67 127 176 67 0");

        Assert.Equal("split", State.SetList.CurrentSong);
        Assert.Equal(0.25, State.Settings.Volume);
        Assert.Equal("/volume", State.Main.Controllers[7]?.Target);
        Assert.Null(State.Main.Controllers[21]);
    }

    [Fact]
    public void A_program_change_chooses_a_song_and_a_tuning_only_while_there_is_no_set_list()
    {
        Send("/keyboard/programs 5 7", "/song/save third", "/midi 192 1");
        Assert.Equal("split", State.SetList.CurrentSong);

        Send("/midi 192 2", "/song/list", "/midi 192 1");

        Assert.Equal("third", State.SetList.CurrentSong);
        Assert.Equal(7, State.Main.Tuning.Current.Size);
    }

    [Theory]
    [InlineData("/song/load third", "/song/next", "'third' is the last song")]
    [InlineData("/song/load plain", "/song/previous", "'plain' is the first song")]
    [InlineData("/song/load plain", "/midi 192 3", "there is no song 4")]
    [InlineData("/song/list", "/song/next", "there is no set list")]
    [InlineData("/song/load plain", "/song/remove split", "is in the set list")]
    [InlineData("/song/load plain", "/song/remove splat", "the nearest is 'split'")]
    [InlineData("/song/load plain", "/song/save \" \"", "a song's name has")]
    public void What_cannot_be_done_is_refused_and_changes_nothing(string before, string line, string cause)
    {
        Send(before);
        var version = State.Version;

        host.Send(OscLine.Encode(line));

        Assert.Contains(cause, Assert.Single(host.ReplyLines()));
        Assert.Equal(version, State.Version);
    }

    [Fact]
    public void A_reprise_and_an_encore_keep_the_place_in_the_list()
    {
        Send("/song/list plain split plain split", "/song/number 3", "/song/load third");
        Assert.Equal(2, State.SetList.Place);

        Send("/song/load split");

        Assert.Equal(3, State.SetList.Place);
    }

    [Fact]
    public void A_subscriber_is_told_of_each_song()
    {
        host.Send("/subscribe", "song");
        Assert.Equal(["", 0.0, 3.0, ""], Assert.Single(host.Replies()).Arguments);

        host.Send(OscData.Message("/song/number", 2), port: 2);
        host.Play(0.05);

        Assert.Equal(["split", 2.0, 3.0, ""], Assert.Single(host.Replies()).Arguments);
    }

    [Fact]
    public void A_long_set_never_runs_out_of_envelopes_and_a_ringing_note_keeps_its_own()
    {
        for (var song = 0; song < 40; song++)
        {
            Send("/song/load plain", $"/envelope/set own{song} 1 -1 0 1 0.01 0", $"/set levelEnv own{song}",
                $"/envelope/set shared 1 -1 0 {1.0 / (song + 1)} 0.01 0 0 0.01 0", $"/song/save song{song}");
            host.Play(0.005);
        }

        Send("/song/load song0", "/note/play levelEnv shared dur 0");
        var before = host.Play(0.2).From(0.1).Peak;
        Send("/song/load song39");

        Assert.Equal(before, host.Play(0.2).From(0.1).Peak, 1e-4);
        Assert.Equal("own39", State.Envelopes.Names[(int)State.Main.NoteDefaults[CommonParameters.LevelEnv]]);
    }

    [Fact]
    public void A_change_of_song_makes_next_to_no_garbage()
    {
        var garbage = host.GarbageOf(
            OscData.Message("/song/number", 1), OscData.Message("/song/next"), OscData.Message("/song/load", "third"));

        Assert.InRange(garbage, 0, 200);
    }

    private void Send(params string[] lines)
    {
        foreach (var line in lines)
            host.Send(OscLine.Encode(line));

        Assert.DoesNotContain(host.ReplyLines(), reply => reply.StartsWith("/error", StringComparison.Ordinal));
    }
}
