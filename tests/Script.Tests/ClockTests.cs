namespace LiveScales.Script.Tests;

public class ClockTests
{
    [Fact]
    public void Onsets_have_not_drifted_after_an_hour()
    {
        var notes = SimulatedHost.Of("clock.bpm = 133; Pbind({ dur: 1 / 3 }).play()", 3600).Notes;
        Assert.Equal(133 * 60 * 3, notes.Count, 1.0);
        Assert.All(notes.Index(), note => Assert.Equal(note.Index * 20.0 / 133, note.Item.Seconds!.Value, 1e-9));
    }

    [Fact]
    public void Starts_and_tempo_changes_wait_for_their_beats()
    {
        var host = SimulatedHost.Of("Pbind({ degree: 0, legato: 1 }).play()", 1.5);
        Assert.Equal("2",
            host.Eval("clock.tempo = 2; Pbind({ degree: Pn(9, 1) }).play({ quant: 4, phase: 0.5 }); clock.tempo"));
        Assert.Equal("0:0 1:0 2:0 2.5:0 3:0 3.25:9", host.PlayTo(3.4).Tune);
        Assert.Equal(0.5, host.Notes[2]["dur"]);
    }

    [Fact]
    public void After_silence_the_first_pattern_starts_at_once()
    {
        var host = new SimulatedHost().PlayTo(1.5);
        host.Eval("Pdef('a', Pbind({ degree: Pn(1, 2) })).play()");
        Assert.Equal("1.3:1 2.3:1", host.PlayTo(9).Tune);
        Assert.True(host.Runtime.IsIdle);
    }

    [Fact]
    public void Phrases_are_counted_from_the_first_bar_after_silence()
    {
        var host = new SimulatedHost().PlayTo(1.2);
        host.Eval("Pbind({ degree: Pseries(), dur: 4 }).play(16)");
        host.PlayTo(3).Eval("hush(16)");
        Assert.Equal("1:0 5:1 9:2 13:3", host.PlayTo(30).Tune);
    }

    [Fact]
    public void A_patch_that_took_time_to_load_starts_on_beat_0()
    {
        var host = new SimulatedHost { Now = 0.1 };
        host.Load("Pbind({ degree: () => clock.beats }).play()");
        Assert.Equal("0.1:0 1.1:1", host.PlayTo(2).Tune);
    }

    [Fact]
    public void A_new_metre_can_be_read_at_once_and_begins_when_the_old_bar_is_over()
    {
        var host = SimulatedHost.Of("Pdef('a', Pbind({ degree: 0, dur: 2 })).play()", 0.5);
        host.Eval("clock.beatsPerBar = 3; Pdef('a', Pbind({ degree: 1, dur: clock.beatsPerBar }))");
        Assert.Equal("0:0 2:0 4:1 7:1", host.PlayTo(9).Tune);
    }

    [Fact]
    public void After_a_stall_patterns_resume_in_time()
    {
        var host = SimulatedHost.Of("Pbind({ degree: Pseries() }).play()", 1.5);
        host.Now = 3.5;
        Assert.Equal("0:0 1:1 4:4 5:5", host.PlayTo(5.5).Tune);
    }

    [Fact]
    public void It_sends_midi_clock()
    {
        var host = SimulatedHost.Of("clock.tempo = 2; clock.sendsMidi = true", 0.99);
        host.Eval("clock.sendsMidi = false");
        var sent = host.PlayTo(2).Messages;
        Assert.Equal([250, .. Enumerable.Repeat(248.0, 48), 252],
            sent.Select(message => (double)message.Arguments[0]!));
        Assert.Equal(0.5, sent[25].Seconds);
    }

    [Fact]
    public void A_midi_start_that_is_called_off_is_not_sent()
    {
        var host = SimulatedHost.Of("Pbind({ type: 'rest' }).play()", 1);
        host.Eval("clock.sendsMidi = true");
        host.Eval("clock.sendsMidi = false");
        Assert.Equal(252.0, host.PlayTo(5).Messages.Single().Arguments[0]);
    }

    [Fact]
    public void A_held_note_ends_when_the_leader_stops_and_returns_when_it_continues()
    {
        var host = SimulatedHost.Of("clock.followsMidi = true; Pmono({ degree: 0, dur: 4 }).play()", 1.2);
        host.Runtime.ReceiveMidi([0xFC], 1);
        host.PlayTo(6).Runtime.ReceiveMidi([0xFB], 5.8);
        Assert.Equal(["0 /note/play", "1 /note/release", "8 /note/play"],
            host.PlayTo(9).Messages.Select(m => $"{m.Seconds} {m.Address}"));
    }

    [Fact]
    public void It_follows_a_jittery_midi_clock()
    {
        const double Start = 0.7;
        const double Beat = 60 / 140.0;
        var host = SimulatedHost.Of("clock.followsMidi = true; Pbind({ degree: Pseries() }).play()", 0.8);
        var jitter = new Random(1);
        host.Runtime.ReceiveMidi([0xFA], Start);
        for (var tick = 0; tick < 24 * 16; tick++)
        {
            var seconds = Start + tick * Beat / 24 + 0.002 * (jitter.NextDouble() - 0.5);
            host.PlayTo(seconds + SimulatedHost.Lookahead).Runtime.ReceiveMidi([0xF8], seconds);
        }
        var settled = host.Notes.FindAll(note => note["degree"] >= 8);
        Assert.InRange(settled.Count, 12, 13);
        Assert.All(settled, note => Assert.Equal(Start + (note["degree"] - 4) * Beat, note.Seconds!.Value, 0.005));

        var played = host.Notes.Count;
        host.Runtime.ReceiveMidi([0xFC], host.Now);
        Assert.Equal(played, host.PlayTo(12).Notes.Count);
    }
}
