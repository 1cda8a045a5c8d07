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
    public void A_tuning_dump_is_kept_whole()
    {
        var data = string.Concat(Enumerable.Repeat("45", 406));
        Assert.Equal($"0:F0{data}F7", Play(Song(0, 96, $"00F08317{data}F7{End}")));
    }

    [Fact]
    public void Foreign_chunks_padding_and_a_riff_wrapper_are_passed_over()
    {
        var song = Song(1, 96, Note + End);
        Assert.Equal(NotePlayed, Play([.. song[..14], .. "XFIH\0\0\0\u0002ab"u8, .. song[14..], 0x1A, 0x1A]));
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
        Assert.Contains("cut short", Refusal(Song(0, 96, Note + End)[..^6]));
        Assert.Contains("cut short", Refusal(Song(1, 96, Note + End, End)[..^12]));
        Assert.Contains("cut short", Refusal(Song(0, 96, "00FF01FFFFFF7F")));
        Assert.Contains("track 2", Refusal(Song(1, 96, End, "003C40" + End)));
    }

    [Fact]
    public void Any_damage_gives_a_song_in_order_or_a_refusal()
    {
        var random = new Random(1);
        for (var round = 0; round < 500; round++)
        {
            var bytes = Song(1, 96, "00FF51030F4240 00FF030141" + End, "00F0037E7FF7 00E00040" + Note + End);
            for (var hits = random.Next(1, 4); hits > 0; hits--)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            var error = Record.Exception(() =>
            {
                var times = MidiSong.Read(scratch.Write("song.mid", bytes)).ConvertAll(message => message.Seconds);
                Assert.Equal(times.Where(seconds => seconds is >= 0 and < double.MaxValue).Order(), times);
            });
            Assert.True(error is null or InvalidDataException, $"{Convert.ToHexString(bytes)}: {error}");
        }
    }

    private static byte[] Song(int type, int division, params string[] tracks) => Convert.FromHexString(
        $"4D54686400000006{type:X4}{tracks.Length:X4}{division:X4}" + string.Concat(
            tracks.Select(track => track.Replace(" ", "")).Select(track => $"4D54726B{track.Length / 2:X8}{track}")));

    private string Play(byte[] file) => string.Join(' ', MidiSong.Read(scratch.Write("song.mid", file)).Select(each =>
        string.Create(CultureInfo.InvariantCulture, $"{each.Seconds:0.######}:{Convert.ToHexString(each.Bytes)}")));

    private string Refusal(byte[] file)
    {
        var message = Assert.Throws<InvalidDataException>(() => Play(file)).Message;
        Assert.StartsWith(scratch.PathOf("song.mid"), message);
        return message;
    }
}
