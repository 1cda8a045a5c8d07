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
    public void A_just_interval_is_named_as_itself(int numerator, int denominator) =>
        Assert.Equal(new JustRatio(numerator, denominator),
            JustRatio.Nearest(1200 * Math.Log2(1.0 * numerator / denominator)));
}
