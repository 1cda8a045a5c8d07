using LiveScales.Script.Recovery;
using LiveScales.Theory;

namespace LiveScales.Script.Tests;

/// <summary>
/// A second runtime brings back what the first one's journal kept. A beat is a second, and a bar four.
/// </summary>
public sealed class RestoreTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly SimulatedScriptHost first;

    public RestoreTests() => first = new SimulatedScriptHost(Options);

    private ScriptOptions Options => new() { Folder = scratch.Folder, TimeLimit = TimeSpan.FromSeconds(30) };

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Typed_patterns_return_at_their_places_in_the_bar_with_their_variables()
    {
        first.Eval("const tune = [1]; const up = x => x + 10");
        first.Eval("tune.push(2)");
        first.Eval("Pdef('a', Pbind({ degree: Pseq(tune.map(up), inf), dur: 2 })).play()");
        first.PlayTo(0.5).Eval("Pbind({ degree: 7, dur: 4 }).play()");

        Assert.Equal("8:11 9:7 10:12 12:11", RestartAt(6.5).PlayTo(12.5).Tune);
    }

    [Theory]
    [InlineData("p.stop(); Pdef('a').stop()")]
    [InlineData("p.stop(64); Pdef('a').stop(64)")]
    [InlineData("hush()")]
    [InlineData("clock.sched(1, () => hush())")]
    public void Patterns_that_were_stopped_stay_so(string stop)
    {
        first.Eval("const p = Pbind({ degree: 1 }).play(); Pdef('a', Pbind({ degree: 2 })).play()");
        first.PlayTo(1).Eval(stop);
        first.Eval("Pbind({ degree: 3 })");

        var second = RestartAt(6.5);
        Assert.Empty(second.PlayTo(20).Notes);

        second.Eval("Pdef('a').play()");
        Assert.Equal(2, second.PlayTo(25).Notes[0]["degree"]);
    }

    [Fact]
    public void Patterns_that_finished_failed_or_met_a_panic_do_not_return()
    {
        first.Eval("Pbind({ degree: 1 }).play(); Pdef('a', Pbind({ degree: 2 })).play()");
        first.PlayTo(1).Runtime.Panic();
        first.Eval("Pbind({ degree: Pseq([3], 2) }).play(); Pbind({ degree: Pseq([4, 'x']) }).play()");
        first.Eval("Pdef('b', Pbind({ degree: Pseq([5]) })).play(); Pbind({ degree: 6, dur: 4 }).play({ quant: 4 })");

        Assert.Equal([6], RestartAt(9.5).PlayTo(20).Notes.Select(note => note["degree"]).Distinct());
    }

    [Fact]
    public void Nothing_that_was_done_once_is_done_again()
    {
        first.Eval("""
            send("/note/on", 60, 100); send("/tuning/edo", 19); send("/volume", 1); print("hello");
            const saved = [[1, 2]].writeFile("rows.txt");
            clock.sched(1, () => { send("/volume", 0.5) }); clock.tempo = 2;
            """);
        File.Delete(scratch.PathOf("rows.txt"));

        var second = RestartAt(6.5).PlayTo(20);

        Assert.Empty(second.Messages);
        Assert.Empty(second.Printed);
        Assert.Empty(second.ClockChanges);
        Assert.False(File.Exists(scratch.PathOf("rows.txt")));
        Assert.Equal(first.Eval("saved"), second.Eval("saved"));
    }

    [Fact]
    public void Variables_that_were_drawn_by_chance_get_the_same_values()
    {
        first.Load("const a = Math.random()");
        first.Eval("const b = Array.series(20).scramble()");

        Assert.Equal(first.Eval("[a, b]"), RestartAt(1).Eval("[a, b]"));
    }

    [Fact]
    public void What_was_typed_over_a_patch_holds_through_two_restarts()
    {
        first.Load("""
            Pdef("a", Pbind({ degree: 1, dur: 4 })).play(); Pdef("b", Pbind({ degree: 2 })).play();
            let p = Pbind({ degree: 3 }).play(), shift = 0;
            """);
        first.PlayTo(1).Eval("Pdef('a', Pbind({ degree: () => 4 + shift, dur: 4 })); Pdef('b').stop(); p.stop(16)");
        first.Eval("onOsc('/shift', x => shift = x)");

        var third = Restart(RestartAt(6.5).PlayTo(9));
        third.PlayTo(13).Runtime.Receive("/shift", [1.0]);

        Assert.Equal("12:4 16:5", third.PlayTo(17).Tune);
    }

    [Fact]
    public void A_Pdef_returns_with_its_last_good_pattern()
    {
        first.Eval("Pdef('a', Pbind({ degree: 1, dur: 4 })).play()");
        first.PlayTo(1).Eval("Pdef('a', Pbind({ degree: 'high' }))");

        Assert.Equal("8:1", RestartAt(6.5).PlayTo(9).Tune);
    }

    [Fact]
    public void A_line_that_failed_keeps_what_it_defined_and_plays_nothing()
    {
        Assert.Throws<InputException>(() => first.Eval("const high = 5; Pbind({ degree: 1 }).play(); oops()"));
        first.Eval("Pbind({ degree: high, dur: 4 }).play()");

        Assert.Equal("8:5", RestartAt(6.5).PlayTo(9).Tune);
    }

    [Fact]
    public void A_typed_pattern_keeps_the_variables_of_the_version_that_it_was_typed_into()
    {
        first.Load("const d = 1; Pbind({ degree: 9 }).play()");
        first.Eval("Pbind({ degree: () => d, dur: 4 }).play()");
        for (var save = 2; save < 6; save++)
            first.Load($"const d = {save}");

        var second = RestartAt(6.5);

        Assert.Equal("8:1", second.PlayTo(9).Tune);
        Assert.Equal("5", second.Eval("d"));
        Assert.Equal(3, first.Runtime.Journal.Keep().Steps.Length);
    }

    [Fact]
    public void A_patch_that_was_edited_meanwhile_takes_over_as_a_save_does()
    {
        first.Load("Pbind({ degree: 1 }).play(); Pdef('a', Pbind({ degree: 2 }))");
        first.Eval("hush(); Pdef('a').play()");

        var second = Restart(first.PlayTo(6.5), "Pdef('a', Pbind({ degree: 3 })); Pbind({ degree: 4 }).play()");

        Assert.Equal([3, 4], second.PlayTo(8.5).Notes.Select(note => note["degree"]).Order());
    }

    [Fact]
    public void A_new_server_gets_the_tempo_and_metre_that_were_typed()
    {
        first.Load("clock.tempo = 4");
        first.Eval("clock.tempo = 2; clock.beatsPerBar = 3; Pbind({ degree: 1 }).play()");
        var second = new SimulatedScriptHost(Options);

        BringBack(second, first.PlayTo(5).Runtime.Journal.Keep());

        Assert.Equal("0:1 0.5:1 1:1", second.PlayTo(1.2).Tune);
        Assert.Equal("[2,3]", second.Eval("[clock.tempo, clock.beatsPerBar]"));
    }

    [Fact]
    public void A_long_set_keeps_a_bounded_journal_with_the_old_lines_that_the_music_needs()
    {
        first.Eval("const root = 3; const tune = [root]");
        first.Eval("tune[0] += 1");
        first.Eval("function next() { return tune[0] }");
        first.Eval("const spare = 8; let p = Pbind({}).play()");
        first.Eval("onOsc('/x', () => print('x'))");
        for (var line = 0; line < JournalPruner.MostSteps; line++)
        {
            first.Eval("send('/volume', 1)");
            first.Eval("const length = 4; Pdef('a', Pbind({ degree: next, dur: length })).play({ quant: 4 })");
            first.Eval($"p.stop(); p = Pbind({{ degree: {line}, dur: 4 }}).play({{ quant: 4, phase: 1 }})");
            first.PlayTo(0.5 + line * 0.1);
        }

        var second = RestartAt(51.5);

        Assert.InRange(first.Runtime.Journal.Keep().Steps.Length, 1, JournalPruner.MostSteps);
        Assert.Equal($"52:4 53:{JournalPruner.MostSteps - 1}", second.PlayTo(54).Tune);
        Assert.Equal("8", second.Eval("spare"));
        Assert.True(second.Runtime.Receive("/x", []));
    }

    [Fact]
    public void The_line_whose_pattern_is_running_can_be_left_out()
    {
        int? running = null;
        first.Eval("Pdef('a', Pbind({ degree: 1, dur: 4 })).play()");
        first.PlayTo(1).Eval("Pdef('a', Pbind({ degree: () => { print('stuck'); return 2 } }))");
        first.Eval("Pbind({ degree: 3, dur: 4 }).play({ quant: 4, phase: 1 })");
        first.Printing = () => running = first.Runtime.Journal.FindRunningStep();
        first.PlayTo(6.5);
        var second = new SimulatedScriptHost(Options, first.ClockReport.State) { Now = first.Now };

        BringBack(second, first.Runtime.Journal.Keep().WithoutTypedLine(running!.Value));

        Assert.Equal("8:1 9:3", second.PlayTo(10).Tune);
    }

    private static void BringBack(SimulatedScriptHost host, KeptScripts kept, string? editedPatch = null)
    {
        var restoration = host.Runtime.Restore(kept, editedPatch ?? kept.FindPatch()?.Code, step => step());
        if (editedPatch is null)
            host.Runtime.ResumePatch(restoration, hasPlayed: true);
        else
            host.Load(editedPatch);
        host.Runtime.ResumeTyped(restoration);
    }

    private SimulatedScriptHost RestartAt(double seconds) => Restart(first.PlayTo(seconds));

    private SimulatedScriptHost Restart(SimulatedScriptHost dead, string? editedPatch = null)
    {
        var next = new SimulatedScriptHost(Options, dead.ClockReport.State) { Now = dead.Now };
        BringBack(next, dead.Runtime.Journal.Keep(), editedPatch);
        return next;
    }
}
