namespace LiveScales.Host.Tests.Serving;

public sealed class LiveStemsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_stems_of_a_take_add_up_to_its_mix_while_parts_come_and_go()
    {
        string[] options = ["--channels", "4", "--record", "gig.wav", "--stems", "gig"];
        using (var server = new LiveServer(scratch.Folder, options))
        {
            server.Client.Send("/note/on", 64, 100, "reverb", 0.3f, "breath", 0.2f);
            AddPlayingPart(server, "bass", "pan", -0.5f, "delay", 0.3f);
            AddPlayingPart(server, "muted", "mute", 1, "reverb", 0.5f);
            server.LetPlay(0.3);
            AddPlayingPart(server, "click", "out", 3);
            server.Client.Send("/parts/remove", "bass");
            server.Client.Send("/volume", 0.5f);
            server.LetPlay(0.3);
            Assert.Equal((0, 0), (server.Stat("callback_allocated_bytes"), server.Stat("callback_compilations")));
        }

        var stems = new StemSet(scratch.PathOf("gig.wav"), scratch.PathOf("gig"));
        Assert.Equal(["bass", "click", "effects", "main", "muted"], stems.Names);
        stems.AddUpToMix();
        stems.PairHolds(3, "click");
        Assert.All(["main", "bass", "click", "effects"], name => Assert.InRange(stems[name].Peak, 0.002, 1));
        Assert.Equal(0, stems["muted"].Peak);
    }

    [Fact]
    public void A_part_keeps_its_file_when_a_load_replaces_every_part()
    {
        using (var server = new LiveServer(scratch.Folder, ["--record", "gig.wav", "--stems", "gig"]))
        {
            server.Client.Send("/parts/add", "bass");
            Answer(server, "/state/save", "first.json");
            server.Client.Send("/parts/remove", "bass");
            AddPlayingPart(server, "lead", "level", 1);
            server.LetPlay(0.2);
            server.Client.Send("/state/load", "first.json");
            server.Client.Send("/part/bass/note/on", 45, 100, "voice", "sine");

            // A load is not answered, but what is sent after it waits for it.
            Answer(server, "/state/save", "second.json");
            server.LetPlay(0.2);
        }

        var stems = new StemSet(scratch.PathOf("gig.wav"), scratch.PathOf("gig"));
        Assert.Equal(["bass", "effects", "lead", "main"], stems.Names);
        stems.AddUpToMix();
        Assert.InRange(stems["lead"].Peak, 0.01, 1);
        Assert.InRange(stems["bass"].Onset, stems["lead"].Onset + 4800, stems.Frames);
    }

    [Fact]
    public void Takes_that_are_asked_for_by_message_keep_the_earlier_ones_and_start_no_collection()
    {
        using var server = new LiveServer(scratch.Folder, ["--channels", "32"]);
        server.Client.Send("/parts/add", "gone");
        for (var part = 0; part < 32; part++)
            AddPlayingPart(server, $"p{part}", "level", 0.1f);
        server.Client.Send("/parts/remove", "gone");

        string[] takes = ["song", "song-2", "song-3", "song-4"];
        foreach (var take in takes)
        {
            object[] paths = [scratch.PathOf($"{take}.wav"), scratch.PathOf(take)];
            Assert.Equal(paths, Answer(server, "/record/start", "song.wav", "song"));
            server.LetPlay(0.1);
            Assert.Equal(paths, Answer(server, "/record/stop"));
        }

        Assert.Equal(0, server.Stat("gc_collections"));
        Assert.Equal((0, 0), (server.Stat("callback_allocated_bytes"), server.Stat("callback_compilations")));
        foreach (var take in takes)
        {
            var stems = new StemSet(scratch.PathOf($"{take}.wav"), scratch.PathOf(take));
            Assert.Equal(34, stems.Names.Count());
            Assert.InRange(stems["p31"].Peak, 0.001, 1);
            stems.AddUpToMix();
        }
    }

    [Fact]
    public void A_bad_folder_is_an_error_and_the_next_take_has_no_stems_unless_it_asks()
    {
        using var server = new LiveServer(scratch.Folder, []);

        var refusal = Answer(server, "/record/start", "take.wav", "absent/stems");

        Assert.Equal(["/record/start", $"there is no folder {scratch.PathOf("absent")}"], refusal);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
        Assert.Equal([scratch.PathOf("take.wav")], Answer(server, "/record/start", "take.wav"));
    }

    [Theory]
    [InlineData("--stems gig", "--stems needs --record")]
    [InlineData("--record take.wav --stems ", "--stems must name a folder")]
    public void Stems_need_a_recording_and_a_name(string options, string cause)
    {
        var (exitCode, _, errors) = LiveServer.Run($"serve --audio null --port 0 {options}".Split(' '));

        Assert.NotEqual(0, exitCode);
        Assert.Contains(cause, errors);
    }

    private static void AddPlayingPart(LiveServer server, string name, params object[] mix)
    {
        server.Client.Send("/parts/add", name);
        server.Client.Send($"/part/{name}/mix", mix);
        server.Client.Send($"/part/{name}/note/on", 57, 100, "voice", "sine");
    }

    private static List<object?> Answer(LiveServer server, string address, params object[] arguments)
    {
        server.Client.Send(address, arguments);
        return server.Client.Receive(LiveServer.Patience)!.Arguments;
    }
}
