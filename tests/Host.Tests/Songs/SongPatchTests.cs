using LiveScales.Theory;

namespace LiveScales.Host.Tests.Songs;

/// <summary>Songs with patches and tempos take over at once or at the bar. The first plays a beat a second.</summary>
public sealed class SongPatchTests : IDisposable
{
    private const string Start = "0 /song/list slow.json fast.json bare.json\n0 /song/next\n";

    private readonly SongFolder folder = new();

    public SongPatchTests()
    {
        folder.WriteBackedSong("slow", hz: 300, bpm: 60);
        folder.WriteBackedSong("fast", hz: 500, bpm: 120, "clock.bpm = 30; send('/part/fast/set', { amp: 0 })");
        folder.WriteSong("bare.json", $$""" "parts": [{ "name": "main", "defaults": { {{SongFolder.Plain}} } }] """);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void At_once_the_new_patch_begins_a_bar_in_the_songs_tempo_and_sends_no_settings()
    {
        var sound = folder.Render(Start + "1.6 /song/next", seconds: 3);

        AssertOnsets(sound, 0, 1, 1.6, 2.1, 2.6);
        sound.From(2.1, 2.2).HasPitches(1, 500);
    }

    [Theory]
    [InlineData("1.6 /song/next bar")]
    [InlineData("0 /song/timing bar\n3.7 /midi 192 1")]
    [InlineData("1 /song/load bare bar\n2 /song/previous bar")]
    public void At_the_bar_the_old_patch_plays_up_to_the_line_and_the_new_one_from_it(string recall)
    {
        var sound = folder.Render(Start + recall, seconds: 4.9);

        AssertOnsets(sound, 0, 1, 2, 3, 4, 4.5);
        sound.From(3, 3.2).HasPitches(1, 300);
        sound.From(4, 4.1).HasPitches(1, 500);
    }

    [Fact]
    public void A_setting_right_behind_a_recall_waits_for_its_bar_and_a_later_one_does_not()
    {
        var sound = folder.Render(
            Start + "1.5 /song/next bar\n1.5 /part/fast/set amp 0.4\n1.7 /part/slow/set amp 0.2", seconds: 4.2);

        var usual = sound.From(1, 1.2).Peak;
        Assert.Equal(2, sound.From(2, 2.2).Peak / usual, 0.01);
        Assert.Equal(4, sound.From(4, 4.1).Peak / usual, 0.02);
    }

    [Fact]
    public void A_panic_calls_off_a_song_that_waits()
    {
        var sound = folder.Render(Start + "1.5 /song/next bar\n1.6 /panic\n4.5 /query/server/songs", seconds: 4.6);

        AssertOnsets(sound, 0, 1);
        Assert.StartsWith("""{"song":"slow","number":1,"coming":null""", folder.LastAnswer);
    }

    [Fact]
    public void A_song_without_a_patch_has_the_servers_own_back_without_its_settings()
    {
        folder.Files.Write("own.js", """
            send("/volume", 0.5);
            send("/song/list", "slow.json", "bare.json");
            send("/song/next");
            send("/midi/map", 67, "/song/next");
            Pbind({ freq: 700, dur: 0.5, legato: 0.2 }).play();
            """);

        var sound = folder.Render("0.5 /volume 1\n1.25 /midi 176 67 127", seconds: 2);

        AssertOnsets(sound, 0, 1, 1.25, 1.75);
        sound.From(1.75, 1.85).HasPitches(1, 700);
        Assert.Equal(sound.From(1, 1.2).Peak, sound.From(1.75, 1.85).Peak, 1e-3);
    }

    [Fact]
    public void The_old_patchs_held_notes_and_typed_patterns_end_with_it()
    {
        folder.WriteBackedSong(
            "slow", hz: 300, bpm: 60, "Pmono({ part: 'slow' }).play(); send('/part/slow/note/on', 50, 99)");

        var sound = folder.Render(
            Start + "0 /eval \"Pbind({ part: 'slow', dur: 0.1 }).play()\"\n1.5 /song/load bare", seconds: 3);

        Assert.True(sound.From(1.3, 1.5).Peak > 0.1);
        Assert.Equal(0, sound.From(1.6).Peak);
    }

    [Fact]
    public void A_patch_that_waits_for_the_bar_finds_its_own_songs_tuning()
    {
        folder.Files.Write("fast.js", "print(`${mode.degrees().length} degrees`)");
        folder.WriteSong("fast.json", """ "patch": "fast.js", "controls": [["/scale/set", 0, 4, 7]] """);

        folder.Render(Start + "1 /song/next bar", seconds: 4.1);

        Assert.Single(folder.Renderer.Log.Lines, line => line == "3 degrees");
    }

    [Fact]
    public void A_line_that_follows_a_recall_finds_its_tuning()
    {
        folder.Files.Write("own.js", """
            send("/scale/set", 0, 4, 7);
            send("/song/save", "triad");
            send("/scale/set", 0, 7);
            send("/song/list", "bare.json", "triad");
            send("/song/next");
            const first = mode.degrees().length;
            send("/song/next");
            print(`${first}, then ${mode.degrees().length}`);
            """);

        folder.Render("", seconds: 0);

        Assert.Contains("7, then 3", folder.Renderer.Log.Lines);
    }

    [Theory]
    [InlineData("Pbind({)", "fast.js:1:")]
    [InlineData("send('/note/play', { part: 'slow' })", "unknown part 'slow'")]
    public void A_mistake_in_a_patch_is_found_when_the_list_is_set(string code, string cause)
    {
        folder.Files.Write("fast.js", code);

        var error = Assert.Throws<InputException>(() => folder.Render(Start, seconds: 0));

        Assert.StartsWith("test.cues, line 1: /song/list", error.Message);
        Assert.Contains(cause, error.Message);
    }

    /// <summary>A sine's first sample is 0, so its onset is found a frame or two late.</summary>
    private static void AssertOnsets(Sound sound, params double[] seconds) => Assert.Equal(
        seconds, sound.Onsets(silenceSeconds: 0.02).Select(frame => Math.Round((double)frame / sound.Rate, 3)));
}
