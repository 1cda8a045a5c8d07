using LiveScales.Engine.Voices;
using LiveScales.Live.SuperCollider;
using LiveScales.Protocol.Addresses;
using static LiveScales.Live.Tests.ScsynthMessages;
using static LiveScales.Osc.OscData;

namespace LiveScales.Live.Tests.SuperCollider;

/// <summary>What sclang puts on the wire, on a simulated clock.</summary>
public class ScsynthTests
{
    private readonly SimulatedHost host = new();

    [Fact]
    public void Each_client_gets_an_id_of_its_own_and_hears_of_nodes()
    {
        host.Send("/notify", 1, 0);
        host.Send("/notify", 1, 0);
        host.Send(Message("/notify", 1, 0), port: 2);
        host.Send(Numbered(9, "sine", 67109864, 0, 67108865, 0), port: 2);
        host.Send(Numbered(9, "sine", -1f, 0f, 67108865), port: 2);
        host.Send(Numbered(11, 67109864));
        Assert.Equal(["/done /notify 0 8", "/fail /notify notify: already registered 0"], host.ReplyLines()[..2]);
        Assert.Equal(
            [
                "/done /notify 1 8", "/n_go 67108865 0 -1 -1 1 -1 -1", "/n_go 67109864 67108865 -1 -1 0",
                "/n_end 67109864 67108865 -2 -1 0",
            ],
            host.ReplyLines(port: 2));
    }

    [Fact]
    public void A_client_from_before_a_restart_keeps_its_groups_and_hears_of_nodes()
    {
        host.Send("/status");
        host.Send(Numbered(9, "default", 1005, 0, 1002));
        Assert.Equal(
            [
                $"/status.reply 1 0 0 1 {VoiceModels.Names.Length} 0 0 48000 48000", "/n_go 1002 0 -1 -1 1 -1 -1",
                "/n_go 1005 1002 -1 -1 0",
            ],
            host.ReplyLines());
    }

    [Fact]
    public void The_volume_of_a_client_from_before_a_restart_works_and_outlasts_a_change_of_engine()
    {
        double Level()
        {
            host.Send("/note/play", "voice", "sine", "dur", 0.4f, "release", 0.01f);
            return host.Play(0.5).From(0.2, 0.4).Peak;
        }
        var full = Level();
        host.Send(Numbered(15, 1007, "volumeAmp", 0.25f));
        Assert.Empty(host.ReplyLines());
        Assert.Equal(0.25, Level() / full, 0.01);
        host.Instrument.MoveTo(new Engine.Synth(SimulatedHost.Rate, 64));
        Assert.Equal(0.25, Level() / full, 0.01);
        host.Send(Numbered(15, 1007, "gate", 0));
        Assert.Equal(1, Level() / full, 0.01);
    }

    [Theory]
    [InlineData(0, 0.2)]
    [InlineData(-3, 2)]
    [InlineData(-1, 0.005)]
    public void A_negative_gate_gives_the_time_of_the_release(int gate, double seconds)
    {
        host.Send(Numbered(9, "sine", 1000, 0, 1, "freq", 440, "formants", new object[] { 800, 1150f }));
        host.Play(0.1);
        host.Send(Numbered(15, 1, "gate", gate));
        var tail = host.Play(2.5);
        Assert.Equal(seconds, (double)Array.FindLastIndex(tail.Left, sample => sample != 0) / SimulatedHost.Rate, 0.01);
        Assert.Equal(0, host.Instrument.Scsynth.Tree.Synths);
    }

    [Theory]
    [InlineData("sine", 0)]
    [InlineData("sine", 0.1)]
    [InlineData("formant", 0.1)]
    public void A_gate_that_opens_during_the_release_holds_the_note_again_without_a_click(string voice, double gap)
    {
        host.Send(Numbered(9, voice, 1000, 0, 1, "freq", 100));
        var steady = host.Play(0.3).From(0.2);
        host.Send(Numbered(15, 1000, "gate", 0));
        host.SendIn(gap, Numbered(15, 1000, "gate", 1));

        var sound = host.Play(1);

        Assert.InRange(sound.SteepestStep, 0, 1.2 * steady.SteepestStep);
        Assert.Equal(steady.Rms, sound.From(0.9).Rms, 1e-4);
        host.Send(Numbered(15, 1000, "gate", 0));
        host.Play(0.3);
        Assert.Equal((0, 0), (host.Voices, host.Instrument.Scsynth.Tree.Synths));
    }

