using LiveScales.Theory.Timing;

namespace LiveScales.Script.Tests;

public class ClockTests
{
    [Fact]
    public void Onsets_have_not_drifted_after_an_hour()
    {
        var notes = SimulatedScriptHost.Of("clock.bpm = 133; Pbind({ dur: 1 / 3 }).play()", 3600).Notes;
        Assert.Equal(133 * 60 * 3, notes.Count, 1.0);
        Assert.All(notes.Index(), note => Assert.Equal(note.Index * 20.0 / 133, note.Item.Seconds!.Value, 1e-9));
    }

    [Fact]
    public void Starts_and_tempo_changes_wait_for_their_beats()
    {
        var host = SimulatedScriptHost.Of("Pbind({ degree: 0, legato: 1 }).play()", 1.5);
        Assert.Equal("2",
            host.Eval("clock.tempo = 2; Pbind({ degree: Pn(9, 1) }).play({ quant: 4, phase: 0.5 }); clock.tempo"));
        Assert.Equal("0:0 1:0 2:0 2.5:0 3:0 3.25:9", host.PlayTo(3.4).Tune);
        Assert.Equal(0.5, host.Notes[2]["dur"]);
    }

    [Fact]
    public void After_silence_the_first_pattern_starts_at_once()
    {
        var host = new SimulatedScriptHost().PlayTo(1.5);
        host.Eval("Pdef('a', Pbind({ degree: Pn(1, 2) })).play()");
        Assert.Equal("1.3:1 2.3:1", host.PlayTo(9).Tune);
        Assert.True(host.Runtime.IsIdle);
    }

    [Fact]
    public void Phrases_are_counted_from_the_first_bar_after_silence()
    {
        var host = new SimulatedScriptHost().PlayTo(1.2);
        host.Eval("Pbind({ degree: Pseries(), dur: 4 }).play(16)");
        host.PlayTo(3).Eval("hush(16)");
        Assert.Equal("1:0 5:1 9:2 13:3", host.PlayTo(30).Tune);
    }

    [Fact]
    public void A_patch_that_took_time_to_load_starts_on_beat_0()
    {
        var host = new SimulatedScriptHost { Now = 0.1 };
        host.Load("Pbind({ degree: () => clock.beats }).play()");
        Assert.Equal("0.1:0 1.1:1", host.PlayTo(2).Tune);
    }

    [Fact]
    public void A_new_metre_can_be_read_at_once_and_begins_when_the_old_bar_is_over()
    {
        var host = SimulatedScriptHost.Of("Pdef('a', Pbind({ degree: 0, dur: 2 })).play()", 0.5);
        host.Eval("clock.beatsPerBar = 3; Pdef('a', Pbind({ degree: 1, dur: clock.beatsPerBar }))");
        Assert.Equal("0:0 2:0 4:1 7:1", host.PlayTo(9).Tune);
    }

    [Fact]
    public void After_a_stall_patterns_resume_in_time()
    {
        var host = SimulatedScriptHost.Of("Pbind({ degree: Pseries() }).play()", 1.5);
        host.Now = 3.5;
        Assert.Equal("0:0 1:1 4:4 5:5", host.PlayTo(5.5).Tune);
    }

    [Fact]
    public void Midi_clock_is_asked_to_start_on_the_next_bar_and_to_stop_after_what_has_been_sent()
    {
        var host = SimulatedScriptHost.Of("Pbind({ type: 'rest' }).play()", 1.5);
        host.Eval("clock.sendsMidi = true");
        host.Eval("clock.sendsMidi = false");
        Assert.Equal([new(4) { SendsMidi = true }, new(1.5) { SendsMidi = false }], host.ClockChanges[^2..]);
    }

    [Fact]
    public void A_held_note_ends_when_the_leader_stops_and_returns_when_it_continues()
    {
        var host = SimulatedScriptHost.Of("clock.followsMidi = true; Pmono({ degree: 0, dur: 4 }).play()", 1.2);
        host.ChangeOwnClock(new ClockChange(1) { IsLeaderStopped = true });
        host.PlayTo(6).ChangeOwnClock(new ClockChange(5.8) { IsLeaderStopped = false });
        Assert.Equal(["0 /note/play", "1 /note/release", "8 /note/play"],
            host.PlayTo(9).Messages.Select(m => $"{m.Seconds} {m.Address}"));
    }

    [Fact]
    public void Patterns_take_a_tempo_that_the_host_sets()
    {
        var host = SimulatedScriptHost.Of("Pbind({ degree: Pseries() }).play()", 1.5);
        host.ChangeOwnClock(new ClockChange(2) { Tempo = 4 });
        Assert.Equal("0:0 1:1 2:2 2.25:3", host.PlayTo(2.4).Tune);
        Assert.Equal("4", host.Eval("clock.tempo"));
    }

    [Fact]
    public void A_report_that_crossed_a_change_on_its_way_is_ignored()
    {
        var host = SimulatedScriptHost.Of("Pbind({ degree: Pseries() }).play()", 0.5);
        var stale = host.ClockReport;
        host.Eval("clock.tempo = 2");
        host.PlayTo(1.2).ClockReport = stale;
        host.Runtime.SynchronizeClock();
        Assert.Equal("0:0 1:1 1.5:2 2:3", host.PlayTo(2.1).Tune);
    }

    [Fact]
    public void A_new_runtime_comes_in_on_a_bar_of_the_running_clock_that_it_can_still_reach()
    {
        var running = new ClockState().After(new(0) { DownbeatSeconds = 0.1, Tempo = 2, BeatsPerBar = 3 });
        var options = new ScriptOptions { LeadSeconds = SimulatedScriptHost.Lookahead };
        var host = new SimulatedScriptHost(options, running) { Now = 3 };
        host.Load("Pbind({ degree: () => clock.beats }).play()");
        Assert.Equal("4.6:9 5.1:10", host.PlayTo(5.5).Tune);
        Assert.Empty(host.ClockChanges);
    }
}
