using CsCheck;
using LiveScales.Theory.ModalColour;
using static LiveScales.Theory.Tests.ModalColour.Known;

namespace LiveScales.Theory.Tests.ModalColour;

public class LawTests
{
    /// <summary>Whole steps of 31-EDO, which have many equalities, in any order.</summary>
    private static readonly Gen<double[]> Sets = Gen.Int[0, 30].Select(step => (double)step).Array[2, 9];

    private static readonly Gen<(double[], double[])> Pairs =
        Sets.SelectMany(set => Gen.Double[-40, 40].Array[set.Length].Select(other => (set, other)));

    [Fact]
    public void Projection_lands_on_the_flat_at_a_right_angle_and_is_idempotent() => Check(Pairs, pair =>
    {
        var (target, set) = pair;
        var once = Flats.Match(set, target, startZero: false, edo: 31);
        Assert.Empty(Colours.ZeroRows(target, edo: 31).Except(Colours.ZeroRows(once, edo: 31)));
        Assert.Equal(0, Distance(once, Flats.Match(once, target, startZero: false, edo: 31)), 1e-10);
        Assert.Equal(Distance(set, target), double.Hypot(Distance(set, once), Distance(once, target)), 1e-9);
    });

    [Fact]
    public void Saturation_and_transposition_keep_the_colour_and_scale_the_evenness() => Check(Sets, set =>
    {
        double[] changed = [.. Evenness.Saturate(0.25, set, 31).Select(pitch => pitch + 3.7)];
        Assert.Equal(
            Colours.SignVector(set, Arrangement.Infrared, 31), Colours.SignVector(changed, Arrangement.Infrared, 31));
        Assert.All([Metric.Euclidean, Metric.Taxicab, Metric.Chebyshev], metric =>
            Assert.Equal(Evenness.Distance(set, metric, 31) / 4, Evenness.Distance(changed, metric, 31), 1e-9));
    });

    [Fact]
    public void A_quantized_scale_has_the_same_colour() => Check(Sets, set =>
    {
        double[] scale = [.. set.Distinct().Order(), 31];
        var found = Quantization.Find(scale, nmax: 9, edo: 32);
        if (scale.Zip([.. scale[1..], scale[0] + 32]).All(step => step.Second - step.First <= 9))
            Assert.NotNull(found);
        if (found is not null)
            Assert.Equal(Colours.SignVector(scale, edo: 32), Colours.SignVector(found.PitchesIn(12)));
    });

    [Fact]
    public void Paths_of_edges_join_exactly_the_modes_that_compare() => Check(Sets, set =>
    {
        var edges = Brightness.Graph(set, edo: 31).Edges.ToLookup(edge => edge[0], edge => edge[1]);
        foreach (var (mode, row) in Brightness.Comparisons(set, edo: 31).Index())
        {
            var brighter = row.Index().Where(entry => entry.Item < 0).Select(entry => entry.Index + 1);
            Assert.Equal(brighter, Above(mode + 1).Distinct().Order());
            Assert.Empty(edges[mode + 1].Intersect(edges[mode + 1].SelectMany(Above)));
        }

        IEnumerable<int> Above(int mode) => edges[mode].SelectMany(next => Above(next).Append(next));
    });

    [Fact]
    public void Every_voice_leading_reaches_its_goal() => Check(Pairs, pair =>
    {
        double[] goal = [.. pair.Item2.Select(pitch => Math.Round(pitch))];
        foreach (var way in Enum.GetValues<Metric>().SelectMany(by => VoiceLeading.Minimize(pair.Item1, goal, by)))
            Assert.Equal(Classes(goal), Classes(pair.Item1.Zip(way, (pitch, motion) => pitch + motion)));

        static double[] Classes(IEnumerable<double> pitches) => [.. pitches.Select(p => (p + 120) % 12).Order()];
    });

    [Fact]
    public void A_maximally_even_scale_has_at_most_two_sizes_of_each_interval() => Assert.All(
        Enumerable.Range(2, 52), notes =>
            Assert.True(Regularity.IsWellFormed([.. Evenness.MaximallyEven(notes, 53)], allowOneSize: true, edo: 53)));

    [Fact]
    public void Every_diatonic_chain_of_fifths_in_cents_is_well_formed_and_quantizes_to_12() =>
        Check(Gen.Double[690, 715].Array[10], fifths => Assert.All(fifths, fifth =>
        {
            double[] lydian = [.. Enumerable.Range(0, 7).Select(i => i * fifth % 1200).Order()];
            Assert.True(Regularity.IsWellFormed(lydian, edo: 1200));
            Assert.Equal(12, Quantization.Find(lydian, edo: 1200)?.Edo);
        }));

    [Fact]
    public void Sizes_that_round_apart_are_distinct_however_close() => Assert.Equal(
        (true, false),
        (Regularity.IsWellFormed([0, 1.004], edo: 2.01, rounder: 2),
            Regularity.IsWellFormed([0, 1.001], edo: 2.005, rounder: 2)));

    [Fact]
    public void A_large_regular_scale_has_one_freedom_and_an_exact_flat()
    {
        var target = MeantoneCents(50);
        var matched = Flats.Match([.. target.Select((cents, i) => cents + Math.Sin(i))], target, edo: 1200, rounder: 8);
        Assert.Equal(1, Colours.Freedom(target, edo: 1200, rounder: 8));
        Assert.Equal(Colours.ZeroRows(target, edo: 1200, rounder: 8), Colours.ZeroRows(matched, edo: 1200));
    }

    private static void Check<T>(Gen<T> cases, Action<T> law)
    {
        var source = new PCG(1, 1);
        for (var i = 0; i < 200; i++)
            law(cases.Generate(source, null, out _));
    }
}