    [Fact]
    public void A_singer_whose_gate_opens_again_sings_on()
    {
        host.Send(Numbered(9, "singer", 1000, 0, 1, "freq", 220));
        var steady = host.Play(0.5).From(0.3);
        host.Send(Numbered(15, 1000, "gate", 0));
        host.SendIn(0.05, Numbered(15, 1000, "gate", 1));

        Assert.Equal(0, Sound.Decibels(host.Play(1).From(0.8).Rms / steady.Rms), 2.0);
    }

    [Theory]
    [InlineData(0, 0.55)]
    [InlineData(1, 0.4)]
    public void A_synth_begins_its_sustain_again_only_if_its_gate_has_been_closed(int gate, double endSeconds)
    {
        host.Send(Numbered(9, "sine", 1000, 0, 1, "sustain", 0.2f));
        host.SendIn(0.1, Numbered(15, 1000, "gate", gate));
        host.SendIn(0.15, Numbered(15, 1000, "gate", 1));

        var lastFrame = Array.FindLastIndex(host.Play(1).Left, sample => sample != 0);

        Assert.Equal(endSeconds, (double)lastFrame / SimulatedHost.Rate, 0.01);
    }

    [Fact]
    public void A_run_of_buses_is_set_at_once()
    {
        host.Send("/c_setn", 4, 2, 0.5f, 220, 9, 1, 3);
        host.Send("/c_get", 4, 5, 9);

        Assert.Equal(["/c_set 4 0.5 5 220 9 3"], host.ReplyLines());
    }

    [Fact]
    public void A_pattern_hears_of_an_unknown_instrument_once_and_a_typed_synth_every_time()
    {
        for (var id = 1000; id < 1005; id++)
        {
            host.SendIn(0.01, Numbered(9, "piano", id, 0, 1));
            host.SendIn(0.02, Numbered(15, id, "freq", 220), Numbered(15, id, "gate", 0));
            host.Play(0.05);
        }
        Assert.StartsWith("/fail /s_new unknown instrument 'piano'", Assert.Single(host.ReplyLines()));

        host.Send(Numbered(9, "piano", 1005, 0, 1));
        Assert.StartsWith("/fail /s_new unknown instrument 'piano'", Assert.Single(host.ReplyLines()));
    }

    [Fact]
    public void Freeing_and_pausing_do_not_click()
    {
        host.Send(Numbered(9, "sine", 1000, 0, 1, "freq", 100));
        var steady = host.Play(0.1025).From(0.05).SteepestStep;
        foreach (var (command, isHeard) in new[]
            { (Numbered(12, 1, 0), false), (Numbered(12, 1, 1), true), (Numbered(11, 1000), false) })
        {
            host.Send(command);
            var sound = host.Play(0.2);
            Assert.InRange(sound.SteepestStep, 1e-5, 1.5 * steady);
            Assert.Equal(isHeard, sound.From(0.15).Peak > 1e-4);
        }
    }

    [Fact]
    public void A_synth_follows_its_buses_while_it_is_paused_or_waits_for_its_gate()
    {
        host.Send("/c_set", 0, 220, 1, 0.01f);
        host.Send(Numbered(9, "sine", 1000, 0, 1, "freq", "c0", "amp", "c1", "gate", 0));
        host.Send("/c_set", 0, 330);
        host.Send(Numbered(15, 1000, "gate", 1));
        var soft = host.Play(0.4).From(0.1);
        soft.HasPitches(0.1, 330);

        host.Send(Numbered(12, 1000, 0));
        host.Send("/c_set", 1, 0.1f);
        Assert.InRange(host.Play(0.2).From(0.15).Peak, 0, 1e-4);
        host.Send(Numbered(12, 1000, 1));
        Assert.Equal(10, host.Play(0.3).From(0.2).Peak / soft.Peak, 0.1);
    }

    [Fact]
    public void A_synth_may_take_the_id_of_the_one_that_it_replaces()
    {
        host.Send(Numbered(9, "sine", 1000, 0, 1, "freq", 220));
        host.Send("/notify", 1, 0);
        host.Play(0.05);
        host.Send(Numbered(9, "sine", 1000, 4, 1000, "freq", 330));
        host.Play(0.4).From(0.1).HasPitches(0.1, 330);
        Assert.Equal(["/done", "/n_go"], host.Replies().Select(reply => reply.Address));
        host.Send(Numbered(11, 1000));
        host.Play(0.05);
        Assert.Equal((0, 0), (host.Voices, host.Instrument.Scsynth.Tree.Synths));
    }

