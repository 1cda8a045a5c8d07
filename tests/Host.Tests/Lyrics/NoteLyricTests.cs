using LiveScales.Live.Routing;
using LiveScales.Osc;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Worker.Lyrics;

namespace LiveScales.Host.Tests.Lyrics;

/// <summary>These notes bring their own lyrics, which the worker pronounces while they wait.</summary>
public class NoteLyricTests
{
    private readonly SingingHost singer = new();

    [Theory]
    [InlineData("/note/play lyric chiave", "it", "kjave")]
    [InlineData("/note/on 60 100 lyric gente language es", "it", "xente")]
    [InlineData("/note/play lyric true", "en", "tʰɹuː")]
    [InlineData("/note/play lyric 2", "en", "tʰuː")]
    [InlineData("/s_new singer 1000 0 0 freq 220 lyric light", "en", "laɪt")]
    [InlineData("/dirt/play s singer lyric cielo language it", "en", "tʃelo")]
    public void A_note_sings_its_lyric_in_its_own_language_or_else_its_part_s(string note, string code, string sung)
    {
        singer.Send($"/set language {code}", note);

        Assert.Equal(sung, singer.Held);
        Assert.Empty(singer.Host.ReplyLines());
    }

    [Fact]
    public void A_sounding_note_goes_on_to_a_new_lyric_in_the_language_that_it_began_in() => Assert.Equal(
        "tʃao | dʒente", singer.SingEach("/note/play id 1 dur 0 language it lyric ciao", "/note/set 1 lyric gente"));

    [Fact]
    public void The_lyric_of_set_reaches_later_notes_and_the_sounding_ones_that_have_none()
    {
        singer.Send("/note/on 60 100", "/note/on 64 100 lyric me");

        var sung = singer.SingEach("/set lyric la", "/note/on 67 100", "/set lyric ''");

        Assert.Equal("lɑ miː | lɑ miː lɑ | . miː .", sung);
    }

    [Fact]
    public void A_syllable_is_pronounced_with_the_earlier_ones_of_its_word_in_its_part()
    {
        singer.Send("/parts/add bass", "/part/bass/set voice singer");
        singer.SingEach("/note/play dur 0.05 lyric hal-", "/note/play dur 0.05 lyric le- part bass");
        singer.Send("/note/play dur 0.05 lyric le-", "/note/play dur 0.05 lyric le-");
        singer.SingEach("/note/play dur 0.05 lyric lu-");

        Assert.Equal("jɑ | dʒə", singer.SingEach("/note/play dur 0.05 lyric jah", "/note/play dur 0.05 lyric jah"));
    }

    [Fact]
    public void A_cue_file_gives_each_syllable_its_whole_word()
    {
        static Sound Render(params string[] lyrics) => CueRenderer.Render(string.Join('\n',
            lyrics.Select((lyric, index) => $"{index + 1} /note/play voice singer dur 0.2 lyric {lyric}")));

        Assert.Equal(0, Render("a-", "ma-", "zing").DistanceFrom(Render("/ə/", "/meɪ/", "/zɪŋ/")));
    }

    [Fact]
    public void Text_that_cannot_be_pronounced_is_named_each_time_and_sung_on_the_vowel()
    {
        Assert.Equal(". | .", singer.SingEach("/note/play dur 0.05 lyric xkcd", "/note/play dur 0.05 lyric xkcd"));

        var warnings = singer.Host.ReplyLines();
        Assert.Equal(2, warnings.Count);
        Assert.All(warnings, line => Assert.Matches("^/warning /note/play .*cannot pronounce 'xkcd'", line));
    }

    [Fact]
    public void While_a_note_waits_its_release_stays_behind_it_and_other_senders_play_on()
    {
        singer.IsWorkerStalled = true;
        singer.Send("/note/on 60 100 lyric sun", "/note/on 62 100 lyric moon", "/note/off 60");
        singer.Host.Send(OscLine.Encode("/note/on 72 100"), port: 2);
        singer.Play(0.01);
        Assert.Equal(".", singer.Held);

        singer.IsWorkerStalled = false;
        singer.Play(0.01);

        Assert.Equal("muːn .", singer.Held);
    }

    [Fact]
    public void A_timed_note_is_pronounced_when_it_arrives_and_so_needs_no_worker_when_it_is_due()
    {
        singer.Host.SendIn(0.3, OscLine.Encode("/note/play lyric star"));
        singer.Play(0.01);
        singer.IsWorkerStalled = true;

        singer.Play(0.28);
        Assert.Equal("", singer.Held);
        singer.Play(0.02);
        Assert.Equal("stɑɹ", singer.Held);
    }

    [Fact]
    public void A_stalled_worker_holds_up_one_note_and_then_no_more()
    {
        singer.SingEach("/note/play dur 0.05 lyric star");
        singer.IsWorkerStalled = true;
        singer.Send("/note/on 60 100 lyric sun");
        singer.Play(LyricWaiter.LongestWaitSeconds);
        Assert.Equal(".", singer.Held);

        singer.Send("/note/on 62 100 lyric moon");

        Assert.Equal(". .", singer.Held);
    }

    [Fact]
    public void While_the_worker_is_down_known_words_are_sung_and_new_ones_sound_at_once_on_the_vowel()
    {
        singer.SingEach("/note/play dur 0.05 lyric sun");
        singer.IsWorkerStalled = true;
        singer.Host.Instrument.ForgetWorker();

        singer.Send("/note/on 60 100 lyric sun", "/note/on 62 100 lyric moon");

        Assert.Equal("sʌn .", singer.Held);
        Assert.Contains("'moon' is sung on a vowel", Assert.Single(singer.Host.ReplyLines()));
    }

    [Fact]
    public void A_panic_overtakes_a_waiting_note_which_then_never_sounds()
    {
        singer.Send("/note/on 60 100 lyric sun", "/panic");

        Assert.Equal("", singer.Held);
    }

    [Fact]
    public void New_words_and_known_lines_make_no_garbage_in_the_host()
    {
        var host = new SimulatedHost();
        host.Instrument.Worker.Pipe = new DiscardingPipe();
        var words = new Queue<(byte[] Note, byte[] Answer)>(Enumerable.Range(0, 12).Select(number => (
            OscData.Message("/note/play", "voice", "singer", "dur", 0.01, "lyric", $"{number}"),
            AnswerFor($"{number}", isLine: false))));
        string[] lines =
            ["/lyrics one two", "/note/on 60 9 voice singer", "/note/off 60", "/lyrics/back", "/set lyric 1"];
        var packets = Array.ConvertAll(lines, OscLine.Encode);
        var lineAnswer = AnswerFor("one two", isLine: true);
        host.Instrument.ReceiveFromWorker(new(PipeMessageKind.LyricAnswer, default, lineAnswer));

        var garbage = host.GarbageOf(() =>
        {
            for (var turn = 0; turn < 4; turn++)
            {
                var (note, answer) = words.Dequeue();
                host.Send(note);
                host.Instrument.ReceiveFromWorker(new(PipeMessageKind.LyricAnswer, default, answer));
                foreach (var packet in packets)
                {
                    host.Send(packet);
                    host.PlayBlock();
                }
            }
        });

        Assert.Equal(0, garbage);
        Assert.True(host.Instrument.State.Main.Lyrics.IsPronounced);

        static byte[] AnswerFor(string text, bool isLine) =>
            FieldSerializer.Write(LyricAnswerer.Pronounce(text, isLine)).ToArray();
    }

    private sealed class DiscardingPipe : IPipeWriter
    {
        public bool TryWrite(scoped in PipeMessage message) => true;
    }
}
