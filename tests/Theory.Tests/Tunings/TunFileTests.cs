using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class TunFileTests : TuningTest
{
    [Fact]
    public void Whole_cents_leave_other_keys_standard() =>
        AssertSameKeys([440, 880, 493.8833], Load("a.tun", "; x|[tuning]|Note 70 = 8100").KeysHz![69..72], 1e-3);

    [Fact]
    public void Exact_tuning_wins_and_repeats_upwards()
    {
        var loaded = Load("a.tun", "[Exact Tuning]|BaseFreq=10|note 0=0|note 1=701,955|note 2=1200|[Tuning]|note 1=5");
        AssertSameKeys([10, 15, 20, 30, 40], loaded.KeysHz![..5], 1e-3);
        AssertNear([701.955, 1200], loaded.Tuning.Cents);
    }

    [Fact]
    public void Formulas_apply_in_order()
    {
        var loaded = Load("a.tun", "[Functional Tuning]|InitEqual=(0,100)|note 1=\"#=0 *3 /2 +10\"|"
            + "note 2=\"#>-2 % 1200 ~999\"|note 2=\"! 100\"");
        AssertSameKeys([50, 80, 100, 160, 200], loaded.KeysHz![..5]);
    }

    [Fact]
    public void A_mapping_loops_over_the_keyboard() => AssertSameKeys(
        [440, 440], Load("a.tun", "[Tuning]|note 0=0|[Mapping]|LoopSize=12|Keyboard 10=9").KeysHz![69..71]);

    [Theory]
    [InlineData("[Tuning]|note 128=5", "line 2: the key must be a whole number from 0 to 127")]
    [InlineData("[Tuning]|note 1 500", "line 2: expected a line such as")]
    [InlineData("[Exact Tuning]|note 1=high", "line 2: expected cents")]
    [InlineData("[Functional Tuning]|note 1=\"#>-2\"", "line 2: '#>-2' refers to key -1")]
    [InlineData("[Functional Tuning]|note 1=\"/0\"", "line 2: '/0' leaves key 1 without a frequency")]
    [InlineData("[Functional Tuning]|note 1=\"^2\"", "line 2: expected a formula")]
    [InlineData("[Info]|Name=x", "line 2: the file ends without notes")]
    public void A_wrong_file_gets_its_name_line_and_cause(string lines, string cause) =>
        Assert.StartsWith("a.tun, " + cause, Refusal(() => Load("a.tun", lines)));

    [Theory]
    [InlineData("et12")]
    [InlineData("werckmeister")]
    [InlineData("partch")]
    [InlineData("et53")]
    [InlineData("bp")]
    public void The_steps_and_period_are_found_again_in_a_table(string name)
    {
        var tuning = TuningCatalogue.Get(name);
        AssertNear(tuning.Cents, KeyTable.Infer(name, new LoadedTuning(tuning).Keys()).Tuning.Cents);
    }

    [Fact]
    public void A_table_that_never_repeats_gives_its_first_octave()
    {
        var stretched = Pitch.Keys(key => Pitch.NoteToHz(key + Math.Pow((key - 60) / 100.0, 3)));
        var tuning = KeyTable.Infer("piano", stretched).Tuning;
        Assert.Equal(12, tuning.Size);
        Assert.Equal(1200.1728, tuning.PeriodCents, 1e-6);
    }
}