    [Fact]
    public void CmdPeriod_drops_its_own_queued_notes_and_leaves_those_of_other_clients()
    {
        host.Send(Numbered(9, "sine", 1000, 0, 1, "freq", 300));
        host.SendIn(0.2, Numbered(9, "sine", 1001, 0, 1, "freq", 400), Numbered(15, 1000, "gate", 0));
        host.SendIn(0.2, Message("/note/play", "freq", 500, "voice", "sine"));
        host.Play(0.1);
        foreach (var command in new[] { Message("/g_freeAll", 0), Message("/clearSched"), Message("/g_new", 1, 0, 0) })
            host.Send(command);
        host.Play(0.5).From(0.2).HasPitches(0.1, 500);
        Assert.Equal(1, host.Voices);
        Assert.Empty(host.ReplyLines());
    }

    [Theory]
    [InlineData("/s_new piano 1001 0 1", "unknown instrument 'piano'; LiveScales runs no SynthDefs")]
    [InlineData("/s_new sine 1000 0 1", "duplicate node ID 1000")]
    [InlineData("/s_new sine 1001 0 77", "Group 77 not found")]
    [InlineData("/s_new formant 1001 0 1 vowel tenorX", "tenorX")]
    [InlineData("/n_set 5 freq 220", "Node 5 not found")]
    [InlineData("/g_head 1000 1", "Group 1000 not found")]
    [InlineData("/quit", "doWhenBooted")]
    [InlineData("/b_alloc 0 1024 2", "serve --record")]
    [InlineData("/b_allocRead 0 a.wav 100 200", "a buffer holds a whole file")]
    public void A_refusal_gives_its_reason_and_changes_nothing(string command, string reason)
    {
        host.Send(Numbered(9, "sine", 1000, 0, 1));
        var words = command.Split(' ');
        host.Send(words[0], [.. words[1..].Select(word => int.TryParse(word, out var number) ? number : (object)word)]);
        var failure = Assert.Single(host.ReplyLines());
        Assert.StartsWith($"/fail {words[0]} ", failure);
        Assert.Contains(reason, failure);
        host.Play(0.05);
        Assert.Equal(1, host.Voices);
    }

    [Fact]
    public void Random_commands_never_break_the_tree_or_outlast_CmdPeriod()
    {
        var random = new Random(3);
        object[] values = [-1, 0, 0, 1, 1, 2, 3, 4, 5, 6, 0.5f, float.NaN, 1e30f, "gate", "amp", "vowel", "c2", ""];
        string[] commands = [.. ScsynthCommands.Supported.Keys];
        for (var turn = 0; turn < 20_000; turn++)
        {
            var command = random.Next(3) == 0 ? "/s_new" : random.GetItems(commands, 1)[0];
            var number = Array.IndexOf(ScsynthAddresses.All, command) + 1;
            var arguments = random.GetItems(values, random.Next(8));
            var message = Numbered((byte)(number == 29 ? 21 : number), number == 9 ? ["saw", .. arguments] : arguments);
            if (random.Next(4) == 0)
                host.SendIn(random.NextDouble() / 10, message);
            else
                host.Send(message);
            if (turn % 10 == 0)
                host.PlayBlock();
        }
        host.Send("/g_freeAll", 0);
        host.Play(0.2);
        var tree = host.Instrument.Scsynth.Tree;
        Assert.Equal((0, 0), (host.Voices, tree.Synths));
        Assert.Empty(host.ReplyLines().FindAll(reply => reply.Contains("Exception", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_performance_makes_no_garbage() => Assert.Equal(0, host.GarbageOf(
        Message("/status"), Message("/notify", 1, 0), Message("/d_recv", new byte[3000], Message("/sync", 1)),
        Numbered(21, 1000, 0, 1), Numbered(9, "formant", 1001, 0, 1000, "freq", 220.5f, "vowel", "o", "amp", "c3"),
        Message("/c_set", 3, 0.1f), Numbered(15, 1000, "liveDegree", 2), Numbered(16, 1001, "pan", 1, 0.5f),
        Numbered(12, 1001, 0), Message("/s_get", 1001, "freq"), Message("/g_queryTree", 0), Message("/g_dumpTree", 0),
        Numbered(9, "volumeAmpControl2", 1002, 3, 1, "volumeAmp", 0.5f), Numbered(15, 1001, "gate", -1),
        Numbered(9, "piano", 1003, 0, 1), Numbered(11, 99), Message("/quit"), Message("/version"),
        Message("/b_free", 0, Message("/b_query", 0)), Numbered(24, 0), Message("/clearSched")));
}
