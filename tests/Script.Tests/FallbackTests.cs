namespace LiveScales.Script.Tests;

/// <summary>A Pdef whose new pattern fails carries on with the last good one, and a runaway is not heard.</summary>
public class FallbackTests
{
    private const string Good = "Pseq([0, 1, 2, 3], inf)";
    private const string FirstBar = "0:0 1:1 2:2 3:3";

    [Theory]
    [InlineData("'high'", "4:0 5:1 6:2 7:3 8:0")]
    [InlineData("Pseq([9, 'high'])", "4:9 5:1 6:2 7:3 8:0")]
    [InlineData("Pseq([9, 9, () => missing])", "4:9 5:9 6:2 7:3 8:0")]
    [InlineData("Pseq([Pn(9, 4), 'high'])", "4:9 5:9 6:9 7:9 8:0")]
    public void The_good_pattern_takes_over_at_its_place_in_the_bar(string bad, string want)
    {
        Assert.All([true, false], isSaved =>
        {
            var host = SimulatedScriptHost.Of(Named(Good), 1);
            Try(host, Named(bad), isSaved);
            Assert.Equal($"{FirstBar} {want}", host.PlayTo(8.5).Tune);
            Assert.Single(host.Errors);
        });
    }

    [Theory]
    [InlineData(true, 0.3)]
    [InlineData(false, 0.3)]
    [InlineData(true, 1.7)]
    [InlineData(false, 1.7)]
    public void No_beat_is_missed_however_many_tries_are_bad(bool isSaved, double secondsBetweenTries)
    {
        string[] tries = ["'high'", "Pseq([9, 'high'])", "Pseq([9, 9, 9, 'high'])", "Pseq([Pn(9, 6), 'high'])"];
        var host = SimulatedScriptHost.Of(Named(Good), 1);
        for (var i = 0; i < 20; i++)
            Try(host.PlayTo(1 + i * secondsBetweenTries), Named(tries[i % tries.Length]), isSaved);
        Assert.Equal(Enumerable.Range(0, 60), host.PlayTo(59.5).Notes.Select(note => (int)note.Seconds!.Value));
        Assert.EndsWith("56:0 57:1 58:2 59:3", host.Tune);
    }

    [Fact]
    public void Tries_that_were_replaced_before_they_failed_do_not_push_the_good_pattern_out()
    {
        var host = SimulatedScriptHost.Of($"var ok = true; {Named(Good)}", 5);
        for (var bar = 1; bar < 20; bar++)
            host.PlayTo(4 * bar + 1).Eval(Named("() => ok ? 9 : 'high'"));
        host.PlayTo(81.5).Eval("ok = false");
        Assert.EndsWith("81:9 82:2 83:3 84:0", host.PlayTo(84.5).Tune);
    }

    [Fact]
    public void The_good_pattern_plays_only_until_a_stop_that_was_waiting()
    {
        var host = SimulatedScriptHost.Of(Named(Good), 1);
        host.Eval(Named("Pseq([9, 'high'])"));
        host.PlayTo(4.5).Eval("Pdef('a').stop(4)");
        Assert.Equal($"{FirstBar} 4:9 5:1 6:2 7:3", host.PlayTo(12).Tune);
    }

    [Fact]
    public void What_the_good_pattern_would_have_sent_earlier_in_the_bar_is_left_out()
    {
        const string Count = "function* () { for (let i = 0; ; i++) { send('/note/play', 'degree', i); yield 1 } }";
        var host = SimulatedScriptHost.Of($"Pdef('a', {Count}).play()", 1);
        host.Eval(Named("Pseq([9, 9, 'high'])"));
        Assert.Equal($"{FirstBar} 4:9 5:9 6:2 7:3", host.PlayTo(7.5).Tune);
    }

    [Theory]
    [InlineData("Pdef('d', #); Pbind({ degree: Pdef('d') }).play()")]
    [InlineData("Pdef('d', Pbind({ degree: # })); Ppar([Pdef('d')]).play()")]
    [InlineData("Pdef('d', Pbind({ degree: # })); Pdef('all', Ppar([Pdef('d')])).play()")]
    public void A_definition_inside_another_pattern_goes_back_too(string patch)
    {
        Assert.All([true, false], isSaved =>
        {
            var host = SimulatedScriptHost.Of(patch.Replace("#", Good), 1);
            var bad = patch.Replace("#", "Pseq([9, 'high'])");
            Try(host, isSaved ? bad : bad.Split(';')[0], isSaved);
            Assert.Equal($"{FirstBar} 4:9 5:1 6:2 7:3 8:0", host.PlayTo(8.5).Tune);
        });
    }

    [Fact]
    public void A_definition_is_not_blamed_for_a_new_pattern_around_it()
    {
        var host = SimulatedScriptHost.Of("Pdef('d', Pn(1)); Pbind({ degree: Pdef('d'), dur: 2 }).play()", 1);
        host.Eval("Pdef('d', Pn(2))");
        host.PlayTo(5).Eval("Pbind({ degree: Pdef('d'), dur: -1 }).play()");
        Assert.Equal("0:1 2:1 4:2 6:2 8:2", host.PlayTo(9).Tune);
        Assert.Single(host.Errors);
    }

    [Theory]
    [InlineData("Pbind({ degree: 9, dur: 0 })")]
    [InlineData("Pbind({ degree: 9, delta: 0 })")]
    [InlineData("Pbind({ degree: 9, dur: 0.00001 })")]
    [InlineData("Pbind({ degree: [9, 9, 9], dur: 0 })")]
    [InlineData("Ppar([Pbind({ degree: 9, dur: 0 }), Pbind({ type: 'rest' })])")]
    [InlineData("Pbind({ address: '/note/play', args: { degree: 9 }, dur: 0 })")]
    [InlineData("function* () { for (;;) { send('/note/play', 'degree', 9); yield 0 } }")]
    public void No_more_than_a_chord_of_a_runaway_sounds(string runaway)
    {
        var host = SimulatedScriptHost.Of(Named(Good), 1);
        host.Eval($"Pdef('a', {runaway})");
        host.PlayTo(6.5);
        Assert.InRange(host.Messages.RemoveAll(note => note["degree"] == 9), 0, 9);
        Assert.Equal($"{FirstBar} 4:0 5:1 6:2", host.Tune);
        Assert.EndsWith("is dur 0?", host.Errors.Single());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(53)]
    public void Events_of_no_length_still_make_a_chord(int size)
    {
        var host = SimulatedScriptHost.Of(
            $"Pn(Pbind({{ degree: Pseries(), dur: Pseq([Pn(0, {size - 1}), 1]), sustain: 1 }})).play()", 2.5);
        var chords = Enumerable.Range(0, 3 * size).Select(note => $"{note / size}:{note % size}");
        Assert.Equal(string.Join(' ', chords), host.Tune);
        Assert.Empty(host.Errors);
    }

    private static string Named(string degree) => $"Pdef('a', Pbind({{ degree: {degree} }})).play()";

    private static void Try(SimulatedScriptHost host, string code, bool isSaved)
    {
        if (isSaved)
            host.Load(code);
        else
            host.Eval(code);
    }
}
