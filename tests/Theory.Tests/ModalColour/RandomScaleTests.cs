using LiveScales.Theory.ModalColour;
using static LiveScales.Theory.Tests.ModalColour.Known;

namespace LiveScales.Theory.Tests.ModalColour;

public class RandomScaleTests
{
    private readonly Random random = new(1);

    [Fact]
    public void The_just_flat_gets_700_distinct_scales_with_its_zero_rows()
    {
        var scales = Columns(RandomScales.PopulateFlat(Major, random, JustMajor));
        Assert.Equal(700, scales.DistinctBy(scale => (scale[1], scale[2])).Count());
        Assert.All(scales, scale => Assert.Equal(JustMajorRows, Colours.ZeroRows(scale)));
        Assert.All(scales, scale => Assert.Equal(0, scale[0]));
    }

    [Theory]
    [InlineData(2, 200)]
    [InlineData(0, 2)]
    [InlineData(-0.3, 1)]
    public void Surrounding_scales_keep_the_first_pitch_and_lie_at_the_distance(double magnitude, int count)
    {
        double[] set = [3, 10];
        var scales = Columns(RandomScales.Surround(set, random, magnitude, 0.25));
        Assert.Equal(count, scales.Length);
        Assert.All(scales, scale => Assert.Equal((3, 0.25), (scale[0], Math.Round(Distance(scale, set), 12))));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_cloud_has_the_mean_and_covariance_of_a_projected_sphere(bool startZero)
    {
        var rows = RandomScales.PopulateFlat(Major, random, JustMajor, startZero: startZero, magnitude: 4, distance: 2);
        var centre = Flats.Match(Major, JustMajor, startZero);
        // How the projection answers a unit move of each pitch but the first.
        var responses = Enumerable.Range(1, 6)
            .Select(moved => Flats.Match([.. Major.Select((x, i) => i == moved ? x + 1 : x)], JustMajor, startZero))
            .ToList();
        foreach (var (i, row) in rows.Index())
        {
            Assert.Equal(centre[i], row.Average(), 0.01);
            foreach (var (k, other) in rows.Index())
            {
                var expected = 4 / 6.0 * responses.Sum(r => (r[i] - centre[i]) * (r[k] - centre[k]));
                Assert.Equal(expected, row.Zip(other, (a, b) => (a - centre[i]) * (b - centre[k])).Average(), 0.01);
            }
        }
    }

    [Fact]
    public void With_no_target_the_radius_is_uniform_up_to_the_unevenness_of_the_set()
    {
        double[] set = [500, 900, 1150];
        var reach = Distance(set, [500, 900, 1300]);
        // This triad has no equalities, so the projection changes nothing.
        var radii = Columns(RandomScales.PopulateFlat(set, random, startZero: false, edo: 1200, magnitude: 3))
            .Select(scale => Distance(scale, set)).ToList();
        Assert.InRange(radii.Max(), 0.99 * reach, reach);
        Assert.Equal(reach / 2, radii.Average(), reach / 50);
    }

    [Fact]
    public void A_stated_distance_is_honoured_with_no_target() => Assert.All(
        Columns(RandomScales.PopulateFlat([0, 4, 7], random, distance: 0.1)),
        scale => Assert.Equal(0.1, Distance(scale, [0, 4, 7]), 1e-12));

    [Fact]
    public void The_flat_of_the_even_scale_holds_nothing_else() => Assert.All(
        Columns(RandomScales.PopulateFlat([0, 3, 7], random, [0, 4, 8], [1])),
        scale => Assert.Equal(0, Distance(scale, [0, 4, 8]), 1e-12));

    [Fact]
    public void Target_rows_are_zeroed_and_no_others() => Assert.All(
        Columns(RandomScales.PopulateFlat(Major, random, targetRows: [1], magnitude: 1)),
        scale => Assert.Equal([1], Colours.ZeroRows(scale)));
}
