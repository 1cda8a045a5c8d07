using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class ScalaFileTests : TuningTest
{
    private const string Triad = "Triad|3|5/4|3/2|2/1";

    [Theory]
    [InlineData("! a.scl|!|Triad| 3|!| 5/4| 701.955| 2")]
    [InlineData("|3|5/4|3/2|2/1")]
    [InlineData("22|\t3 ! notes|5 / 4\tmajor third.|+701.955(fifth)|1200.||text|7/4")]
    [InlineData("|! a.scl|5 limit triad||3||386,3137|3:2|12\\12")]
    [InlineData("Big|3|500000000000000000000000/400000000000000000000000|7.01955e2|2/1")]
    public void However_it_is_typed_it_has_the_same_pitches(string lines)
    {
        var loaded = Load("a.scl", lines);
        AssertNear([386.3137, 701.955, 1200], loaded.Tuning.Cents);
        Assert.Equal(new LoadedTuning(loaded.Tuning), loaded);
    }

    [Theory]
    [InlineData(@"6\13<3>", 877.8254)]
    [InlineData("sqrt(2)", 600)]
    [InlineData("702 cents", 702)]
    [InlineData("2 c", 1200)]
    [InlineData(@"-700.0 -7\12", -700)]
    [InlineData("701.955: 3/2", 701.955)]
    public void A_line_is_any_pitch_and_then_a_remark(string line, double cents)
    {
        AssertNear([cents, 1901.955], ReadCents("a.scl", $"x|2|{line}|3/1"));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("7O1.955", 3368.826, "line 4: '7O1.955' may be a typo: only '7' is read")]
    [InlineData("701..955", 701, "line 4: '701..955' may be a typo")]
    [InlineData("3 2", 1901.955, "line 4: '3 2' may be a typo")]
    [InlineData("702", 11346.393, "line 4: '702' is a ratio of over six octaves")]
    [InlineData("70.1955", 70.1955, "line 3: '5/4' or '70.1955' may be a typo: all the other")]
    [InlineData("7019.55", 7019.55, "line 4: '7019.55' may be a typo: all the other pitches rise")]
    [InlineData("3/2 + 20.", 721.955, "line 4: '3/2 + 20.' is worked out in full")]
    [InlineData("701.955 - 3/2", 701.955, "line 4: '701.955 - 3/2' is read as '701.955' and a remark")]
    [InlineData("3/2|8/5", 701.955, "line 7: '2/1' is left out")]
    public void A_likely_slip_gets_a_warning(string line, double cents, string doubt)
    {
        Assert.Equal(cents, ReadCents("a.scl", $"x|4|5/4|{line}|7/4|2/1")[1], 1e-3);
        Assert.StartsWith("a.scl, " + doubt, Assert.Single(Warnings));
    }

    [Fact]
    public void A_slip_on_every_line_is_told_a_few_times()
    {
        ReadCents("a.scl", "x|5|200|400|700|900|1200");
        Assert.Equal(3, Warnings.Count);
        Assert.EndsWith("(and 2 more)", Warnings[^1]);
    }

    [Fact]
    public void A_scala_file_is_known_under_another_name() => Assert.Equal(3, Load("a.scl.txt", Triad).Tuning.Size);

    [Fact]
    public void Pitches_are_never_sorted_or_folded() =>
        AssertNear([-5, -1200, 2400, 2400, 1200], Load("a.scl", "x|5|-5.0|1/2|4|4|2").Tuning.Cents);

    [Theory]
    [InlineData("x|2|697//441|2", "line 3: the ratio '697//441' needs a number after its slash")]
    [InlineData("x|2|-3/2|2", "line 3: '-3/2' needs both terms")]
    [InlineData("x|2|3/0|2", "line 3: '3/0' needs both terms")]
    [InlineData("x|2|fifth|2", "line 3: expected a pitch")]
    [InlineData("x|1|1,200.0", "line 3: '1,200.0' has a thousands separator")]
    [InlineData("x|1|1.0e999", "line 3: '1.0e999' is not within a million cents")]
    [InlineData("x|3|3/2|2", "line 4: the file ends after 2 of the 3 pitches")]
    [InlineData("x|4097|2", "line 2: the number of pitches must be a whole number from 0 to 4096")]
    [InlineData("x|0", "line 2: the scale has no pitches")]
    [InlineData("x|2|3/2|1/1", "line 4: the period (the last pitch) is 0 cents")]
    public void A_wrong_file_gets_its_name_line_and_cause(string lines, string cause) =>
        Assert.StartsWith("a.scl, " + cause, Refusal(() => Load("a.scl", lines)));

    [Fact]
    public void A_falling_period_reads_and_plays_through_a_map()
    {
        var loaded = Load("down.scl", "Down|1|-100.0", "0|0|127|60|60|440|0");
        Assert.Equal([-100], Call<TuningContents>("tuning/read down.scl").Cents);
        Assert.Equal(220, loaded.KeysHz![72]!.Value, 1e-9);
        Assert.Equal(1200, loaded.Tuning.PeriodCents, 1e-6);
    }

    [Fact]
    public void A_map_places_degrees_and_leaves_keys_out()
    {
        // The fourth entry is missing, and the reference key is a repeat above the middle one.
        var loaded = Load("a.scl", Triad, "! map|4|56|66|60|66|600 Hz|3|0|X|2");
        Assert.Equal(60, loaded.RootKey);
        Assert.Equal(200, loaded.RootHz!.Value, 1e-9);
        AssertSameKeys(
            [null, 100, null, 150, null, 200, null, 300, null, 400, null, 600, null, null], loaded.KeysHz![55..69]);
    }

    [Fact]
    public void A_map_moves_by_its_own_octave_degree_and_takes_negative_entries()
    {
        var loaded = TuningFile.Map(Tuning.Equal(2, 2400), Save("a.kbm", "2|0|127|60|61|100|3|-1|0"));
        AssertSameKeys([50, 100, 400, 800], loaded.KeysHz![60..64]);
    }

    [Theory]
    [InlineData("2|0|127|60|61|440|3|0|x", "line 5: the reference key 61 is unmapped")]
    [InlineData("0|0|127|60|69|0|0", "line 6: a frequency must be above 0")]
    [InlineData("0|90|10|60|69|440|0", "line 3: the last key must be")]
    [InlineData("0|0|127|60|69|44O.0|0", "line 6: expected a frequency, not '44O.0'")]
    [InlineData("1|0|127|60", "line 4: the file ends before the reference key")]
    [InlineData("1|0|127|60|60|440|1|one", "line 8: expected a degree or x")]
    public void A_wrong_map_gets_its_name_line_and_cause(string map, string cause) =>
        Assert.StartsWith("map.kbm, " + cause, Refusal(() => Load("a.scl", Triad, map)));

    [Theory]
    [InlineData("", 60, 250)]
    [InlineData("! @ABL NOTE_RANGE_BY_INDEX 1 1", 0, 62.5)]
    [InlineData("!! @ABL NOTE_RANGE_BY_INDEX 1 1", 60, 250)]
    [InlineData("! @ABL NOTE_RANGE_BY_INDEX 1 1 1 2", 2, null)]
    [InlineData("! @ABL NOTE_RANGE_BY_FREQUENCY 51", 0, 62.5)]
    [InlineData("! @ABL NOTE_RANGE_BY_FREQUENCY 50 99", 3, null)]
    public void Ableton_directives_place_the_keys(string range, int key, object? hz) => AssertSameKeys(
        [hz is null ? null : Convert.ToDouble(hz, null)],
        [Load("a.ascl", $"{Triad}|! @ABL REFERENCE_PITCH 3 2 300|{range}").KeysHz![key]]);
}
