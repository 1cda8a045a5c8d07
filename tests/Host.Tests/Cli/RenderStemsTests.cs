namespace LiveScales.Host.Tests.Cli;

public sealed class RenderStemsTests : IDisposable
{
    private const string Band = """
        0    /reverb 0.5 0.5
        0    /parts/add bass
        0    /parts/add click
        0    /parts/add muted
        0    /parts/add idle
        0    /part/bass/mix level 0.7 pan -0.4 reverb 0.3 delay 0.2
        0    /part/click/mix out 3
        0    /part/muted/mix mute 1 reverb 0.5
        0    /note/play key 64 dur 1 breath 0.3 vibrato 20 reverb 0.2
        0    /part/bass/note/play key 40 dur 1 voice saw
        0    /part/click/note/play key 84 dur 1 voice sine
        0    /part/muted/note/play key 70 dur 1
        0.2  /volume 0.6
        0.3  /part/bass/mix solo 1
        0.4  /part/bass/mix solo 0
        0.5  /parts/add late
        0.5  /part/late/mix out 5
        0.5  /part/late/note/play key 72 dur 0.4 voice sine
        0.7  /parts/remove bass
        """;

    private readonly Scratch scratch = new();

    private string Mix => scratch.PathOf("mix.wav");

    private string Folder => scratch.PathOf("stems");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Stems_add_up_to_the_mix_through_mutes_solos_sends_and_three_pairs()
    {
        var (exitCode, _, errors) = Render(Band, "--stems", Folder, "--channels", "6", "--seconds", "1.5");

        Assert.Equal((0, ""), (exitCode, errors));
        var stems = new StemSet(Mix, Folder);
        Assert.Equal(["bass", "click", "effects", "idle", "late", "main", "muted"], stems.Names);
        stems.AddUpToMix();
        stems.PairHolds(1, "main", "bass", "effects");
        stems.PairHolds(3, "click");
        stems.PairHolds(5, "late");
        Assert.All(["main", "bass", "click", "late", "effects"], name => Assert.InRange(stems[name].Peak, 0.002, 1));
        Assert.Equal((0, 0), (stems["muted"].Peak, stems["idle"].Peak));
        Assert.InRange(stems["late"].Onset, 24000, 24002);
    }

    [Fact]
    public void Asking_for_stems_does_not_change_the_mix()
    {
        const string cues = """
            0 /parts/add pad
            0 /note/play key 64 dur 0.2 breath 0.3 reverb 0.2
            0 /part/pad/note/play key 52 dur 0.2 voice saw
            """;
        Render(cues, "--seed", "1");
        var plain = Sound.Read(Mix);

        Render(cues, "--seed", "1", "--stems", Folder);

        var mix = Sound.Read(Mix);
        Assert.Equal(plain.Left.Length, mix.Left.Length);
        Assert.InRange(mix.DistanceFrom(plain), 0, 1e-6);
        new StemSet(Mix, Folder).AddUpToMix();
    }

    [Fact]
    public void More_names_than_there_are_slots_each_get_their_own_sound()
    {
        var cues = Enumerable.Range(0, 70).Select(index => FormattableString.Invariant($"""
            {index / 20.0} /parts/add p{index}
            {index / 20.0} /part/p{index}/note/play dur 0.01 release 0.01 voice sine
            {index / 20.0 + 0.04:F2} /parts/remove p{index}
            """));

        Render(string.Join('\n', cues), "--stems", Folder, "--rate", "8000");

        var stems = new StemSet(Mix, Folder);
        stems.AddUpToMix();
        for (var index = 0; index < 70; index++)
            Assert.InRange(Assert.Single(stems[$"p{index}"].Onsets()), 400 * index, 400 * index + 2);
    }

    [Fact]
    public void A_failed_render_leaves_no_new_folder_and_spoils_no_earlier_stems()
    {
        const string cues = "0 /parts/add bass\n0 /note/play\n0.1 /tuning/eod 19";
        Assert.Equal(1, Render(cues, "--stems", Folder).ExitCode);
        Assert.Equal([scratch.PathOf("in.cues")], Directory.GetFileSystemEntries(scratch.Folder));

        Directory.CreateDirectory(Folder);
        var earlier = scratch.Write("stems/main.wav", "earlier");
        Assert.Equal(1, Render(cues, "--stems", Folder).ExitCode);
        Assert.Equal([earlier], Directory.GetFileSystemEntries(Folder));
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [Theory]
    [InlineData("in.cues", "in.cues is a file, and stems need a folder")]
    [InlineData("absent/stems", "there is no folder")]
    public void A_bad_folder_is_refused_before_any_cue_is_played(string folder, string cause)
    {
        var (exitCode, printed, errors) = Render("0 /query/tuning/keys", "--stems", scratch.PathOf(folder));

        Assert.Equal((1, ""), (exitCode, printed));
        Assert.Contains(cause, errors);
        Assert.Equal([scratch.PathOf("in.cues")], Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void A_stem_may_not_take_the_name_of_the_mix()
    {
        var (exitCode, _, errors) = Render("0 /parts/add mix\n0 /note/play", "--stems", scratch.Folder);

        Assert.Equal(1, exitCode);
        Assert.Contains("the mix and a stem would both be", errors);
        Assert.Equal([scratch.PathOf("in.cues")], Directory.GetFileSystemEntries(scratch.Folder));
    }

    private (int ExitCode, string Output, string Errors) Render(string cues, params string[] options) =>
        LiveServer.Run(["render", scratch.Write("in.cues", cues), "-o", Mix, .. options]);
}
