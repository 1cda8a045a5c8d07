using LiveScales.Theory.Catalogue;

namespace LiveScales.Script.Tests;

public class PatternTests
{
    [Theory]
    [InlineData("Pbjorklund(3, 8, 1)", "[1,0,0,1,0,0,1,0]")]
    [InlineData("Pbjorklund(5, 8, 1)", "[1,0,1,1,0,1,1,0]")]
    [InlineData("Pbjorklund(5, 13, 1)", "[1,0,0,1,0,1,0,0,1,0,1,0,0]")]
    [InlineData("Pbjorklund(Pseq([0, 2]), 2)", "[0,0,1,1]")]
    [InlineData("Pbjorklund2(3, 8, 1)", "[3,3,2]")]
    [InlineData("Pseq([function* () { for (let i = 0; i < 2; i++) yield Pn(i, 2) }], 2)", "[0,0,1,1,0,0,1,1]")]
    [InlineData("Pseries(0, 1, 4).select(x => x % 2).times(Pseq([10, 100])).collect(x => -x)", "[-10,-300]")]
    [InlineData("Pbind({ _a: Pseq([1, 2]), pan: e => e._a / 2 })", """[{"_a":1,"pan":0.5},{"_a":2,"pan":1}]""")]
    public void Patterns_give_their_values(string pattern, string want) =>
        Assert.Equal(want, new SimulatedScriptHost().Eval($"{pattern}.asStream().all()"));

    [Fact]
    public void Random_patterns_keep_their_promises()
    {
        Assert.Equal([0, 1, 2, 3], Draw("Pwhite(0, 3)").Distinct().Order());
        Assert.Equal(400, Draw("Pwhite(0, 3, inf, false)").Distinct().Count());
        Assert.Equal([1, 2, 3], Draw("Prand([1, 2, 3], inf)").Distinct().Order());
        Assert.Equal([-2, -1, 1, 2], Steps(Draw("Pxrand([1, 2, 3], inf)")));
        Assert.Equal([-1, 0, 1], Steps(Draw("Pbrown(0, 5, 1)")));
        Assert.InRange(Draw("Pwrand([0, 1], [0.9, 0.1], inf)").Average(), 0.06, 0.14);
        var shuffled = Draw("Pshuf([1, 2, 3, 4, 5, 6, 7, 8], 2)");
        Assert.Equal(shuffled[..8], shuffled[8..]);
        Assert.NotEqual(shuffled[..8].Order(), shuffled[..8]);
    }

    [Fact]
    public void Without_a_scale_the_engine_tunes_the_note_when_it_sounds()
    {
        var note = SimulatedScriptHost.Of(
            "Pbind({ degree: Pn(2.1, 1), mtranspose: 1, octave: 4, harmonic: 2, vowel: 'bassO' }).play()",
            1).Notes.Single();
        Assert.Equal((3, -1), (note["degree"], note["octave"]));
        Assert.Equal(1300, note["detune"], 1e-6);
        Assert.Contains("bassO", note.Arguments);
    }

    [Theory]
    [InlineData("midinote: 'C#5', cents: '-1\\\\12', harmonic: '3:2'", "freq", 784.8767)]
    [InlineData("freq: 'A3*3/2'", "freq", 330)]
    [InlineData("key: 'Bb3'", "key", 58)]
    public void An_event_takes_a_pitch_as_text(string pitch, string parameter, double value)
    {
        var note = SimulatedScriptHost.Of($"Pbind({{ dur: Pn(1, 1), {pitch} }}).play()", 1).Notes.Single();
        Assert.Equal(value, note[parameter], 1e-3);
    }

    [Fact]
    public void Rests_chords_and_strums_keep_their_places() => Assert.Equal(
        "0:0 0.1:2 3:5",
        SimulatedScriptHost.Of(
            "Pbind({ degree: Pseq([[0, 2], 'rest', 4, 5]), type: Peuclid(2, 3, inf), strum: 0.1 }).play()",
            5).Tune);

    [Theory]
    [InlineData("degree: Pseries(0, 1, 3), dur: Pseq([1, Rest(2), 1]).times(0.5)", "0:0 1.5:2")]
    [InlineData("degree: Pseries(0, 1, 4).plus(Pseq([7, Rest(), 'rest', 7]))", "0:7 3:10")]
    [InlineData("degree: 0, dur: Pbjorklund2(Pseq([1, 0, 1]), 4).times(0.5)", "0:0 4:0")]
    [InlineData("degree: Pn([0, 2, 4], 1), strum: -0.1", "0.2:0 0.1:2 0:4")]
    public void Arithmetic_reaches_rests_and_a_strum_can_fall(string keys, string want) =>
        Assert.Equal(want, SimulatedScriptHost.Of($"Pbind({{ {keys} }}).play()", 9).Tune);

    [Fact]
    public void A_pattern_can_drive_any_address()
    {
        var sent = SimulatedScriptHost.Of("Pbind({ address: '/tuning/edo', args: Pseq([19, [13, 3]]), dur: 2 }).play()",
            5).Messages;
        Assert.Equal(["0 /tuning/edo 19", "2 /tuning/edo 13 3"],
            sent.Select(m => $"{m.Seconds} {m.Address} {string.Join(' ', m.Arguments)}"));
    }

    [Theory]
    [InlineData("Pmono({ degree: Pseq([0, 1]) }).play()")]
    [InlineData("Pseq([Pfindur(2, Ppar([Pmono({ degree: 0 })])), 5]).play()")]
    [InlineData("const p = Pmono('saw', { degree: 0 }).play(); clock.sched(1.5, () => p.stop(1))")]
    [InlineData("Pmono({ degree: Pseq([0, 1, () => fault]) }).play()")]
    public void A_held_note_is_released_however_its_pattern_ends(string patch)
    {
        var sent = SimulatedScriptHost.Of(patch, 9).Messages;
        Assert.Equal(["0 /note/play", "1 /note/set", "2 /note/release"], sent.Select(m => $"{m.Seconds} {m.Address}"));
        Assert.Equal(sent[0]["id"], sent[2].Arguments[0]);
    }

    [Fact]
    public void A_generator_acts_and_waits() => Assert.Equal(
        "0:1 1.5:2",
        SimulatedScriptHost.Of(
            "(function* () { send('/note/play', { degree: 1 }); yield 1.5; yield { degree: 2 } }).play()",
            5).Tune);

    [Fact]
    public void A_misspelt_key_is_pointed_out() =>
        Assert.Matches("^patch.js:1:.*the nearest is 'degree'",
            SimulatedScriptHost.Of("Pbind({ degre: 1 })", 0).Printed.Single());

    private static double[] Draw(string pattern) =>
        DataType.Convert<double[]>(new SimulatedScriptHost().Runtime.Eval($"{pattern}.asStream().nextN(400)"));

    private static IEnumerable<double> Steps(double[] values) =>
        values.Zip(values[1..], (a, b) => b - a).Distinct().Order();
}
