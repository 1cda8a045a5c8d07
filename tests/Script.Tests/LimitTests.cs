using System.Diagnostics;
using LiveScales.Script.Interpreter;
using LiveScales.Theory;

namespace LiveScales.Script.Tests;

public class LimitTests
{
    private static readonly ScriptOptions ShortTimeLimit = new() { TimeLimit = TimeSpan.FromSeconds(0.3) };

    [Theory]
    [InlineData("while (true) {}", "endless loop")]
    [InlineData("for (;;) try { for (;;); } catch {}", "endless loop")]
    [InlineData("Pn(Pn(1, 0)).asStream().next()", "stopped")]
    [InlineData("/(a+)+$/.test('a'.repeat(50) + '!')", "endless loop")]
    [InlineData("(async () => { for (;;) await 0 })()", "stopped")]
    public void An_endless_loop_is_ended(string code, string cause) =>
        AssertEnded(new SimulatedScriptHost(ShortTimeLimit), code, cause);

    [Theory]
    [InlineData("const f = () => 1 + f(); f()", "call stack")]
    [InlineData("Pdef('a', Pseq([Pdef('a')])).asStream().next()", "nesting too deeply")]
    [InlineData("(() => { const hog = []; for (;;) hog.push(new Float64Array(1e6)) })()", "memory")]
    [InlineData("new Array(1e9).fill(0)", "memory")]
    [InlineData("for (;;) Pbind({}).play()", "patterns at once")]
    public void Endless_recursion_and_greed_are_ended(string code, string cause) =>
        AssertEnded(new SimulatedScriptHost(), code, cause);

    [Theory]
    [InlineData("Pbind({ dur: 0, type: 'rest' }).play()", "events a second")]
    [InlineData("Pbind({ dur: -1 }).play()", "dur: must be")]
    [InlineData("Pbind({ degree: 'high' }).play()", "degree: expected a number")]
    [InlineData("Pbind({ degree: Array.series(2000) }).play()", "a chord of 2000")]
    [InlineData("Ppar([Pseq([1]).play()]).play()", "expected an event.*not a Player")]
    [InlineData("const f = () => { clock.sched(0, f) }; f()", "patterns at once")]
    public void A_faulty_pattern_stops_alone(string code, string cause)
    {
        var host = SimulatedScriptHost.Of($"Pbind({{ degree: 1 }}).play();\n{code}", 2.5);
        Assert.Matches($"^patch.js:2:.*{cause}", host.Errors.Single());
        Assert.Equal("0:1 1:1 2:1", host.Tune);
    }

    [Theory]
    [InlineData("Pdef('a', Pbind({\n  dur: Pseq([-1]),\n})).play()", "patch.js:1:11:")]
    [InlineData("const good = Pbind({})\nconst bad = Pbind({ dur: -1 })\nPpar([good, bad]).play()", "patch.js:2:13:")]
    public void A_faulty_event_is_blamed_on_the_pattern_that_gave_its_keys(string code, string place) =>
        Assert.StartsWith(place, SimulatedScriptHost.Of(code, 2).Errors.Single());

    [Fact]
    public void A_runaway_is_ended_when_a_typed_pattern_reaches_it_in_a_later_save()
    {
        var host = new SimulatedScriptHost(ShortTimeLimit);
        host.Eval("Ppar([Pdef('a', Pbind({}))]).play()");
        host.PlayTo(1).Load("Pdef('a', Pbind({ degree: () => { for (let i = 0; i < 1e9; i++); } }))");
        Assert.Matches("^patch.js:1:.*endless loop", host.PlayTo(5).Errors.Single());
    }

    [Fact]
    public void Time_in_which_a_script_is_not_running_does_not_count_against_it()
    {
        var host = new SimulatedScriptHost(ShortTimeLimit);
        host.Printing = () => Thread.Sleep(1.5 * ShortTimeLimit.TimeLimit);

        host.Load("""
            const heldUp = () => { print("held up"); for (let i = 0; i < 1000; i++); return 1 };
            Pbind({ degree: heldUp }).play();
            """);

        Assert.Equal("0:1 1:1", host.PlayTo(1.5).Tune);
        Assert.Empty(host.Errors);
    }

    [Fact]
    public void A_function_of_the_catalogue_is_cancelled_for_running_and_not_for_waiting()
    {
        using var cancellation = new RunningTimeCancellation(TimeSpan.FromMilliseconds(50));

        Thread.Sleep(200);
        Assert.False(cancellation.Token.IsCancellationRequested);

        var running = Stopwatch.StartNew();
        while (!cancellation.Token.IsCancellationRequested)
            Assert.True(running.Elapsed < Wait.Patience);
    }

    [Fact]
    public void There_is_no_way_to_dotnet_or_the_network() => Assert.Equal(
        """["undefined"]""",
        new SimulatedScriptHost().Eval(
            "[...new Set([typeof System, typeof importNamespace, typeof fetch, typeof require, typeof Pn(1).Realm])]"));

    [Fact]
    public void Files_are_confined_to_the_folder_of_the_patch()
    {
        using var scratch = new Scratch();
        var folder = Directory.CreateDirectory(scratch.PathOf("set")).FullName;
        var outside = scratch.Write("setlist.txt", "1 2");
        Directory.CreateSymbolicLink(Path.Combine(folder, "up"), "..");
        var host = new SimulatedScriptHost(new() { Folder = folder });

        Assert.Equal("[[3,4]]", host.Eval("[[3, 4]].writeFile('rows.txt'); Array.newFromFile('rows.txt')"));
        Assert.All(["../setlist.txt", outside, "up/setlist.txt"],
            path => AssertEnded(host, $"Array.newFromFile('{path}')", "outside"));
    }

    private static void AssertEnded(SimulatedScriptHost host, string code, string cause)
    {
        Assert.Contains(cause, Assert.Throws<InputException>(() => host.Eval(code)).Message);
        Assert.Equal("2", host.Eval("1 + 1"));
    }
}
