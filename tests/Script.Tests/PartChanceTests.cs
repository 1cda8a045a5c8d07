using LiveScales.Script.Interpreter;

namespace LiveScales.Script.Tests;

/// <summary>With a seed, what a part's patterns draw does not depend on the patterns of other parts.</summary>
public class PartChanceTests
{
    private const string Main = "Pbind({ degree: Pwhite(0, 999), pan: Math.random }).play()";
    private const string Lead = "Pbind({ degree: Pwhite(0, 999), part: 'lead' }).play()";

    [Theory]
    [InlineData("Pbind({ degree: Pwhite(0, 999), part: 'bass' }).play()")]
    [InlineData("Pmono({ part: part('bass'), degree: () => (999).rand({ whole: true }) }).play()")]
    [InlineData("Pbindf(Pbind({ part: 'lead', degree: Pwhite(0, 999) }), { part: 'bass' }).play()")]
    [InlineData("Pbindf(Pbind({ part: 'bass' }), { degree: Pwhite(0, 999) }).play()")]
    [InlineData("Prand([1, 2, 3].map(degree => Pbind({ part: 'bass', degree: Pn(degree, 1) })), inf).play()")]
    [InlineData("Pxrand([1, 2, 3].map(degree => ({ part: 'bass', degree })), inf).play()")]
    [InlineData("Pbind({ part: 'bass' }).collect(e => ({ ...e, degree: [1, 2, 3].choose() })).play()")]
    [InlineData("Pdef('b', Pbind({ part: 'bass', degree: Pdef('tune', Pbrown(0, 99, 9)) })).play()")]
    [InlineData("part('bass').play(function* () { while (true) yield { degree: [1, 2, 3].choose() } })")]
    [InlineData("Pbind({ degree: Pwhite(0, 999), part: Prand(['bass', 'drums'], inf) }).play()")]
    [InlineData("Pbind({ degree: Pwhite(0, 999), part: () => ['bass', 'drums'].choose() }).play()")]
    public void Parts_leave_each_others_notes_alone(string bass)
    {
        var together = Play($"{Main};\n{bass};\n{Lead}");
        Assert.Equal(DegreesOf("bass", Play($"\n{bass}")), DegreesOf("bass", together));
        Assert.Equal(DegreesOf(null, Play(Main)), DegreesOf(null, together));
        Assert.Equal(DegreesOf("lead", Play(Lead)), DegreesOf("lead", together));
        Assert.NotEqual(DegreesOf("bass", Play($"\n{bass}", seed: 2)), DegreesOf("bass", together));
        Assert.NotEqual(DegreesOf("lead", together), DegreesOf("bass", together));
    }

    [Fact]
    public void The_members_of_a_ppar_leave_each_others_notes_alone()
    {
        const string Tune = "function* () { while (true) yield { degree: (999).rand({ whole: true }) } }";
        const string Bass = "Pbind({ part: 'bass', degree: Pwhite(0, 999) })";
        static SimulatedScriptHost PlayMembers(string members) =>
            Play($"Pbindf(Ppar([{members}]), {{ mtranspose: Pwhite(0, 9) }}).play()");
        var together = PlayMembers($"{Tune}, {Bass}");
        Assert.Equal(DegreesOf(null, PlayMembers(Tune)), DegreesOf(null, together));
        Assert.Equal(DegreesOf("bass", PlayMembers(Bass)), DegreesOf("bass", together));
    }

    [Fact]
    public void A_script_can_seed_the_parts_too() =>
        Assert.Equal(DegreesOf("lead", Play(Lead, seed: 5)), DegreesOf("lead", Play($"seed(5); {Main}; {Lead}")));

    private static SimulatedScriptHost Play(string patch, int seed = 1)
    {
        var host = new SimulatedScriptHost(new ScriptOptions
        {
            Random = new Random(seed),
            PartRandoms = new PartRandoms(seed),
            TimeLimit = TimeSpan.FromSeconds(30),
        });
        host.Load(patch);
        host.PlayTo(16);
        Assert.Empty(host.Errors);
        return host;
    }

    private static List<double> DegreesOf(string? part, SimulatedScriptHost host)
    {
        var notes = host.Messages.FindAll(message => message.Arguments.Contains("degree")
            && (part is null ? !message.Arguments.Contains("part") : message.Arguments.Contains(part)));
        Assert.NotEmpty(notes);
        return notes.ConvertAll(note => note["degree"]);
    }
}
