using LiveScales.Engine.Parameters;
using LiveScales.Protocol.State;
using LiveScales.Worker.StateFiles;
using static LiveScales.Testing.Sound;

namespace LiveScales.Host.Tests.Songs;

public sealed class SongFileTests : IDisposable
{
    private const string Guest = NetworkedHost.Guest;
    private const string Local = NetworkedHost.Local;

    private readonly SongFolder folder = new();
    private readonly NetworkedHost network = new();

    public SongFileTests() => network.AddWorker(folder.Files);

    public static TheoryData<string> ReleasedStates =>
    [
        .. Directory.GetFiles(Repository.PathOf("tests/Release.Tests/6b96edc/states"), "*.json")
            .Select(path => Path.GetFileName(path)),
    ];

    private InstrumentState State => network.Instrument.State;

    public void Dispose()
    {
        network.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void A_saved_file_moves_with_its_folder_and_holds_nothing_of_the_room()
    {
        Directory.CreateDirectory(folder.Files.PathOf("here"));
        folder.WriteTone("here/tone.wav", 500);
        folder.Files.Write("here/backing.js", "send('/note/play', { part: 'tape', dur: 1 })");
        folder.Render("""
            0 /buffer/read 3 here/tone.wav
            0 /parts/add tape
            0 /part/tape/set voice loop buffer 3
            0 /tuning/edo 19
            0 /volume 0.125
            0 /midi/map 67 /song/next
            0 /song/save here/one.json here/backing.js
            """, seconds: 0);
        Directory.Move(folder.Files.PathOf("here"), folder.Files.PathOf("there"));

        var sound = folder.Render("0 /song/load there/one.json\n0 /note/play key 67 voice sine", seconds: 0.5);

        sound.From(0.1).HasPitches(0.1, 500, StepHz(7, 19));
        Assert.DoesNotMatch("/volume|/song/", File.ReadAllText(folder.Files.PathOf("there/one.json")));
    }

    [Fact]
    public void A_change_of_song_reads_nothing_from_disk_and_the_old_songs_sound_rings_out()
    {
        WriteTapeSong("low", 300);
        WriteTapeSong("high", 500);
        Send("/song/list low high.json");
        Array.ForEach(Directory.GetFiles(folder.Files.Folder), File.Delete);
        network.PumpWorker = null;

        Send("/song/next", "/note/play dur 0 id 1");
        var before = network.Host.Play(0.2).From(0.1);
        Send("/song/load high.json", "/note/play dur 0 id 2");
        var after = network.Host.Play(0.3).From(0.1);

        after.HasPitches(0.1, 300, 500);
        Assert.Equal(before.AmplitudeAt(300), after.AmplitudeAt(300), 1e-4);
    }

    [Fact]
    public void A_save_waits_for_the_sounds_before_it_and_a_setting_for_the_song_before_it()
    {
        folder.WriteTone("tone.wav", 500);
        folder.WriteSong("other.json");
        var pump = network.PumpWorker!;
        network.PumpWorker = null;

        Send("/buffer/read 0 tone.wav", "/set voice loop", "/song/save tape", "/buffer/free 0",
            "/song/load other", "/set amp 0.33");
        pump();

        Assert.Equal(0.33, State.Main.NoteDefaults[CommonParameters.Amp], 1e-6);
        Assert.Equal("other", State.SetList.CurrentSong);
        Send("/song/load tape", "/note/play");
        network.Host.Play(0.2).HasPitches(0.1, 500);
    }

    [Theory]
    [InlineData(""" "patch": "lost.js" """, "lost.js: no such file")]
    [InlineData(""" "controls": [["/buffer/read", 0, "lost.wav"]] """, "lost.wav: no such file")]
    [InlineData(""" "controls": [["/tuning/load", "lost.scl"]] """, "lost.scl: no such file")]
    [InlineData(""" "controls": [["/keyboard/programs", "lost.scl"]] """, "lost.scl: no such file")]
    [InlineData(""" "controls": [["/eval", "1"]] """, "is not a setting")]
    [InlineData(""" "bpm": 0 """, "BPM must be from")]
    [InlineData(""" "tempo": 90 """, "tempo is not a known field")]
    public void A_fault_in_the_last_file_refuses_the_whole_list(string fields, string cause)
    {
        WriteTapeSong("good", 300);
        folder.WriteSong("bad.json", fields);
        var version = State.Version;

        var error = Assert.Single(network.Send(Local, "/song/list good.json bad.json")).ToString();

        Assert.Contains("bad.json", error);
        Assert.Contains(cause, error);
        Assert.Equal(version, State.Version);
        Send("/song/list");
        Assert.Equal(0, State.Songs.Count);
    }

    [Theory]
    [InlineData("/song/load one")]
    [InlineData("/song/load one.json")]
    [InlineData("/song/list one")]
    [InlineData("/song/list one.json")]
    [InlineData("/song/save two.json")]
    [InlineData("/song/save two one.js")]
    public void A_guest_reaches_no_file(string line)
    {
        folder.WriteBackedSong("one", hz: 300, bpm: 60);

        Assert.Equal("/error", Assert.Single(network.Send(Guest, line)).Address);

        Assert.Equal(0, State.Songs.Count);
        Assert.Equal(2, Directory.GetFiles(folder.Files.Folder).Length);
    }

    [Fact]
    public void A_guest_may_step_through_a_list_of_files()
    {
        folder.WriteSong("one.json");
        Send("/song/list one.json");

        Assert.Equal("/reply/song/load one", Assert.Single(network.Send(Guest, "/song/next")).ToString());
    }

    [Fact]
    public void Saving_a_song_replaces_no_state_file()
    {
        Send("/state/save concert.json");

        Assert.Contains("is not a song file", Assert.Single(network.Send(Local, "/song/save concert.json")).ToString());
    }

    [Theory]
    [MemberData(nameof(ReleasedStates))]
    public void A_released_state_of_version_1_is_a_song_with_all_but_its_volume(string name)
    {
        var text = File.ReadAllText(Repository.PathOf($"tests/Release.Tests/6b96edc/states/{name}"));
        Assert.Contains("\"version\": 1,", text);
        var path = folder.Files.Write("old.json", text);
        File.Copy(Repository.PathOf("tests/Release.Tests/6b96edc/inputs/seven.scl"), folder.Files.PathOf("seven.scl"));
        var loaded = new InstrumentState();
        loaded.Load(StateFile.Read(path));
        var recalled = new InstrumentState();

        recalled.Recall(SongFile.Read(path).UnpackInto(new InstrumentState()));

        IEnumerable<string> Heard(InstrumentState state) => state.Apply("/volume 1").Describe()
            .Where(line => !line.StartsWith("/buffer/read", StringComparison.Ordinal))
            .Select(line => line.Replace(folder.Files.PathOf("seven.scl"), "seven.scl"));
        Assert.Equal(Heard(loaded), Heard(recalled));
    }

    [Fact]
    public void A_saved_state_has_the_songs_the_place_the_tempo_and_the_patch()
    {
        folder.WriteBackedSong("backed", hz: 300, bpm: 120);
        WriteTapeSong("tape", 500);
        folder.Render("""
            0 /song/save blank
            0 /song/list blank backed tape
            0 /song/number 2
            0 /clock/bpm 150
            0 /state/save concert.json
            0 /query/server/songs
            """, seconds: 0);
        var songs = folder.LastAnswer;
        File.Delete(folder.Files.PathOf("tape.json"));

        var sound = folder.Render(
            "0 /state/load concert.json\n0 /query/server/songs\n0.6 /song/next\n0.6 /note/play", seconds: 1);

        Assert.Equal(songs, folder.Renderer.Replies[0].Arguments[0]);
        sound.From(0.4, 0.48).HasPitches(1, 300);
        sound.From(0.7).HasPitches(0.1, 500);
    }

    [Theory]
    [InlineData("/song/load wide.json", "line 1: /song/load: in wide, part far has out 3")]
    [InlineData("/state/load state.json", "line 1: /state/load: in the saved state, part far has out 3")]
    public void A_part_beyond_the_channels_is_warned_of(string line, string warning)
    {
        folder.WriteSong("wide.json", """ "parts": [{ "name": "far", "controls": [["/mix", "out", 3]] }] """);
        folder.Render("0 /song/load wide.json\n0 /song/remove wide\n0 /state/save state.json", seconds: 0);

        folder.Render($"0 {line}", seconds: 0);

        Assert.Single(folder.Renderer.Log.Lines, said => said.Contains(warning, StringComparison.Ordinal));
    }

    private void WriteTapeSong(string name, double hz)
    {
        folder.WriteTone($"{name}.wav", hz);
        folder.WriteSong($"{name}.json", $$"""
            "controls": [["/buffer/read", 0, "{{name}}.wav"]],
            "parts": [{ "name": "main", "defaults": { "voice": "loop" } }]
            """);
    }

    private void Send(params string[] lines)
    {
        foreach (var line in lines)
            Assert.DoesNotContain(network.Send(Local, line), reply => reply.Address == "/error");
    }
}
