using System.Globalization;

namespace LiveScales.Midi.Tests;

public sealed class MidiSongTests : IDisposable
{
    private const string End = "00FF2F00";
    private const string Note = "00903C40 60803C00";
    private const string NotePlayed = "0:903C40 0.5:803C00";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Note + End, NotePlayed)]
    [InlineData(Note, NotePlayed)]
    [InlineData("00903C40 603C00 003E41 603E00" + End, "0:903C40 0.5:903C00 0.5:903E41 1:903E00")]
    [InlineData("00903C40 00FF010141 603C00" + End, "0:903C40 0.5:903C00")]
    [InlineData("00C305 00D312 00E30140 00A33C11 00B30107" + End, "0:C305 0:D312 0:E30140 0:A33C11 0:B30107")]
    [InlineData("00F0057E7F0901F7" + Note + End, "0:F07E7F0901F7 " + NotePlayed)]
    [InlineData("00F0027E7F 60F7030901F7" + End, "0.5:F07E7F0901F7")]
    [InlineData("00F703903C40 60803C00" + End, NotePlayed)]
    [InlineData("00803C00 00913C40 00B1407F 60FF2F00", "0:803C00 0:913C40 0:B1407F 0.5:813C00 0.5:B14000")]
    [InlineData("00FF59020CFF 00FF58020402 00FF0000 00FF540100 00FF600100" + Note + End, NotePlayed)]
    [InlineData(Note + End + "0000", NotePlayed)]
    public void A_track_gives_its_messages_at_120_beats_a_minute(string track, string expected) =>
        Assert.Equal(expected, Play(Song(0, 96, track)));

    [Fact]
    public void A_tempo_on_any_track_holds_for_all()
    {
        var song = Song(1, 96, "00903C40 8140803C00" + End, "60FF51030F4240 60FF510303D090 60C001" + End);
        Assert.Equal("0:903C40 1.5:803C00 1.75:C001", Play(song));
    }

    [Theory]
    [InlineData("60903C41 60803C00", "0:903C40 0.5:903C41 1:803C00")]
    [InlineData("30903C41 603C00", "0:903C40 0.25:903C41 0.75:903C00")]
    [InlineData("30903C41 603C42 603C00 003C00", "0:903C40 0.25:903C41 0.75:903C42 1.25:903C00")]
    [InlineData("30903C41 8140903C42 60803C00", "0:903C40 0.25:903C41 0.5:803C00 1.25:903C42 1.75:803C00")]
    [InlineData("30913C41 60813C00", "0:903C40 0.25:913C41 0.5:803C00 0.75:813C00")]
    public void Notes_that_overlap_on_one_key_last_until_the_later_end(string otherHand, string expected) =>
        Assert.Equal(expected, Play(Song(1, 96, otherHand + End, Note + End)));

    [Theory]
    [InlineData(0xE728, "0:903C40 0.096:803C00")]
    [InlineData(0xE360, "0:903C40 0.033367:803C00")]
    public void Time_code_ignores_tempo(int division, string expected) =>
        Assert.Equal(expected, Play(Song(0, division, "00FF51030F4240" + Note + End)));

    [Fact]
    public void A_track_of_nothing_but_sysex_goes_before_the_notes_of_its_tick() =>
        Assert.Equal("0:F07E7F0901F7 " + NotePlayed, Play(Song(1, 96, Note + End, "00F0057E7F0901F7" + End)));

    [Fact]
    public void A_tuning_dump_is_kept_whole()
    {
        var data = string.Concat(Enumerable.Repeat("45", 406));
        Assert.Equal($"0:F0{data}F7", Play(Song(0, 96, $"00F08317{data}F7{End}")));
    }

    [Fact]
    public void Foreign_chunks_padding_and_a_riff_wrapper_are_passed_over()
    {
        var song = Song(1, 96, Note + End);
        byte[] padded = [.. song[..14], .. "XFIH\0\0\0\u0002ab"u8, .. song[14..], 0x1A, 0x1A];
        Assert.Equal(NotePlayed, Play(padded));
        Assert.Empty(Read(padded).Warnings);
        Assert.Equal(NotePlayed, Play(
            [.. "RIFF"u8, (byte)(song.Length + 12), 0, 0, 0, .. "RMIDdata"u8, (byte)song.Length, 0, 0, 0, .. song]));
    }

    [Fact]
    public void A_broken_file_is_named_with_its_fault()
    {
        Assert.Contains("not a MIDI file", Refusal([]));
        Assert.Contains("not a MIDI file", Refusal("! meantone.scl, by mistake"u8.ToArray()));
        Assert.Contains("type 2", Refusal(Song(2, 96, End)));
        Assert.Contains("no ticks", Refusal(Song(0, 0, End)));
        Assert.Contains("cut short", Refusal(Song(0, 96, "00FF01FFFFFF7F")));
        Assert.Contains("track 2", Refusal(Song(1, 96, End, "003C40" + End)));
    }

    [Theory]
    [InlineData(Note, NotePlayed, "has no end event")]
    [InlineData(Note + "00FF2F", NotePlayed, "is cut short")]
    [InlineData("00903C40 60B00700 0080", "0:903C40 0.5:B00700 0.5:803C00", "is cut short")]
    [InlineData("00FE" + Note + End, NotePlayed, "has a stray message of status FE")]
    [InlineData("00903C40 30F20102 303C00" + End, "0:903C40 0.5:903C00", "has a stray message of status F2")]
    [InlineData("00B007C8" + Note + End, "0:B0077F " + NotePlayed, "has a value above 127")]
    [InlineData("00903C80 60803C00" + End, "0:903C7F 0.5:803C00", "has a value above 127")]
    [InlineData("0090BC40 00C0FF" + Note + End, NotePlayed, "has a key, controller or program above 127")]
    [InlineData("00F0047E7F0901" + Note + End, "0:F07E7F0901F7 " + NotePlayed, "has SysEx without its closing F7")]
    [InlineData("00F0057E903E40F7" + Note + End, NotePlayed, "has SysEx with a byte above 127")]
    [InlineData("00FF5103000000" + Note + End, NotePlayed, "has a tempo with no length")]
    [InlineData(Note + "FFFFFFFFFF" + End, NotePlayed, "cannot be read to its end")]
    public void A_damaged_track_plays_with_a_warning(string track, string expected, string damage) =>
        AssertDamaged(Song(1, 96, End, track, End), expected, $"track 2 {damage}");

    [Theory]
    [InlineData(0)]
    [InlineData(11)]
    [InlineData(22)]
    [InlineData(30)]
    [InlineData(200)]
    public void A_track_of_a_wrong_length_hides_no_other(byte length)
    {
        var song = Song(1, 96, Note + End, "00C005" + End + "000000");
        song[21] = length;
        AssertDamaged(song, "0:903C40 0:C005 0.5:803C00", "track 1 states a wrong length");
    }

    [Fact]
    public void A_header_that_miscounts_its_tracks_gives_a_warning()
    {
        AssertDamaged(Song(1, 96, Note + End, End)[..^12], NotePlayed, "track 2 of 2 is missing");
        AssertDamaged([.. Song(1, 96, End), .. Song(1, 96, Note + End)[14..]], NotePlayed, "track 2 is more than");
        AssertDamaged([.. Song(0, 96, Note + End), .. Song(0, 96, Note + End)], NotePlayed, "it holds more than one");
    }

    [Fact]
    public void A_song_is_known_by_its_content()
    {
        byte[] song = [.. new byte[3000], .. Song(0, 96, Note + End)];
        Assert.True(MidiSong.IsIn(scratch.Write("song.cues", song)));
        Assert.Equal(NotePlayed, Play(song));
        Assert.False(MidiSong.IsIn(scratch.Write("text.cues", "0 /panic # MThd")));
    }

    [Theory]
    [InlineData("00FF210100 00C001", "00FF210107 00C002", "0:C001 1:C002")]
    [InlineData("00C001", "00FF210100 00C002", "0:C001 0:C002")]
    [InlineData("00C001", "00C002 00FF210101", "0:C001 1:C002")]
    [InlineData("00FF090141 00C001", "00FF090142 00C002", "0:C001 1:C002")]
    [InlineData("00F0027DF7", "00FF210103 00C001 00FF210104 00C002", "0:F07DF7 1:F07DF7 0:C001 1:C002")]
    [InlineData("00903C40 60803C00", "00FF210101 30903C40", "0:903C40 1:903C40 0:803C00 1:803C00")]
    public void Each_message_is_on_the_port_that_its_track_names(string first, string second, string expected)
    {
        var messages = Read(Song(1, 96, first + End, second + End)).Messages;
        Assert.Equal(expected, string.Join(' ', messages.Select(each => $"{each.Port}:{HexOf(each)}")));
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_plays_what_came_before_and_says_so()
    {
        var whole = Song(1, 96, "00C001 00F0027DF7" + Note + End, "8200 903E40 603E00" + End);
        for (var length = 25; length < whole.Length; length++)
        {
            var song = Read(whole[..length]);
            Assert.NotEmpty(song.Warnings);
            Assert.Equal("C001", HexOf(song.Messages[0]));
            AssertPlayable(song);
        }
    }

    [Fact]
    public void Any_damage_gives_a_song_in_order_or_a_refusal()
    {
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var bytes = Song(1, 96, "00FF51030F4240 00FF210101" + End, "00F0037E7FF7 00E00040" + Note + End);
            for (var hits = random.Next(1, 4); hits > 0; hits--)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            var error = Record.Exception(() => AssertPlayable(Read(bytes)));
            Assert.True(error is null or InvalidDataException, $"{Convert.ToHexString(bytes)}: {error}");
        }
    }

    private static byte[] Song(int type, int division, params string[] tracks) => Convert.FromHexString(
        $"4D54686400000006{type:X4}{tracks.Length:X4}{division:X4}" + string.Concat(
            tracks.Select(track => track.Replace(" ", "")).Select(track => $"4D54726B{track.Length / 2:X8}{track}")));

    private static string HexOf(TimedMidi message) => Convert.ToHexString(message.Bytes);

    private static void AssertPlayable(MidiSong song)
    {
        var times = song.Messages.ConvertAll(message => message.Seconds);
        Assert.Equal(times.Where(seconds => seconds is >= 0 and < double.MaxValue).Order(), times);
        Assert.All(song.Messages, message => Assert.Matches("^[89A-F].([0-7].)*(F7)?$", HexOf(message)));

        var lastByKey = song.Messages.Where(message => message.Bytes[0] < 0xA0)
            .GroupBy(message => (message.Port, message.Bytes[0] & 15, message.Bytes[1]), (_, all) => all.Last());
        Assert.All(lastByKey, last => Assert.True(last.Bytes is [< 0x90, _, _] or [_, _, 0]));
    }

    private MidiSong Read(byte[] file) => MidiSong.Read(scratch.Write("song.mid", file));

    private string Play(byte[] file) => string.Join(' ', Read(file).Messages.Select(each =>
        string.Create(CultureInfo.InvariantCulture, $"{each.Seconds:0.######}:{HexOf(each)}")));

    private void AssertDamaged(byte[] file, string expected, string warning)
    {
        Assert.Equal(expected, Play(file));
        Assert.StartsWith($"{scratch.PathOf("song.mid")}: {warning}", Assert.Single(Read(file).Warnings));
    }

    private string Refusal(byte[] file)
    {
        var message = Assert.Throws<InvalidDataException>(() => Play(file)).Message;
        Assert.StartsWith(scratch.PathOf("song.mid"), message);
        return message;
    }
}
