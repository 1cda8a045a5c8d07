namespace LiveScales.Host.Tests.Cli;

public sealed class RenderCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Output => scratch.PathOf("out.wav");

    [Fact]
    public void Cues_in_any_order_render_until_the_last_note_dies()
    {
        var (exitCode, printed, _) = Render("""
            1.0  /tuning/edo 31   # while it sounds
            0    /tuning/edo 19
            0    /note/play key 67 dur 2 voice formant vowel tenorA
            0    /query/scale/interval_vector 0 4 7 edo 12
            """, "--rate", "44100");

        var sound = Sound.Read(Output);
        Assert.Equal((0, "/reply/scale/interval_vector 0 0 1 1 1 0", 44100), (exitCode, printed.Trim(), sound.Rate));
        Assert.InRange(sound.Seconds, 2.2, 2.25);
        sound.From(0.2, 1).HasPitches(0.01, Sound.StepHz(7, 19));
        sound.From(1.2, 2).HasPitches(0.01, Sound.StepHz(7, 31));
    }

    [Fact]
    public void A_scala_file_tunes_it_and_seconds_sets_its_length()
    {
        var scl = scratch.Write("fifth.scl", "! fifth\nA fifth\n2\n3/2\n2/1\n");

        Render("0 /note/on 61 100 voice sine", "--scl", scl, "--seconds", "0.5");

        var sound = Sound.Read(Output);
        Assert.Equal(24000, sound.Left.Length);
        sound.From(0.1).HasPitches(0.01, 1.5 * Sound.StepHz(0));
    }

    [Theory]
    [InlineData("0 /note/play\n0,5,/panic", "in.cues, line 2: write the time '0,5,/panic' with a point")]
    [InlineData("0 /note/play\n\n1 /tuning/eod 19", "in.cues, line 3: /tuning/eod: unknown address")]
    public void A_mistake_is_named_by_its_line_and_spoils_no_earlier_render(string cues, string cause)
    {
        scratch.Write("out.wav", "earlier");

        var (exitCode, _, errors) = Render(cues);

        Assert.Equal((1, "earlier"), (exitCode, File.ReadAllText(Output)));
        Assert.Contains(cause, errors);
        Assert.Equal(2, Directory.GetFiles(scratch.Folder).Length);
    }

    [Fact]
    public void A_midi_file_plays_in_any_tuning_and_follows_its_tempo()
    {
        // 96 ticks to a beat. The second beat is twice as long, and its note is bent up by a semitone.
        var song = scratch.Write("song.mid", Convert.FromHexString("4D54686400000006000100020060"
            + "4D54726B0000000B" + "60FF51030F4240" + "00FF2F00"
            + "4D54726B00000018" + "00904364" + "60804300" + "00E00060" + "00903E64" + "60803E00" + "00FF2F00"));
        var scale = scratch.Write("five.scl", "\n5\n240.0\n480.0\n720.0\n960.0\n2/1\n");
        var result = LiveServer.Run("render", song, "--scl", scale, "-o", Output);
        Assert.Equal((0, ""), (result.ExitCode, result.Errors));

        var sound = Sound.Read(Output);
        sound.From(0.1, 0.5).HasPitches(0.05, Sound.StepHz(7, 5));
        sound.From(0.8, 1.5).HasPitches(0.05, HeardChords.Hz(64.8 + 2 * 4096 / 8191.0));
        Assert.InRange(sound.Seconds, 1.69, 1.73);
    }

    [Fact]
    public void A_damaged_midi_file_of_any_name_plays_with_warnings_that_name_its_tracks()
    {
        // The first track has a GS message with a wrong checksum. The second bends another port, and is cut short.
        var song = scratch.Write("song.js", Convert.FromHexString("4D54686400000006000100020060"
            + "4D54726B00000019" + "00F00A411042124011400E00F7" + "00903C64" + "60803C00" + "00FF2F00"
            + "4D54726B0000000D" + "00FF210101" + "00E00060" + "00FF2F"));
        var result = LiveServer.Run("render", song, "-o", Output);

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("song.js: track 2 is cut short", result.Errors);
        Assert.Matches("song.js, track 1: .*wrong checksum", result.Errors);
        Sound.Read(Output).From(0.1, 0.5).HasPitches(0.05, HeardChords.Hz(60));
    }

    [Fact]
    public void With_32_channels_the_main_pair_is_as_in_stereo_and_the_rest_are_silent()
    {
        const string cues = "0 /note/play key 67 dur 0.1 pan 0.5";
        Render(cues);
        var stereo = Sound.ReadChannels(Output, out _);

        Render(cues, "--channels", "32");

        var channels = Sound.ReadChannels(Output, out _);
        Assert.Equal(32, channels.Length);
        Assert.Equal(stereo, channels[..2]);
        Assert.DoesNotContain(channels[2..].SelectMany(channel => channel), sample => sample != 0);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("33")]
    public void A_number_of_channels_out_of_range_is_refused(string channels)
    {
        var (exitCode, _, errors) = Render("0 /note/play", "--channels", channels);

        Assert.NotEqual(0, exitCode);
        Assert.Contains($"--channels must be a whole number from 2 to 32, not '{channels}'", errors);
    }

    public void Dispose() => scratch.Dispose();

    private (int, string, string) Render(string cues, params string[] options) =>
        LiveServer.Run(["render", scratch.Write("in.cues", cues), "-o", Output, .. options]);
}
