using LiveScales.Theory;

namespace LiveScales.Script.Tests;

public class ReloadTests
{
    private static string Named(object degree) => $"Pdef('a', Pbind({{ degree: {degree}, dur: 2 }})).play()";

    [Theory]
    [InlineData("Pdef('a', Pbind({ degree: #, dur: 2 })).play()")]
    [InlineData("Pbind({ degree: #, dur: 2 }).play()")]
    [InlineData("clock.sched(0, () => { send('/note/play', 'degree', #); return 2 })")]
    public void The_last_save_takes_over_at_the_next_bar(string patch)
    {
        var host = SimulatedScriptHost.Of(patch.Replace('#', '1'), 1);
        host.Load(patch.Replace('#', '2'));
        host.PlayTo(3).Load(patch.Replace('#', '3'));
        Assert.Equal("0:1 2:1 4:3 6:3", host.PlayTo(7).Tune);
    }

    [Theory]
    [InlineData(3.9)]
    [InlineData(4)]
    [InlineData(4.001)]
    public void No_beat_is_missed_or_doubled_beside_the_bar_line(double saved)
    {
        const string Patch = "Pdef('a', Pbind({ dur: 0.1 })).play()";
        var host = SimulatedScriptHost.Of(Patch, saved);
        host.Load(Patch);
        Assert.Equal(Enumerable.Range(0, 100),
            host.PlayTo(9.95).Notes.Select(note => (int)Math.Round(10 * note.Seconds!.Value)));
    }

    [Theory]
    [InlineData("(")]
    [InlineData("missing()")]
    [InlineData("Pdef('b', Pbind({}).play()).play()")]
    [InlineData("send('/nowhere')")]
    public void A_faulty_save_changes_nothing(string fault)
    {
        var host = SimulatedScriptHost.Of(Named(1), 1);
        var error = Assert.Throws<InputException>(() =>
            host.Load($"clock.tempo = 3; send('/note/play'); {Named(2)}\n;{fault}"));
        Assert.StartsWith("patch.js:2:", error.Message);
        Assert.Equal("0:1 2:1 4:1", host.PlayTo(5).Tune);
        Assert.Equal("[1,1]", host.Eval("[clock.tempo, Pdef('a').asStream().next().degree]"));
    }

    [Fact]
    public void A_fault_that_shows_only_in_playing_brings_the_old_pattern_back()
    {
        var host = SimulatedScriptHost.Of(Named(1), 1);
        host.Load(Named("() => missing"));
        Assert.Equal("0:1 2:1 4:1 6:1", host.PlayTo(7).Tune);
        Assert.StartsWith("patch.js:1:", host.Errors.Single());
    }

    [Fact]
    public void What_the_old_patch_starts_in_its_last_bar_ends_with_it()
    {
        var host = SimulatedScriptHost.Of("clock.sched(3, () => { Pbind({ degree: 1 }).play() })", 1);
        host.Load("");
        Assert.Equal("3:1", host.PlayTo(7).Tune);
    }

    [Fact]
    public void What_leaves_the_file_stops_and_what_was_typed_plays_on()
    {
        var host = SimulatedScriptHost.Of(Named(1), 1);
        host.Eval("Pbind({ degree: 5, dur: 4 }).play()");
        host.Load("");
        Assert.Equal("0:1 1:5 2:1 5:5", host.PlayTo(7).Tune);
    }

    [Fact]
    public void A_typed_definition_swaps_and_a_long_quant_leaves_no_gap()
    {
        var host = SimulatedScriptHost.Of(Named(1), 1);
        host.Eval(Named(2));
        host.PlayTo(9).Load(Named(3).Replace("play()", "play(8)"));
        Assert.Equal("0:1 2:1 4:2 6:2 8:2 10:2 12:2 14:2 16:3", host.PlayTo(17).Tune);
    }

    [Theory]
    [InlineData("play({ phase: 0.5 })", "", "0.5:1 2.5:1 4.5:2 6.5:2 8.5:2")]
    [InlineData("play({ phase: 0.5 })", ".play({ phase: 0.5 })", "0.5:1 2.5:1 4.5:2 6.5:2 8.5:2")]
    [InlineData("play()", ".play({ quant: 8, phase: 0.5 })", "0:1 2:1 4:1 6:1 8:1 8.5:2")]
    public void A_typed_swap_keeps_to_the_phase(string first, string second, string want)
    {
        var host = SimulatedScriptHost.Of(Named(1).Replace("play()", first), 1);
        host.Eval(Named(2).Replace(".play()", second));
        Assert.Equal(want, host.PlayTo(9).Tune);
    }

    [Theory]
    [InlineData("Pn(1, 1)", "", "0:1 3:2")]
    [InlineData("() => missing", "", "3:2")]
    [InlineData("Pn(1, 1)", "hush()", "0:1")]
    [InlineData("Pn(1, 1)", "Pdef('a').stop()", "0:1")]
    public void A_definition_that_ended_or_failed_plays_its_next_pattern_unless_it_was_stopped(
        string degree, string between, string want)
    {
        var host = SimulatedScriptHost.Of(Named(degree), 3.2);
        host.Eval($"{between}; Pdef('a', Pbind({{ degree: Pn(2, 1) }}))");
        Assert.Equal(want, host.PlayTo(9).Tune);
    }

    [Fact]
    public void A_definition_inside_another_pattern_changes_at_the_bar()
    {
        var host = SimulatedScriptHost.Of("Pbind({ degree: Pdef('d', Pn(1)), dur: 2 }).play()", 1);
        host.Eval("Pdef('d', Pn(2))");
        Assert.Equal("0:1 2:1 4:2", host.PlayTo(5).Tune);
    }

    [Fact]
    public void Panic_stops_everything_and_a_definition_can_play_again()
    {
        var host = SimulatedScriptHost.Of(Named(1), 1);
        host.Runtime.Panic();
        host.Eval("Pdef('a', Pbind({ degree: 1, dur: 2 }))");
        host.PlayTo(5.2).Eval("Pdef('a').play()");
        Assert.Equal("0:1 5:1", host.PlayTo(6).Tune);
    }

    [Fact]
    public void Handlers_answer_at_once_and_are_replaced_by_a_save()
    {
        const string Patch = """
            onNoteOn((key, velocity, channel) => send('/key', key, velocity, channel));
            onNoteOff(key => send('/up', key)); onOsc('/mine', x => send('/twice', 2 * x))
            """;
        var host = SimulatedScriptHost.Of(Patch, 1);
        host.Load(Patch);
        host.Runtime.ReceiveMidi([0x91, 60, 100]);
        host.Runtime.ReceiveMidi([0x91, 60, 0]);
        Assert.True(host.Runtime.Receive("/mine", [4.0]));
        Assert.False(host.Runtime.Receive("/other", []));
        Assert.Equal(["/key 60 100 2", "/up 60", "/twice 8"],
            host.Messages.Select(m => $"{m.Seconds}{m.Address} {string.Join(' ', m.Arguments)}"));
    }
}
