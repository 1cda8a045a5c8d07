namespace LiveScales.Host.Tests.Rendering;

public sealed class SavedStateTests : IDisposable
{
    private const string Phrase = """
        0 /midi 176 21 90 144 60 100 64 100 224 0 96
        0.1 /note/play degree 9 dur 0.2
        0.2 /midi 192 1
        """;

    private readonly Scratch scratch = new();

    private string Saved => scratch.PathOf("concert.json");

    [Theory]
    [InlineData("/tuning/edo 13 3; /tuning/root 62 300; /scale/set 0 2 3 6 8; /keyboard/layout white")]
    [InlineData("/tuning/name just; /scale/name dorian; /scale/mode 3; /scale/saturate 1.5; /keyboard/layout degrees")]
    [InlineData("/tuning/morph 0.4 12 19; /tuning/adaptive 0.8 7; /tuning/adaptive 0.5; /tuning/glide 0.5")]
    [InlineData("/midi 240 127 127 8 2 0 1 64 63 20 0 247")]
    [InlineData("/set vowel bassO vibrato 30 reverb 0.5 delay 0.2; /reverb 1 0.9; /delay 0.1; /volume 0.5")]
    [InlineData("/set reverb 1; /reverb/level 2; /reverb/predelay 0.1; /reverb/lowcut 300; /reverb/modulation 3")]
    [InlineData("/set delay 1; /delay/beats 0.125 0.7")]
    [InlineData("/envelope/set é 1 -1 0 1 0.1 2 0 0.1 0; /set levelEnv é")]
    [InlineData("/formant/set hum 250 1100 2200 3300 4400 1 0.5 0 0 0 0.2 0.1 0.1 0.1 0.1; /set vowel hum")]
    [InlineData("/midi/map 21 /tuning/divisions 12 19 2; /midi/unmap 1")]
    [InlineData("/midi/learn breath; /midi 176 21 0")]
    [InlineData("/keyboard/bend 1 degrees; /keyboard/mono 1; /keyboard/programs 12 just")]
    public void A_loaded_state_sounds_like_the_one_that_was_saved(string settings)
    {
        var made = string.Concat(settings.Split("; ").Select(message => $"0 {message}\n"));
        var expected = CueRenderer.Render($"{made}0 /state/save \"{Saved}\"\n{Phrase}", 0.4);

        const string Other = "0 /tuning/edo 7\n0 /volume 2\n0 /midi/map 21 pan\n0 /keyboard/bend 12\n0 /set pan 1\n";
        var restored = CueRenderer.Render($"{Other}0 /state/load \"{Saved}\"\n{Phrase}", 0.4);

        Assert.NotEqual(expected.Left, CueRenderer.Render(Phrase, 0.4).Left);
        Assert.InRange(expected.DistanceFrom(restored), 0, 1e-4);
    }

    [Theory]
    [InlineData("/reverb 1", "/reverb 9 0.9")]
    [InlineData("/reverb 1", "/reverb/level 3")]
    [InlineData("/delay 0.02", "/delay 1 0.9")]
    [InlineData("/delay 0.02", "/delay/beats 1")]
    [InlineData("/tuning/adaptive 1", "/tuning/adaptive 0 3 100")]
    public void Loading_restores_an_argument_that_was_left_out(string setting, string later)
    {
        var made = $"0 /set reverb 1 delay 1\n0 {setting}";
        var expected = CueRenderer.Render($"{made}\n0 /state/save \"{Saved}\"\n{Phrase}", 0.4);

        var restored = CueRenderer.Render($"0 {later}\n0 /state/load \"{Saved}\"\n{Phrase}", 0.4);

        Assert.InRange(expected.DistanceFrom(restored), 0, 1e-4);
    }

    [Fact]
    public void Loading_takes_back_a_later_mode_of_midi_out()
    {
        var save = $"0 /state/save \"{Saved}\"";

        CueRenderer.Render($"{save}\n0 /midi/out mts\n0 /state/load \"{Saved}\"\n{save}", 0);

        Assert.Contains("[\"/midi/out\",\"mpe\"]", File.ReadAllText(Saved));
    }

