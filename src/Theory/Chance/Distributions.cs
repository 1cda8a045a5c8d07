using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lists;
using MathNet.Numerics.Distributions;

namespace LiveScales.Theory.Chance;

/// <summary>Lance Putnam's eight distributions. Given a list, each draws once for every item.</summary>
internal static class Distributions
{
    [Function("random/betarand", "A number from a to b, from the beta distribution.", Example = "0 b 1 p 2 q 5")]
    public static object? BetaRand(
        Random random, [Receiver("One end.")] Numbers a, [Parameter("The other end.")] double b = 1,
        [Shape("Raising it pushes the draws towards b.")] double p = 1,
        [Shape("Raising it pushes the draws towards a.")] double q = 1) =>
        a.Map(start => start + (b - start) * Beta.Sample(random, p, q));

    [Function("random/cauchy", "A number from the Cauchy distribution, which has far outliers.",
        Example = "0 spread 1")]
    public static object? CauchyRand(
        Random random, [Receiver("The median.")] Numbers m,
        [Spread("The distance to the quartiles.")] double spread = 1) =>
        m.Map(median => median + spread * Cauchy.Sample(random, 0, 1));

    [Function("random/gaussian", "A number from the normal distribution.", Example = "60 dev 2")]
    public static object? Gaussian(
        Random random, [Receiver("The mean.")] Numbers m, [Spread("The standard deviation.")] double dev = 1) =>
        m.Map(mean => mean + dev * Normal.Sample(random, 0, 1));

    [Function("random/linrrand", "A number from a to b, densest at a.", Example = "0 b 10")]
    public static object? LinearRand(
        Random random, [Receiver("The likely end.")] Numbers a, [Parameter("The unlikely end.")] double b = 1) =>
        a.Map(start => start + Draws.Sloping(random, b - start, whole: false));

    [Function("random/logistic", "A number from the logistic distribution.", Example = "0 spread 1")]
    public static object? LogisticRand(
        Random random, [Receiver("The mean.")] Numbers m, [Spread("The scale.")] double spread = 1) =>
        m.Map(mean => mean + spread * Logistic.Sample(random, 0, 1));

    [Function("random/pareto", "A number from the Pareto distribution, x or beyond.", Example = "1 shape 3")]
    public static object? ParetoRand(
        Random random, [Receiver("The minimum.")] Numbers x,
        [Shape("Raising it shortens the tail.")] double shape = 1) =>
        x.Map(minimum => minimum * Pareto.Sample(random, 1, shape));

    [Function("random/poisson", "A whole number from the Poisson distribution.", Example = "4")]
    public static object? PoissonRand(Random random, [Receiver("The mean, which is also the variance.")] Numbers m) =>
        m.Map(mean => mean switch
        {
            0 => 0.0,
            > 0 and <= 1e9 => Poisson.Sample(random, mean),
            _ => throw new InputException($"m: must be 0 to 1e9, not {NumberText.Format(mean)}"),
        });

    [Function("random/weibull", "A number from the Weibull distribution, x or above.", Example = "0 spread 1 shape 2")]
    public static object? WeibullRand(
        Random random, [Receiver("The minimum.")] Numbers x, [Spread("The scale.")] double spread = 1,
        [Shape("1 is exponential; 3.6 is close to a bell.")] double shape = 1) =>
        x.Map(minimum => minimum + spread * Weibull.Sample(random, shape, 1));

    private sealed class SpreadAttribute : ParameterAttribute
    {
        public SpreadAttribute(string summary) : base(summary) => Min = 0;
    }

    private sealed class ShapeAttribute : ParameterAttribute
    {
        // Below this, nearly every gamma draw underflows and the beta sampler retries without end.
        public ShapeAttribute(string summary) : base(summary)
        {
            Min = 0.001;
            Max = 1e6;
        }
    }
}
