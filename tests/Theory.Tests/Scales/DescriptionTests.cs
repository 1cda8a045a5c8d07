using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales;

namespace LiveScales.Theory.Tests.Scales;

public class DescriptionTests
{
    private static readonly CallContext Septimal = new()
    {
        Live = new("septimal", [266.87, 498.04, 701.96, 968.83, 1200], [0, 1, 3], [0, 266.87, 701.96], 60, 261.6, []),
    };

    [Fact]
    public void The_major_scale_is_heard_as_its_just_form()
    {
        var major = new EdoScale([0, 2, 4, 5, 7, 9, 11]).Describe();
        Assert.Equal(["1/1", "9/8", "5/4", "4/3", "3/2", "5/3", "15/8"], major.NearestRatios);
        Assert.Equal([0, -3.91, 13.69, 1.96, -1.96, 15.64, 11.73], major.CentsFromRatios);
        Assert.Equal((7, Propriety.Proper, 0), (major.Modes, major.Propriety, major.Unevenness));
    }

    [Theory]
    [InlineData(31, "0 5 10 13 18 23 28", "1/1 9/8 5/4 4/3 3/2 5/3 15/8")]
    [InlineData(19, "0 3 6 8 11 14 17", "1/1 10/9 5/4 4/3 3/2 5/3 13/7")]
    [InlineData(53, "0 1 9 14 17 31 43", "1/1 81/80 9/8 6/5 5/4 3/2 7/4")]
    public void Tempered_intervals_have_the_names_that_musicians_give_them(int edo, string steps, string ratios) =>
        Assert.Equal(
            ratios.Split(' '), new EdoScale([.. steps.Split(' ').Select(int.Parse)], edo).Describe().NearestRatios);

    [Fact]
    public void No_step_of_an_equal_division_is_named_after_a_remote_ratio_that_it_hits_by_chance() =>
        Assert.Empty(
            from edo in Enumerable.Range(5, 68)
            from step in Enumerable.Range(1, edo)
            let cents = 1200.0 * step / edo
            let ratio = JustRatio.Nearest(cents)!.Value
            where Math.Abs(ratio.Cents - cents) > 16 || HasPrimeAbove23(ratio.Numerator * ratio.Denominator)
            select $"{step}\\{edo} is {ratio}");

    [Theory]
    [InlineData(407.82, "81/64")]
    [InlineData(297.51, "19/16")]
    [InlineData(1145.04, "31/16")]
    public void A_just_interval_that_is_written_to_two_places_is_named_as_itself(double cents, string ratio) =>
        Assert.Equal(ratio, JustRatio.Nearest(cents).ToString());

    [Theory]
    [InlineData("", "1/1 7/6 3/2")]
    [InlineData("2 3 5", "1/1 9/8 3/2")]
    [InlineData("0 4 7 edo 12", "1/1 5/4 3/2")]
    public void A_live_server_describes_real_pitches_unless_given_an_edo(string arguments, string ratios)
    {
        var description = (ScaleDescription)FunctionCatalogue.Theory["scale/describe"].Call(arguments, Septimal)!;
        Assert.Equal(ratios.Split(' '), description.NearestRatios);
    }

    [Theory]
    [InlineData(new[] { 0, 7, 4 }, new[] { 0, 702, 386.0 }, new[] { 0, 386, 702.0 })]
    [InlineData(new[] { 2, 6, 9 }, new[] { 204, 590, 906.0 }, new[] { 0, 386, 702.0 })]
    [InlineData(new[] { 0, 0, 4, 7, 0 }, new[] { 0, 20, 386, 702, 1190.0 }, new[] { 0, 386, 702.0 })]
    [InlineData(new[] { 0, 4, 7 }, new[] { 0, 1586, -498.0 }, new[] { 0, 386, 702.0 })]
    public void Each_pitch_of_a_real_valued_scale_is_given_its_own_cents(int[] steps, double[] real, double[] cents)
    {
        double[] equal = [.. Enumerable.Range(1, 12).Select(step => 100.0 * step)];
        var description = Overview.Query(new LiveState("", equal, steps, real, 60, 261.6, []));
        Assert.Equal([0, 4, 7], description.Pitches);
        Assert.Equal(cents, description.Cents);
    }

    [Fact]
    public void A_live_query_with_no_set_counts_in_the_tunings_steps() =>
        Assert.Equal("5-11", FunctionCatalogue.Theory["scale/name"].Call("", Septimal));

    [Theory]
    [InlineData(16, 15)]
    [InlineData(10, 9)]
    [InlineData(11, 8)]
    [InlineData(13, 8)]
    [InlineData(2, 3)]
    [InlineData(7, 1)]
    [InlineData(17, 16)]
    [InlineData(81, 64)]
    [InlineData(81, 80)]
    [InlineData(256, 243)]
    [InlineData(729, 512)]
    public void A_just_interval_is_named_as_itself(int numerator, int denominator) =>
        Assert.Equal(new JustRatio(numerator, denominator),
            JustRatio.Nearest(1200 * Math.Log2(1.0 * numerator / denominator)));

    private static bool HasPrimeAbove23(long number)
    {
        for (var factor = 2; factor <= 23; factor++)
        {
            while (number % factor == 0)
                number /= factor;
        }

        return number > 1;
    }
}
