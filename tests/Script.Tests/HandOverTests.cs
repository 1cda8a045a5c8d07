namespace LiveScales.Script.Tests;

/// <summary>A runtime that plays a note on each beat hands over to another, as it does for a song's patch.</summary>
public class HandOverTests
{
    private const string Counting = "Pbind({ degree: Pseries(10, 1, inf) }).play()";

    private readonly SimulatedScriptHost host = SimulatedScriptHost.Of("Pbind({ degree: 1 }).play()", seconds: 3.9);

    [Fact]
    public void The_next_patch_begins_on_the_bar_line()
    {
        var next = host.Runtime.HandOver(barBeat: 4, new ScriptOptions());

        next.Load("next.js", Counting);
        next.RunUntil(5.5);

        Assert.Equal("0:1 1:1 2:1 3:1 4:10 5:11", host.Tune);
    }

    [Theory]
    [InlineData(4.5, "5:11 6:12 7:13 8:14")]
    [InlineData(8.5, "8.5:10 9.5:11 10.5:12 11.5:13")]
    public void A_patch_that_loads_late_joins_its_bar_unless_that_is_over(double loadedSeconds, string tune)
    {
        var next = host.Runtime.HandOver(barBeat: 4, new ScriptOptions());
        host.Now = loadedSeconds;

        next.Load("next.js", Counting);
        next.RunUntil(loadedSeconds + 4);

        Assert.Equal($"0:1 1:1 2:1 3:1 {tune}", host.Tune);
    }
}
