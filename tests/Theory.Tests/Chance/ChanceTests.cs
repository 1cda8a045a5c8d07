using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Chance;
using LiveScales.Theory.Lists;
using MathNet.Numerics;

namespace LiveScales.Theory.Tests.Chance;

public class ChanceTests
{
    private const int Count = 4000;

    private static readonly Dictionary<string, Func<double, double>> DistributionFunctions = new()
    {
        ["rand 4"] = x => x / 4,
        ["rand2 2"] = x => (x + 2) / 4,
        ["rrand 5 b 1"] = x => (x - 1) / 4,
        ["linrand 2"] = x => 1 - Math.Pow(1 - x / 2, 2),
        ["bilinrand 1"] = x => x < 0 ? Math.Pow(1 + x, 2) / 2 : 1 - Math.Pow(1 - x, 2) / 2,
        ["sum3rand 1"] = x =>
            new[] { 1, -3, 3 }.Select((c, k) => c * Math.Pow(Math.Max(1.5 * x + 1.5 - k, 0), 3)).Sum() / 6,
        ["exprand 100 b 800"] = x => Math.Log2(x / 100) / 3,
        ["betarand 1 b 3 p 2 q 1"] = x => Math.Pow((x - 1) / 2, 2),
        ["cauchy 1 spread 2"] = x => 0.5 + Math.Atan((x - 1) / 2) / Math.PI,
        ["gaussian 1 dev 2"] = x => (1 + SpecialFunctions.Erf((x - 1) / 2 / Math.Sqrt(2))) / 2,
        ["linrrand 1 b 3"] = x => 1 - Math.Pow((3 - x) / 2, 2),
        ["logistic 1 spread 2"] = x => 1 / (1 + Math.Exp((1 - x) / 2)),
        ["pareto 2 shape 3"] = x => 1 - Math.Pow(2 / x, 3),
        ["weibull 1 spread 2 shape 3"] = x => 1 - Math.Exp(-Math.Pow((x - 1) / 2, 3)),
    };

    public static TheoryData<string> Calls => [.. DistributionFunctions.Keys];

    /// <summary>Kolmogorov and Smirnov's test, at the level of one in a thousand.</summary>
    [Theory]
    [MemberData(nameof(Calls))]
    public void Draws_follow_their_distribution_functions(string call)
    {
        var gap = Draw(call).Order().Select((x, i) => Math.Abs(DistributionFunctions[call](x) - (i + 0.5) / Count))
            .Max();
        Assert.InRange(gap, 0, 1.95 / Math.Sqrt(Count));
    }

    [Theory]
    [InlineData("rand 4 whole true", 0, new[] { 0.25, 0.25, 0.25, 0.25 })]
    [InlineData("rand2 1 whole true", -1, new[] { 0.333, 0.333, 0.333 })]
    [InlineData("rrand 6 b 5 whole true", 5, new[] { 0.5, 0.5 })]
    [InlineData("linrand 2 whole true", 0, new[] { 0.75, 0.25 })]
    [InlineData("bilinrand 2 whole true", -1, new[] { 0.25, 0.5, 0.25 })]
    [InlineData("poisson 1", 0, new[] { 0.368, 0.368, 0.184, 0.061 })]
    [InlineData("windex 0.1 0.6 0.1", 0, new[] { 0.1, 0.6, 0.3 })]
    [InlineData("wchoose [7,8] [0.2,0.8]", 7, new[] { 0.2, 0.8 })]
    [InlineData("choose 7 8", 7, new[] { 0.5, 0.5 })]
    [InlineData("coin 0.2", 0, new[] { 0.8, 0.2 })]
    public void Whole_numbers_come_with_their_chances(string call, int first, double[] chances)
    {
        var draws = Draw(call);
        Assert.All(chances.Index(), chance =>
            Assert.Equal(chance.Item, draws.Count(x => x == first + chance.Index) / (double)Count, 0.025));
    }

    [Fact]
    public void A_seed_repeats_the_draw()
    {
        string Draw(int seed) => Json.Write(FunctionCatalogue.Theory["list/rand"].Call($"8 0 1 seed {seed}"));
        Assert.Equal(Draw(1), Draw(1));
        Assert.NotEqual(Draw(1), Draw(2));
    }

    [Fact]
    public void Addends_reach_the_sum_unless_nothing_fits()
    {
        var random = new Random(1);
        Assert.All(Enumerable.Range(1, 50), sum => Assert.Equal(sum, Picks.AsAddendsOf(random, [4, 1, 3], sum).Sum()));
        Assert.Equal(3, Picks.AsAddendsOf(random, [0.1], 0.3).Count);
        Assert.InRange(Picks.AsAddendsOf(random, [3, 5], 7).Sum(), 5, 6);
    }

    [Fact]
    public void Curdling_keeps_every_item_and_cuts_by_chance()
    {
        var groups = Picks.Curdle(new Random(1), Building.Series(Count), 0.25);
        Assert.Equal(Building.Series(Count), groups.SelectMany(group => group));
        Assert.Equal(0.25, groups.Count / (double)Count, 0.025);
    }

    private static double[] Draw(string call)
    {
        var parts = call.Split(' ', 2);
        var context = new CallContext { Random = new Random(1) };
        var function = FunctionCatalogue.Theory[$"random/{parts[0]}"];
        return [.. Enumerable.Range(0, Count).Select(_ => Convert.ToDouble(function.Call(parts[1], context), null))];
    }
}
