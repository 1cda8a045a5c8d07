using System.Text;

namespace LiveScales.Midi.Tests;

/// <summary>Every event of these songs is on a beat, or a whole number of beats after the last.</summary>
public sealed class SongLyricsTests : IDisposable
{
    private const byte Text = 1;
    private const byte Lyric = 5;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Hal|le|lu|jah |now ", "Hal-|le-|lu-|jah|now")]
    [InlineData("Hal-|le-|lu-|jah|now", "Hal-|le-|lu-|jah|now")]
    [InlineData("Hal|le| lu\r|jah,|now", "Hal-|le|lu|jah,|now")]
    [InlineData("{#Title=x}we |go |||home", "we|go|_|_|home")]
    [InlineData("Glo|-||ri|a ", "Glo-|_|_|ri-|a")]
    public void The_syllables_of_a_track_go_to_its_notes_with_hyphens_between_them(string written, string sung)
    {
        var song = Read(Track([.. Words(Lyric, written), .. Notes(channel: 0, 0, 1, 2, 3, 4)]));

        Assert.Equal(sung, LyricsOn(song, channel: 0));
    }

    [Fact]
    public void A_karaoke_file_s_words_find_the_melody_among_the_other_tracks_through_a_change_of_tempo()
    {
        var song = Read(
            Track([Meta(0, Text, "@KMIDI KARAOKE FILE"u8.ToArray()), Meta(1, 0x51, [0x0F, 0x42, 0x40])]),
            Track([Meta(0, Text, "@TA song"u8.ToArray()), .. Words(Text, @"\Sun|rise|| and|/more")]),
            Track([.. Notes(channel: 1, 0, 1, 2, 3, 4, 5, 6, 7), .. Notes(channel: 9, 0, 1, 3, 4)]),
            Track([.. Notes(channel: 2, 0, 1, 3, 4, 7)]));

        Assert.Equal("Sun-|rise|and|more|", LyricsOn(song, channel: 2));
        Assert.Equal("|||||||", LyricsOn(song, channel: 1));
        Assert.Equal("|||", LyricsOn(song, channel: 9));
    }

    [Fact]
    public void Plain_text_is_not_sung_and_old_files_are_read_as_Latin_1()
    {
        var song = Read(Track(
            [.. Words(Text, "Made |by |someone"), Meta(1, Lyric, Encoding.Latin1.GetBytes("più")), .. Notes(0, 0, 1)]));

        Assert.Equal("|più", LyricsOn(song, channel: 0));
    }

    [Fact]
    public void Words_that_fit_no_notes_draw_a_warning()
    {
        var song = Read(Track([.. Words(Lyric, "we |go ")]), Track([.. Notes(channel: 0, 8, 9)]));

        Assert.EndsWith("the words in track 1 fit no notes, and are not sung", Assert.Single(song.Warnings));
    }

    private static (int Beat, byte[] Bytes) Meta(int beat, byte type, byte[] data) =>
        (beat, [0xFF, type, (byte)data.Length, .. data]);

    private static IEnumerable<(int Beat, byte[] Bytes)> Words(byte type, string syllables) =>
        syllables.Split('|').Index().Where(each => each.Item != "")
            .Select(each => Meta(each.Index, type, Encoding.UTF8.GetBytes(each.Item)));

    private static IEnumerable<(int Beat, byte[] Bytes)> Notes(int channel, params int[] beats) =>
        beats.SelectMany<int, (int, byte[])>(beat =>
            [(beat, [(byte)(0x90 + channel), 60, 100]), (beat + 1, [(byte)(0x80 + channel), 60, 0])]);

    private static byte[] Track(List<(int Beat, byte[] Bytes)> events)
    {
        List<byte> bytes = [];
        var lastBeat = 0;
        foreach (var (beat, data) in events.OrderBy(each => each.Beat).Append((20, [0xFF, 0x2F, 0])))
        {
            bytes.AddRange([(byte)(beat - lastBeat), .. data]);
            lastBeat = beat;
        }
        return [.. "MTrk"u8, 0, 0, (byte)(bytes.Count >> 8), (byte)bytes.Count, .. bytes];
    }

    private static string LyricsOn(MidiSong song, int channel) => string.Join('|',
        song.Messages.Where(message => message.Bytes[0] == 0x90 + channel).Select(message => message.Lyric));

    private MidiSong Read(params byte[][] tracks) => MidiSong.Read(scratch.Write("song.kar",
        [.. "MThd"u8, 0, 0, 0, 6, 0, 1, 0, (byte)tracks.Length, 0, 1, .. tracks.SelectMany(track => track)]));
}