    [Theory]
    [InlineData("176 101 0 100 6 6 7 225 0 56 145 72 100", 6)]
    [InlineData("176 101 0 100 0 6 12 224 0 0 144 79 100", 7)]
    public void Loading_leaves_what_a_keyboard_has_announced(string bytes, int step)
    {
        var cues = $"0 /set voice sine\n0 /state/save \"{Saved}\"\n0 /midi {bytes}\n0.1 /state/load \"{Saved}\"";

        CueRenderer.Render(cues, 1).From(0.4).HasPitches(0.01, Sound.StepHz(step));
    }

    [Fact]
    public void The_layout_of_a_state_saved_under_mts_returns_with_the_next_tuning()
    {
        const string Retuned = "0 /keyboard/layout degrees\n0 /midi 240 127 127 8 2 0 1 64 63 20 0 247";
        CueRenderer.Render($"{Retuned}\n0 /state/save \"{Saved}\"", 0);

        var keys = CueRenderer.Answer($"0 /state/load \"{Saved}\"\n0 /tuning/edo 12\n0 /query/tuning/keys");

        Assert.Equal(Sound.StepHz(12), (double)keys[67]!, 0.001);
    }

    [Theory]
    [InlineData("/tuning/divisions 15.39", "/tuning/divisions 12")]
    [InlineData("/tuning/divisions 15.39", "/tuning/period 2.02")]
    [InlineData("/scale/name chromatic; /keyboard/layout degrees", "/tuning/edo 19")]
    [InlineData("/tuning/edo 19; /scale/use major; /keyboard/layout degrees", "/tuning/edo 53")]
    [InlineData("/keyboard/layout degrees; /midi 240 127 127 8 2 0 1 64 63 20 0 247", "/tuning/edo 19")]
    public void A_state_that_is_saved_again_and_again_takes_the_next_change_alike(string settings, string change)
    {
        var made = string.Concat(settings.Split("; ").Select(message => $"0 {message}\n"));
        var load = $"0 /state/load \"{Saved}\"";
        var save = $"0 /state/save \"{Saved}\"";
        var expected = CueRenderer.Render($"{made}{save}\n0 {change}\n{Phrase}", 0.4);
        CueRenderer.Render($"{load}\n{save}", 0);

        var restored = CueRenderer.Render($"{load}\n0 {change}\n{Phrase}", 0.4);

        Assert.InRange(expected.DistanceFrom(restored), 0, 1e-4);
    }

    /// <summary>Users have files like this one. It must never be edited, and every later release must pass.</summary>
    [Fact]
    public void A_file_of_version_1_opens_whole()
    {
        var first = Repository.PathOf("tests/Host.Tests/Rendering/version-1.json");

        CueRenderer.Render($"0 /state/load \"{first}\"\n0 /state/save \"{Saved}\"", 0);

        Assert.Superset(LinesOf(first), LinesOf(Saved));
    }

    [Theory]
    [InlineData("\"root_hz\": 300", "\"root_hz\": 256", "/tuning/root 60 256")]
    [InlineData("\"root_key\": 60", "\"root_key\": 57", "/tuning/root 57 300")]
    [InlineData("[200,400,700,900,1200]", "[200,386,702,884,1200]", "/tuning/cents 200 386 702 884 1200")]
    [InlineData("\"steps\": [0,2,3]", "\"steps\": [0,1,2,4]", "/scale/set 0 1 2 4")]
    [InlineData("\"layout\": \"steps\"", "\"layout\": \"degrees\"", "/keyboard/layout degrees")]
    public void An_edit_of_the_file_sounds_like_its_message(string before, string after, string message)
    {
        const string Made = "0 /tuning/cents 200 400 700 900 1200\n0 /tuning/root 60 300\n0 /scale/set 0 2 3";
        var expected = CueRenderer.Render($"{Made}\n0 /state/save \"{Saved}\"\n0 {message}\n{Phrase}", 0.4);
        File.WriteAllText(Saved, File.ReadAllText(Saved).Replace(before, after));

        var restored = CueRenderer.Render($"0 /state/load \"{Saved}\"\n{Phrase}", 0.4);

        Assert.InRange(expected.DistanceFrom(restored), 0, 1e-4);
    }

    public void Dispose() => scratch.Dispose();

    private static HashSet<string> LinesOf(string path) =>
        [.. File.ReadLines(path).Select(line => line.TrimEnd(',')).Where(line => !line.Contains("\"version\""))];
}
