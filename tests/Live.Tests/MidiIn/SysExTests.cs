using static LiveScales.Live.Tests.Chords;
using static LiveScales.Testing.HeardChords;

namespace LiveScales.Live.Tests.MidiIn;

/// <summary>The MIDI Tuning Standard, in messages built here from the specification.</summary>
public class SysExTests
{
    private const int Later = 0x7E;
    private const int Now = 0x7F;

    private static readonly int[] Name = [.. Enumerable.Repeat(32, 16)];

    // Each of these lowers key 64 by a quarter of a semitone, and leaves key 60.
    private static readonly int[] Change = [1, 64, 63, 96, 0];
    private static readonly int[] Table = Each(128, key => key == 64 ? [63, 96, 0] : [127, 127, 127]);
    private static readonly int[] Coarse = Each(12, place => [place == 4 ? 39 : 64]);
    private static readonly int[] Fine = Each(12, place => [place == 4 ? 48 : 64, 0]);

    [Theory]
    [InlineData(1, Later)]
    [InlineData(2, Now)]
    [InlineData(4, Later)]
    [InlineData(5, Later)]
    [InlineData(6, Later)]
    [InlineData(7, Later)]
    [InlineData(7, Now)]
    [InlineData(8, Later)]
    [InlineData(8, Now)]
    [InlineData(9, Later)]
    [InlineData(9, Now)]
    public void Every_type_retunes_the_next_note_and_a_real_time_one_the_held_note_too(int type, int timing)
    {
        var message = Message(timing, type, type switch
        {
            1 => [0, .. Name, .. Table],
            2 => [0, .. Change],
            4 => [0, 0, .. Name, .. Table],
            5 or 6 => [0, 0, .. Name, .. type == 5 ? Coarse : Fine],
            7 => [0, 0, .. Change],
            _ => [3, 127, 127, .. type == 8 ? Coarse : Fine],
        });
        AssertChords($"0 /midi 144 60 100 64 100; 0.05 /midi {message}; 0.5 /midi 144 64 100; 1 /tuning/edo 12",
            [60, timing == Now ? 63.75 : 64], [60, 63.75], [60, 64]);
        var host = new SimulatedHost();
        host.Send(OscLine.Encode($"/midi {message}"));
        Assert.Equal(Hz(63.75), host.Instrument.State.Main.Tuning.KeyHz(64), 0.0001);
    }

    [Fact]
    public void An_octave_tuning_reaches_only_its_channels() =>
        AssertChords($"0 /midi {Message(Now, 8, [2, 0, 0, .. Coarse])} 144 52 100 159 76 100", [52, 75.75]);

    [Fact]
    public void A_message_that_is_cut_short_changes_nothing_and_earns_a_warning()
    {
        var host = new SimulatedHost();
        host.Send("/set", "voice", "sine");
        host.Send(OscLine.Encode($"/midi {Message(Now, 2, [0, .. Change[..^1]])} 144 64 100"));

        host.Play(0.5).After(0).IsChord(64);
        Assert.Matches("^/warning /midi .*wrong length", Assert.Single(host.ReplyLines()));
    }

    private static int[] Each(int count, Func<int, int[]> bytes) => [.. Enumerable.Range(0, count).SelectMany(bytes)];

    private static string Message(int timing, int type, int[] data)
    {
        int[] body = [timing, 127, 8, type, .. data];
        int[] checksum = type is 1 or 4 or 5 or 6 ? [body.Aggregate((sum, next) => sum ^ next)] : [];
        return $"240 {string.Join(' ', body.Concat(checksum))} 247";
    }
}
