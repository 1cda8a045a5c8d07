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
    [InlineData("81/64 * 80/81|700. + 1.955|2/1")]
    [InlineData(@"[-2 0 1>|sqrt(9/4)|(3/2 + 498.045)")]
    [InlineData("386.314|1,5|2/1")]
    [InlineData("5/4 - 1.25|3/2 - 702 cents|2/1 - octave")]
    [InlineData("A just triad|5/4 E4|3/2 392Hz|2/1 \"octave\" #ff0000")]
    [InlineData("200Hz|250 Hz|3/2|0.4kHz")]
    public void However_it_is_typed_it_has_the_same_pitches(string lines)
    {
        AssertNear([386.314, 701.955, 1200], ReadCents("a.txt", lines));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_list_of_notes_has_its_first_as_the_root()
    {
        var loaded = Load("a.txt", "Pentatonic|F#3 G#3 A♯3|C#4 # the fifth|D#4 F#4");
        AssertNear([200, 400, 700, 900, 1200], loaded.Tuning.Cents);
        Assert.Equal((54, Pitch.NoteToHz(54)), (loaded.RootKey, loaded.RootHz));
    }

    [Theory]
    [InlineData("l00.0|700.0|1200.0", "line 1: 'l00.0' is skipped as a title")]
    [InlineData("Pelog: 120 270 540|690 1200", "line 1: 'Pelog: 120 270 540' is skipped as a title")]
    [InlineData("3/2 % 81/80|2/1", "line 1: '3/2 % 81/80' is read as '3/2' and a remark")]
    [InlineData("1/1 = 440 Hz|3/2|2/1", "line 1: the frequency of the unison is skipped")]
    [InlineData("3/2 + 5/4|2/1", "line 1: '3/2 + 5/4' stacks intervals")]
    [InlineData("100.|20.0|300.|1200.", "line 4: the pitches do not rise")]
    [InlineData("261.6 329.6 392 523.3", "line 1: these numbers are taken as cents")]
    [InlineData("2 4 7 9 12", "line 1: these numbers are taken as ratios")]
    public void A_likely_slip_gets_a_warning(string lines, string doubt)
    {
        ReadCents("a.txt", lines);
        Assert.StartsWith("a.txt, " + doubt, Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("Set list|1. Intro|2. Slow one|3. Fast one|4. Encore")]
    [InlineData("Cake|1/2 cup sugar|3/4 cup flour|2 eggs")]
    [InlineData("19:30 doors|20:15 start|22:45 end")]
    [InlineData("Invoice|100 strings|250 cables|350 total")]
    [InlineData("Chapter one|It was dark.|1984 was long ago.")]
    [InlineData("10 green bottles")]
    public void Prose_is_not_a_tuning(string lines) =>
        Assert.Contains("reads as text, not as a tuning", Refusal(() => Load("a.txt", lines)));

    [Theory]
    [InlineData("0 200 400 700 900", "line 1: the list starts at the unison and stops short of the octave")]
    [InlineData("0 2 4 7 9 12", "line 1: these numbers could be cents, ratios or steps")]
    [InlineData("1\t386.3|2\t702|3\t1200", "line 3: pitches that share a line must rise")]
    [InlineData("220 Hz|330 Hz", "line 2: the list starts at the unison and stops short of the octave")]
    [InlineData("5/4|fifth|2/1", "line 2: expected a pitch")]
    [InlineData("5/4, 3/2 and 2/1", "line 1: '2/1' follows a word")]
    [InlineData("5/4 - 3/2 - 2/1", "line 1: '3/2' follows a word")]
    [InlineData("22 shruti|90.2|1200", "line 1: '22 shruti' could be a title or a pitch")]
    [InlineData("100.0|7O1.955|1200.0", "line 2: expected a pitch")]
    [InlineData("700|1,200", "line 2: '1,200' may have a thousands separator")]
    [InlineData("5/4|440Hz", "line 2: '440Hz' is a note or a frequency")]
    [InlineData("1::99999999999", "line 1: a tuning has at most 4096 steps")]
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
