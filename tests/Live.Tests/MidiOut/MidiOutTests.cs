using LiveScales.Engine.Commands;

namespace LiveScales.Live.Tests.MidiOut;

public class MidiOutTests
{
    private readonly MidiOutHost host = new();

    public MidiOutTests() => host.Play("/set midiOut 1");

    public static TheoryData<string> Modes => ["mpe", "channels", "mts"];

    [Theory]
    [InlineData("mpe", 0.3)]
    [InlineData("mpe 12 9 15", 0.08)]
    [InlineData("channels", 0.013)]
    [InlineData("mts", 0.0031)]
    public void Notes_begin_in_tune_and_follow_a_retune_without_a_new_attack(string mode, double cents)
    {
        var other = host.Play($"/midi/out {mode}; /tuning/edo 53; /midi 144 60 90 61 90 62 90 67 90");
        other.IsPlaying(Steps(53, 0, 1, 2, 7), cents);
        Assert.Equal(Steps(53, 0, 1, 2, 7), other.Struck, (a, b) => Math.Abs(a - b) < cents / 100);
        host.Play("/tuning/edo 31").IsPlaying(Steps(31, 0, 1, 2, 7), cents);
        Assert.Equal(4, other.Struck.Count);
        host.Play("/midi 144 60 0 61 0 62 0 67 0").IsPlaying([]);
    }

    [Fact]
    public void Nothing_is_sent_until_a_note_asks_and_then_the_zone_comes_first()
    {
        Assert.Empty(host.Play("/note/on 60 100 midiOut 0; /panic").Log);
        Assert.Equal((0, 15), host.Play("/note/on 60 100 unison 3").Zone);
        Assert.Equal([0x91, 60, 100], host.External.Log[^1].Bytes);
        Assert.Equal((15, 4), host.Play("/midi/out mpe 48 12 15").Zone);
        Assert.Equal((15, 0), host.Play("/midi/out channels").Zone);
    }

    [Fact]
    public void No_mode_leaves_the_instrument_out_of_tune_for_the_next()
    {
        foreach (var mode in "mts channels mpe mts mpe channels mts".Split(' '))
            host.Play($"/midi/out {mode}; /tuning/edo 19; /midi 144 61 90 67 90").IsPlaying(Steps(19, 1, 7));
        host.Play("/midi/out off; /midi/send 144 61 90").IsPlaying([61]);
    }

    [Fact]
    public void Past_the_bend_range_a_note_is_struck_again_from_a_nearer_key()
    {
        host.Play("/midi/out channels; /note/on 72 90");
        host.Play("/tuning/edo 19").IsPlaying(Steps(19, 12), 0.013);
        Assert.Equal([0x91, 68, 90], host.External.Log[^1].Bytes);
        host.Play("/note/off 72").IsPlaying([]);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_note_is_silent_while_it_has_no_pitch_that_can_be_sent(string mode)
    {
        host.Play($"/midi/out {mode}; /note/on 63 90; /note/play freq 1000000").IsPlaying([63]);
        host.Play("/scale/name minor; /keyboard/layout white").IsPlaying([]);
        host.Play("/keyboard/layout steps").IsPlaying([63]);
    }

    [Fact]
    public void When_channels_run_out_the_oldest_note_gives_way_for_good()
    {
        host.Play("/midi/out channels 2 3 5; /midi 144 60 90 62 90 64 90 65 90").IsPlaying([62, 64, 65]);
        host.Play("/midi 144 62 0 224 0 32").IsPlaying([63, 64]);
        host.Play("/midi 144 60 0").IsPlaying([63, 64]);
    }

    [Fact]
    public void When_keys_run_out_the_newest_128_notes_sound()
    {
        host.Play("/midi/out mts; /tuning/edo 72; /scale/set " + string.Join(' ', Enumerable.Range(0, 72)));
        host.Play(string.Join(';', Enumerable.Range(0, 140).Select(degree => $"/note/play degree {degree}")))
            .IsPlaying(Steps(72, [.. Enumerable.Range(12, 128)]));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void The_next_note_does_not_retune_the_tail_of_the_last(string mode)
    {
        var first = host.Play($"/midi/out {mode}; /tuning/edo 72; /note/on 60 90").KeysDown.Single();
        Assert.NotEqual(first, host.Play("/note/off 60; /note/on 61 90").KeysDown.Single());
    }

    [Theory]
    [InlineData("/panic")]
    [InlineData("/midi/out off")]
    [InlineData("/midi/out mts")]
    public void Every_note_ends_even_one_sent_as_bytes(string message)
    {
        host.Play("/midi 144 60 90 64 90; /midi/send 153 36 100 185 64 127").IsPlaying([36, 60, 64]);
        host.Play(message).IsPlaying([]);
        Assert.Contains(host.External.Log, sent => sent.Bytes is [185, 64, 0]);
    }

    [Fact]
    public void Once_closed_it_ends_its_notes_and_begins_no_more()
    {
        host.Play("/note/on 60 90").IsPlaying([60]);
        host.Outlet.Close();
        host.Play("/note/on 62 90; /midi/send 144 64 90").IsPlaying([]);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_slow_port_skips_to_the_latest_pitch(string mode)
    {
        host.Play($"/midi/out {mode}; /midi 144 60 90 61 90 62 90");
        host.PortBytes = 15;
        for (var turn = 0; turn <= 1000; turn++)
            host.Play($"/tuning/edo {24 + turn % 7}", blocks: 1 - turn % 2);
        host.Run(40);
        host.External.IsPlaying(Steps(30, 0, 1, 2));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void A_port_that_was_full_for_long_gets_every_release(string mode)
    {
        host.Play($"/midi/out {mode}; /note/on 30 90; /midi/send 153 36 100");
        host.PortBytes = 0;
        for (var note = 0; note < 2000; note++)
            host.Play($"/note/play key {40 + note % 50} dur 0.02 release 0");
        host.Play("/note/off 30; /midi/send 137 36 0");
        host.PortBytes = 500;
        host.Run(20);
        host.External.IsPlaying([]);
        host.Play("/note/on 60 90").IsPlaying([60]);
    }

    [Fact]
    public void Bytes_leave_whole_and_sysex_too_large_for_the_port_blocks_nothing()
    {
        host.PortBytes = 20;
        var filling = string.Join(' ', new int[30]);
        host.Play($"/midi/send 250 242 1 2 192 5 240 1 2 3 4 5 247 240 {filling} 247 252", blocks: 3);
        Assert.Equal(["FA", "F20102", "C005", "F00102030405F7", "FC"],
            host.External.Log.Select(sent => Convert.ToHexString(sent.Bytes)));
    }

    [Fact]
    public void A_panic_drops_bytes_that_were_sent_before_it_for_later()
    {
        host.Synth.Schedule(Command.SendMidi([144, 60, 90]).At(1000, arrival: 1));
        Assert.Empty(host.Play("/panic", blocks: 5).Log);
    }

    private static double[] Steps(double edo, params int[] steps) =>
        Array.ConvertAll(steps, step => 60 + 12 * step / edo);
}
