using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Lyrics;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Host.Tests.Lyrics;

/// <summary>These notes take their lyrics from their part: from its line, or from their own degrees.</summary>
public sealed class LineTests : IDisposable
{
    private readonly Scratch files = new();
    private readonly SingingHost singer;

    public LineTests() => singer = new SingingHost(files);

    public void Dispose() => files.Dispose();

    [Fact]
    public void Each_note_takes_the_next_syllable_even_right_behind_the_line_and_the_line_goes_round()
    {
        singer.Send("/lyrics good night _", "/note/play dur 0.05");
        Assert.Equal("gʊd", singer.Held);
        singer.Play(0.1);

        Assert.Equal("nä | aɪt | gʊd", singer.SingNotes(3));
    }

    [Fact]
    public void A_chord_takes_one_syllable_and_other_voices_and_own_lyrics_take_none()
    {
        singer.Send("/lyrics we go home");
        singer.SingEach("/note/play dur 0.05 voice sine", "/note/play dur 0.05 lyric la");

        singer.Send("/note/on 60 100 unison 2");
        singer.Send("/note/on 64 100");
        singer.Play(0.1);
        singer.Send("/note/on 67 100");

        Assert.Equal("wiː wiː wiː goʊ", singer.Held);
    }

    [Fact]
    public void Keys_that_never_pass_through_the_host_take_syllables_too()
    {
        singer.Send("/lyrics we go");

        singer.Host.Instrument.Synth.Schedule(Command.ReceiveMidi(new MidiMessage(0, MidiStatus.NoteOn, 60, 100)));
        singer.Send("/query/lyrics/place");
        singer.Send("/query/lyrics/place");

        Assert.Equal("wiː", singer.Held);
        Assert.Equal("/reply/lyrics/place 2 2", singer.Host.ReplyLines()[^1]);
    }

    [Fact]
    public void A_legato_key_and_a_step_of_a_held_note_take_a_syllable_and_a_slide_does_not()
    {
        singer.Send("/lyrics we go home to sleep", "/keyboard/mono 1");

        var keys = singer.SingEach("/note/on 60 100", "/note/on 62 100", "/note/off 62", "/note/off 60");
        var steps = singer.SingEach("/note/play id 1 dur 0", "/note/set 1 degree 0.5", "/note/set 1 degree 1");

        Assert.Equal("wiː | goʊ | hoʊm | ", keys);
        Assert.Equal("tʰuː | tʰuː | sliːp", steps);
    }

    [Theory]
    [InlineData("goʊ", "/lyrics/back")]
    [InlineData("hoʊm", "/lyrics/back 0")]
    [InlineData("naʊ", "/lyrics/skip")]
    [InlineData("wiː", "/lyrics/restart")]
    [InlineData("naʊ", "/lyrics/go 4")]
    [InlineData("naʊ", "/lyrics/restart", "/lyrics/back")]
    [InlineData("goʊ", "/midi/map 67 /lyrics/back", "/midi 176 67 127", "/midi 176 67 0")]
    [InlineData(".", "/lyrics")]
    public void Messages_and_pedals_move_in_the_line(string next, params string[] messages)
    {
        singer.Send("/lyrics we go home now");
        singer.SingNotes(2);

        singer.Send(messages);

        Assert.Equal(next, singer.SingNotes(1));
    }

    [Fact]
    public void Each_part_has_its_own_line_which_goes_when_the_part_does()
    {
        singer.Send("/parts/add bass", "/part/bass/set voice singer language la");
        singer.Send("/part/bass/lyrics pa-cem", "/lyrics we");
        Assert.Equal("wiː", singer.SingNotes(1));
        Assert.Equal("pa | tʃem", singer.SingNotes(2, "/part/bass"));

        singer.Send("/parts/remove bass", "/parts/add bass", "/part/bass/set voice singer");

        Assert.Equal(".", singer.SingNotes(1, "/part/bass"));
    }

