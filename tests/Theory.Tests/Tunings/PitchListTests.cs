using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class PitchListTests : TuningTest
{
    [Theory]
    [InlineData("5/4 3/2 2/1")]
    [InlineData("1/1, 5/4, 3/2, 2")]
    [InlineData("1|1.25|1.5|2")]
    [InlineData("[0, 386.314, 701.955, 1200]")]
    [InlineData("386.314,701.955,1200")]
    [InlineData("386,314; 701,955; 1200")]
    [InlineData("Cents|386,314|701,955|1200")]
    [InlineData("5-limit triad||5 / 4 major third|701.955 cents # fifth|2")]
    [InlineData("386.314c 3:2 12\\12")]
    [InlineData("4:5:6:8")]
    [InlineData("```text|5/4|3/2|2|```")]
    public void However_it_is_typed_it_has_the_same_pitches(string lines) =>
        AssertNear([386.314, 701.955, 1200], Load("a.txt", lines).Tuning.Cents);

    [Theory]
    [InlineData("0 200 400 700 900", "line 1: the list starts at the unison and stops short of the octave")]
    [InlineData("0 2 4 7 9 12", "line 1: these numbers could be cents, ratios or steps")]
    [InlineData("1\t386.3|2\t702|3\t1200", "line 3: pitches that share a line must rise")]
    [InlineData("220 Hz|330 Hz", "line 1: a list holds cents or ratios, not frequencies")]
    [InlineData("5/4|fifth|2/1", "line 2: expected a pitch")]
    [InlineData("only words", "line 1: the file ends without a pitch")]
    public void What_is_wrong_or_could_mean_two_things_is_refused(string lines, string cause) =>
        Assert.StartsWith("a.txt, " + cause, Refusal(() => Load("a.txt", lines)));

    [Fact]
    public void The_longest_list_is_read_whole_and_one_more_is_refused()
    {
        string List(int steps) => Save("a.txt", string.Join('|', Enumerable.Range(0, steps + 1).Select(i => $"{i}.0")));
        Assert.Equal(Tuning.MaxSteps, TuningFile.Load(List(Tuning.MaxSteps)).Tuning.PeriodCents);
        var error = Assert.Throws<InputException>(() => TuningFile.Load(List(Tuning.MaxSteps + 1)));
        Assert.EndsWith("at most 4096 steps", error.Message);
    }
}
