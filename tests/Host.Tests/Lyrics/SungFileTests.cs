using LiveScales.Host.Rendering;
using LiveScales.Midi;
using LiveScales.Protocol.Cues;

namespace LiveScales.Host.Tests.Lyrics;

public class SungFileTests
{
    [Fact]
    public void A_MIDI_file_s_words_are_sung_whole_by_a_singer_of_the_melody_s_range()
    {
        string[] lyrics = ["a-", "maz-", "ing", "xkcd"];
        var keys = lyrics.Index().SelectMany<(int Index, string Item), TimedMidi>(note =>
        [
            new(note.Index + 1, [0x90, 48, 100]) { Lyric = note.Item, Chord = note.Index },
            new(note.Index + 1.25, [0x80, 48, 0]),
        ]);
        var score = new MidiScore("song.mid", new MidiSong([.. keys], []));
        var cues = CueFile.Parse("test.cues", string.Join('\n', "/ə/ /meɪ/ /zɪŋ/ ''".Split(' ').Select((lyric, index) =>
            $"{index + 1} /note/on 48 100 voice singer vowel bassA lyric {lyric}\n{index + 1}.25 /note/off 48")));

        var sound = new CueRenderer().Play(score);

        Assert.Equal(0, sound.DistanceFrom(new CueRenderer().Play(new CueList("test.cues", cues))));
        Assert.Equal(["cannot pronounce 'xkcd': it has no vowel"], score.Warnings);
    }
}