    [Theory]
    [InlineData("/scale/name minor", "solfege", "degree 0,degree 2,degree -1,key 66", "do | mi | ti | fi")]
    [InlineData("/scale/set 0 2 4 7 9", "solfege", "degree 2,degree 3,degree 9", "mi | sol | la")]
    [InlineData("/tuning/edo 31", "sargam", "degree 0,degree 5,key 78", "sa | dha | pa")]
    public void Solfege_and_sargam_follow_the_degree(string setting, string code, string pitches, string sung)
    {
        singer.Send(setting, $"/set language {code}");

        Assert.Equal(sung, singer.SingEach([.. pitches.Split(',').Select(pitch => $"/note/play dur 0.05 {pitch}")]));
    }

    [Fact]
    public void Expected_notes_see_their_syllables_without_taking_them()
    {
        var line = new LyricLine();
        line.Resize(3);
        Phoneme[] vowels = [Phoneme.A, Phoneme.E, Phoneme.I];
        foreach (var (index, vowel) in vowels.Index())
            line[index] = new LyricSounds([vowel]);
        var progress = new LyricProgress(chordFrames: 10);
        progress.Start(line);

        Assert.Equal(Phoneme.A, progress.Expect(frame: 100, now: 0)[Language.En][0]);
        Assert.Equal(Phoneme.E, progress.Expect(frame: 200, now: 50)[Language.En][0]);
        Assert.Equal(Phoneme.A, progress.Take(now: 100)[Language.En][0]);

        // The second note never comes, so the third gets its syllable.
        Assert.Equal(Phoneme.E, progress.Expect(frame: 400, now: 300)[Language.En][0]);
        Assert.Equal(Phoneme.E, progress.Take(now: 400)[Language.En][0]);
    }

    [Fact]
    public void A_line_goes_on_from_its_place_while_the_worker_is_down_and_a_new_one_waits_for_the_next_worker()
    {
        singer.Send("/lyrics we go home");
        singer.SingNotes(1);
        singer.IsWorkerStalled = true;
        singer.Host.Instrument.ForgetWorker();
        Assert.Equal("goʊ | hoʊm", singer.SingNotes(2));

        singer.Send("/lyrics sun-rise");
        Assert.Equal(".", singer.SingNotes(1));
        singer.IsWorkerStalled = false;
        singer.Play(0.01);

        Assert.Equal("sʌn | ɹaɪz", singer.SingNotes(2));
    }

    [Theory]
    [InlineData("/lyrics 'sun-rise _'", "sʌn | ɹä")]
    [InlineData("/set lyric 'my love'", "maɪlʌv | maɪlʌv")]
    [InlineData("/lyrics", ". | .")]
    public void Lyrics_come_back_with_a_saved_state_a_song_s_file_and_a_song_in_memory(string setting, string sung)
    {
        singer.Send(setting, "/state/save state.json", "/song/save verse.json");
        foreach (var load in new[] { "/state/load state.json", "/song/load verse.json" })
        {
            var later = new SingingHost(files);
            later.Send("/lyrics other", load);
            Assert.Equal(sung, later.SingNotes(2));
        }

        singer.Send("/lyrics other");
        singer.IsWorkerStalled = true;
        singer.Send("/song/load verse");

        Assert.Equal(sung, singer.SingNotes(2));
    }

    [Fact]
    public void A_new_engine_is_given_the_line()
    {
        singer.Send("/lyrics we go");

        singer.Host.Instrument.MoveTo(new Synth(SimulatedHost.Rate, voices: 64));

        Assert.Equal("wiː", singer.SingNotes(1));
    }

    [Theory]
    [InlineData("/lyrics/go 3", "PLACE is 3, and the line has 2 syllables")]
    [InlineData("/midi/map 21 lyric", "a controller cannot give text")]
    [InlineData("/set lyric la language xx", "unknown language 'xx'")]
    public void A_mistake_is_named_and_leaves_the_line_alone(string message, string cause)
    {
        singer.Send("/lyrics we go", message);

        Assert.Contains(cause, Assert.Single(singer.Host.ReplyLines()));
        Assert.Equal("wiː", singer.SingNotes(1));
    }
}
