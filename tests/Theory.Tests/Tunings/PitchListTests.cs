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
    [InlineData("5/4 (386 cents)|3/2 (702 cents)|2/1 (1200 cents)")]
    [InlineData("5/4 (1.25), 3/2 (1.5), 2/1 (2)")]
    [InlineData("5/4 3/2 (2/1)")]
    [InlineData("386.314 Cents, 701.955 ct, 1200 cts")]
    [InlineData("1/4-comma third|5/4|3/2|2")]
    [InlineData("2/7 comma|5/4 3/2 2")]
    [InlineData("```text|5/4|3/2|2|```")]
    public void However_it_is_typed_it_has_the_same_pitches(string lines) =>
        AssertNear([386.314, 701.955, 1200], Load("a.txt", lines).Tuning.Cents);

    [Theory]
    [InlineData("0 200 400 700 900", "line 1: the list starts at the unison and stops short of the octave")]
    [InlineData("0 2 4 7 9 12", "line 1: these numbers could be cents, ratios or steps")]
    [InlineData("1\t386.3|2\t702|3\t1200", "line 3: pitches that share a line must rise")]
    [InlineData("220 Hz|330 Hz", "line 1: a list holds cents or ratios, not frequencies")]
    [InlineData("5/4|fifth|2/1", "line 2: expected a pitch")]
    [InlineData("5/4, 3/2 and 2/1", "line 1: '2/1' follows a word")]
    [InlineData("5/4 - 3/2 - 2/1", "line 1: '3/2' follows a word")]
    [InlineData("22 shruti|90.2|1200", "line 1: '22 shruti' could be a title or a pitch")]
    [InlineData("only words", "line 1: the file ends without a pitch")]
    public void What_is_wrong_or_could_mean_two_things_is_refused(string lines, string cause) =>
        Assert.StartsWith("a.txt, " + cause, Refusal(() => Load("a.txt", lines)));

    [Fact]
    public void Commas_that_part_the_pitches_of_one_line_do_so_on_all() =>
        AssertNear([200, 400, 700, 900, 1200], Load("a.txt", "200,400,700|900,1200").Tuning.Cents);

    [Fact]
    public void The_longest_list_is_read_whole_and_one_more_is_refused()
    {
        string List(int steps) => Save("a.txt", string.Join('|', Enumerable.Range(0, steps + 1).Select(i => $"{i}.0")));
        Assert.Equal(Tuning.MaxSteps, TuningFile.Load(List(Tuning.MaxSteps)).Tuning.PeriodCents);
        var error = Assert.Throws<InputException>(() => TuningFile.Load(List(Tuning.MaxSteps + 1)));
        Assert.EndsWith("at most 4096 steps", error.Message);
    }
}
