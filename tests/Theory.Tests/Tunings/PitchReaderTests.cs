using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class PitchReaderTests : TuningTest
{
    private static readonly string[] Pieces =
    [
        "3", "2", "12", "0", "701.955", "1,5", ".", ",", "/", "\\", ":", "::", "<", ">", "(", ")", "[", "+", "-", "*",
        "^", " ", "c", "Hz", "e", "A", "#", "♯", "sqrt(", "√", "ed", "1e308", "３", "\ud834",
    ];

    /// <summary>Where Scale Workshop 3 accepts the text, the value is the one that it gives.</summary>
    [Theory]
    [InlineData("701.955", 701.955)]
    [InlineData("701,955 cents", 701.955)]
    [InlineData("−14¢", -14)]
    [InlineData("3/2", 701.955)]
    [InlineData("３／２", 701.955)]
    [InlineData("3 / 2", 701.955)]
    [InlineData("3:2", 701.955)]
    [InlineData("2:3", 701.955)]
    [InlineData("2/3", -701.955)]
    [InlineData("1.5/1.2", 386.3137)]
    [InlineData("1.5e", 701.955)]
    [InlineData("1,5r", 701.955)]
    [InlineData(@"7\12", 700)]
    [InlineData(@"-7\12", -700)]
    [InlineData(@"6\13<3>", 877.8254)]
    [InlineData(@"6\13 ed 3", 877.8254)]
    [InlineData(@"1\2<3/2>", 350.9775)]
    [InlineData("sqrt(2)", 600)]
    [InlineData("√2", 600)]
    [InlineData("cbrt(2)", 400)]
    [InlineData("2^7/12", 700)]
    [InlineData("2^(7/12)", 700)]
    [InlineData("(3/2)^2", 1403.91)]
    [InlineData("3^12/2^19", 23.46)]
    [InlineData("(1+sqrt(5))/2", 833.0903)]
    [InlineData("5/4 * 81/80", 407.82)]
    [InlineData("5/4×81/80", 407.82)]
    [InlineData("3/2 ÷ 5/4", 315.6413)]
    [InlineData("2 / 3/2", 498.045)]
    [InlineData("3/2 + 20.", 721.955)]
    [InlineData("3/2-5c", 696.955)]
    [InlineData(@"7\12 + 1\24", 750)]
    [InlineData(@"2 * 7\12", 1400)]
    [InlineData("1200c/19", 63.1579)]
    [InlineData("[-4 4 -1>", 21.5063)]
    public void Every_notation_gives_its_cents(string text, double cents)
    {
        var pitch = PitchReader.Read(text, PitchUnit.Cents);
        Assert.Equal((null, null), (pitch.Fault, pitch.Doubt));
        Assert.Equal(cents, pitch.Value, 1e-3);
    }

    [Theory]
    [InlineData("1.5", "Ratio", 1.5)]
    [InlineData("1,250", "Ratio", 1.25)]
    [InlineData("1901.955c", "Ratio", 3)]
    [InlineData("440Hz", "Hertz", 440)]
    [InlineData("0,44 kHz", "Hertz", 440)]
    [InlineData("A4", "Hertz", 440)]
    [InlineData("440*3/2", "Hertz", 660)]
    [InlineData("A3 * 3/2", "Hertz", 330)]
    [InlineData("A4-1200c", "Hertz", 220)]
    [InlineData("C4", "Key", 60)]
    [InlineData("C♯4", "Key", 61)]
    [InlineData("bb3", "Key", 58)]
    [InlineData("Cb4", "Key", 59)]
    [InlineData("F𝄪4", "Key", 67)]
    [InlineData("C-1", "Key", 0)]
    [InlineData(":fs4", "Key", 66)]
    [InlineData(":e", "Key", 64)]
    [InlineData("121/2", "Key", 60.5)]
    [InlineData("0,5", "None", 0.5)]
    [InlineData("-1/4", "None", -0.25)]
    public void A_pitch_is_turned_into_the_unit_of_its_place(string text, string unit, double value) =>
        Assert.Equal(value, PitchReader.Read(text, Enum.Parse<PitchUnit>(unit)).Value, 1e-6);

    [Theory]
    [InlineData("3/2 + 5/4", 1088.2687, "stacks intervals")]
    [InlineData("700c * 3/2", 1050, "scales cents")]
    [InlineData("1200/19", 63.1579, "is taken as a division of cents")]
    [InlineData("2^8/243", 39.5062, "takes its fraction before its power")]
    public void What_could_mean_two_things_comes_with_a_doubt(string text, double cents, string doubt)
    {
        var pitch = PitchReader.Read(text, PitchUnit.Cents);
        Assert.Equal(cents, pitch.Value, 1e-3);
        Assert.StartsWith(doubt, pitch.Doubt);
    }

    [Theory]
    [InlineData("7O1.955", "Cents", "is not a pitch")]
    [InlineData("3/2 5/4", "Cents", "is not a pitch")]
    [InlineData("3/2 +", "Cents", "is not a pitch")]
    [InlineData("3/2 + 20", "Cents", "is ambiguous")]
    [InlineData("2024-01-05", "Cents", "is ambiguous")]
    [InlineData("1,200", "Cents", "may have a thousands separator")]
    [InlineData("1,200", "None", "may have a thousands separator")]
    [InlineData("1,200.0", "Cents", "has a thousands separator")]
    [InlineData("3/0", "Cents", "needs both terms")]
    [InlineData("-3/2", "Cents", "needs both terms")]
    [InlineData(@"7\0", "Cents", "needs a number of divisions")]
    [InlineData("sqrt(2", "Cents", "lacks a closing bracket")]
    [InlineData("4:5:6", "Cents", "is a chord")]
    [InlineData("440Hz", "Cents", "is a note or a frequency")]
    [InlineData("440Hz", "Key", "is a frequency")]
    [InlineData("700c", "Hertz", "is an interval")]
    [InlineData("H4", "Key", "is not a pitch")]
    [InlineData("1:30", "None", "is not a pitch")]
    public void What_is_wrong_is_refused_with_its_cause(string text, string unit, string cause) =>
        Assert.StartsWith(cause, PitchReader.Read(text, Enum.Parse<PitchUnit>(unit)).Fault);

    [Theory]
    [InlineData("4:5:6:7", "5/4 3/2 7/4")]
    [InlineData("4::8", "5/4 3/2 7/4 2/1")]
    [InlineData("6:5:4:3", "6/5 3/2 2/1")]
    [InlineData("/6::3", "6/5 3/2 2/1")]
    [InlineData("9/8,5/4,3:2; 4:7:8", "9/8 5/4 3/2 7/4 2/1")]
    [InlineData("1,25 1,5 2,", "5/4 3/2 2/1")]
    [InlineData("2,3,4", "2/1 3/1 4/1")]
    public void A_row_gives_each_of_its_pitches(string text, string fractions)
    {
        var read = new List<string?>();
        for (var row = new PitchRow(text, PitchUnit.Ratio); row.MoveNext();)
            read.Add(ExactRatio.Of(Pitch.RatioToCents(row.Current.In(PitchUnit.Ratio).Value)));
        Assert.Equal(fractions, string.Join(' ', read));
    }

    [Fact]
    public void Any_text_gives_a_finite_value_or_a_fault_and_makes_no_garbage()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var text = string.Concat(random.GetItems(Pieces, random.Next(12)));
            var unit = random.GetItems(Enum.GetValues<PitchUnit>(), 1)[0];
            Assert.True(ReadBothWays(text, unit), text);
            var before = GC.GetAllocatedBytesForCurrentThread();
            ReadBothWays(text, unit);
            Assert.True(GC.GetAllocatedBytesForCurrentThread() == before, text);
        }
    }

    [Fact]
    public void A_fraction_is_found_again_from_its_cents()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 5000; trial++)
        {
            var above = random.Next(1, 10_000);
            var below = random.Next(1, 10_000);
            var common = (int)System.Numerics.BigInteger.GreatestCommonDivisor(above, below);
            var cents = PitchReader.Read($"{above}/{below}", PitchUnit.Ratio).In(PitchUnit.Cents).Value;
            Assert.Equal($"{above / common}/{below / common}", ExactRatio.Of(cents));
        }
    }

    [Fact]
    public void No_step_of_an_equal_tuning_passes_for_a_fraction()
    {
        for (var size = 2; size <= 200; size++)
            Assert.All(Tuning.Equal(size).Cents[..^1], cents => Assert.Null(ExactRatio.Of(cents)));
    }

    [Fact]
    public void A_client_can_have_a_pitch_read_from_the_live_root()
    {
        Live = Playing(new LoadedTuning(Tuning.Equal(12), 57, 220), 0);
        var fifth = new PitchMeasures(1200 * Math.Log2(1.5), 1.5, "3/2", 330);
        Assert.Equal(fifth, Call<PitchMeasures>("tuning/read_pitch 3:2"));
        Assert.Equal(fifth, Call<PitchMeasures>("tuning/read_pitch 330Hz"));
        Assert.StartsWith("expected a number of cents", Refusal(() => Call<object>("tuning/read_pitch fifth")));
    }

    [Theory]
    [InlineData(@"tuning/export_text cents 5/4 sqrt(2) 12\12", "tuning/export_text cents 386.3137138648348 600 1200")]
    [InlineData("tuning/export_text cents 1/1 4:6:8", "tuning/export_text cents 3/2 1200")]
    [InlineData("steps/tuningScale A4 steps 3:2 1200c hi 1kHz", "steps/tuningScale 440 steps 1.5 2 hi 1000")]
    [InlineData("mode/degreeToFreq major just 4 A3 0,5", "mode/degreeToFreq major just 4 220 0.5")]
    [InlineData("mct/z 4:5:6 1200c", "mct/z 1.25 1.5 2")]
    [InlineData(@"tuning/mos 7\12 5 period 2:1", "tuning/mos 700 5")]
    [InlineData("steps/nCET 3/2", "steps/nCET 701.9550008653874")]
    public void Functions_take_pitches_however_they_are_written(string written, string plain) =>
        Assert.Equal(Call<object>(plain), Call<object>(written));

    private static bool ReadBothWays(string text, PitchUnit unit)
    {
        var pitch = PitchReader.Read(text, unit);
        var isSound = pitch.Fault is not null || double.IsFinite(pitch.Value);
        var row = new PitchRow(text, unit);
        for (var count = 0; count < 100 && row.MoveNext(); count++)
            isSound &= row.Current.In(unit).Fault is not null || double.IsFinite(row.Current.In(unit).Value);
        return isSound;
    }
}
