using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lists;

namespace LiveScales.Theory.Chance;

/// <summary>SuperCollider's random numbers. Given a list, each draws once for every item.</summary>
internal static class Draws
{
    [Function("random/rand", "A uniform number from 0 up to, but not including, x.", Example = "10")]
    public static object? Rand(Random random, [Limit] Numbers x, [Whole] bool whole = false) =>
        x.Map(limit => Below(random, limit, whole));

    [Function("random/rand2", "A uniform number from -x to x.", Example = "1")]
    public static object? Rand2(Random random, [Limit] Numbers x, [Whole] bool whole = false) =>
        x.Map(limit => Between(random, -limit, limit, whole));

    [Function("random/rrand", "A uniform number from a to b.", Example = "1 b 6 whole true")]
    public static object? RangeRand(
        Random random, [OneEnd] Numbers a, [OtherEnd] Numbers b, [Whole] bool whole = false) =>
        Numbers.Combine(x => Between(random, x[0], x[1], whole), a, b);

    [Function("random/linrand", "A number from 0 to x, densest at 0.", Example = "10")]
    public static object? LinRand(Random random, [Limit] Numbers x, [Whole] bool whole = false) =>
        x.Map(limit => Sloping(random, limit, whole));

    [Function("random/bilinrand", "A number from -x to x, densest at 0.", Example = "10")]
    public static object? BilinRand(Random random, [Limit] Numbers x, [Whole] bool whole = false) =>
        x.Map(limit => Below(random, limit, whole) - Below(random, limit, whole));

    [Function("random/sum3rand", "A number from -x to x, on a rough bell curve.", Example = "10")]
    public static object? Sum3Rand(Random random, [Limit] Numbers x) =>
        x.Map(limit => 2 * limit / 3 * (random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5));

    [Function("random/exprand", "A number from a to b, with every octave equally likely.", Example = "100 b 800")]
    public static object? ExpRand(Random random, [OneEnd] Numbers a, [OtherEnd] Numbers b) =>
        Numbers.Combine(x => Exponential(random, x[0], x[1]), a, b);

    [Function("random/coin", "True, with a given chance.", Example = "0.5")]
    public static object? Coin(Random random, [Receiver("The chance, from 0 to 1.")] Numbers p) =>
        p.Map(chance => random.NextDouble() < chance);

    [Function("list/rand", "A list of uniform numbers from lo to hi.", Example = "8 1 100")]
    public static List<object?> RandList(
        Random random, [Size] int size, [RangeEnd] double lo, [OtherEnd] double hi, [Whole] bool whole = false) =>
        Items.Make(size, _ => Between(random, lo, hi, whole));

    [Function("list/rand2", "A list of uniform numbers from -x to x.", Example = "8 100")]
    public static List<object?> Rand2List(
        Random random, [Size] int size, [Parameter("The limit.")] double x, [Whole] bool whole = false) =>
        RandList(random, size, -x, x, whole);

    [Function("list/linrand", "A list of numbers from lo to hi, densest at lo.", Example = "8 1 100")]
    public static List<object?> LinRandList(
        Random random, [Size] int size, [RangeEnd] double lo, [OtherEnd] double hi, [Whole] bool whole = false) =>
        Items.Make(size, _ => lo + Sloping(random, hi - lo, whole));

    [Function("list/exprand", "A list of numbers from lo to hi, with every octave equally likely.",
        Example = "8 1 100")]
    public static List<object?> ExpRandList(
        Random random, [Size] int size, [RangeEnd] double lo, [OtherEnd] double hi) =>
        Items.Make(size, _ => Exponential(random, lo, hi));

    public static double Sloping(Random random, double limit, bool whole) =>
        double.MinMagnitude(Below(random, limit, whole), Below(random, limit, whole));

    private static double Below(Random random, double limit, bool whole) =>
        whole ? Math.Truncate(Math.Truncate(limit) * random.NextDouble()) : limit * random.NextDouble();

    public static double Between(Random random, double a, double b, bool whole)
    {
        if (!whole)
            return a + Below(random, b - a, whole);
        var low = Math.Ceiling(Math.Min(a, b));
        var high = Math.Floor(Math.Max(a, b));
        return low <= high ? low + Below(random, high - low + 1, whole)
            : throw new InputException("whole: there is no whole number in that range");
    }

    public static double Exponential(Random random, double a, double b) => b / a is > 0 and < double.PositiveInfinity
        ? a * Math.Pow(b / a, random.NextDouble())
        : throw new InputException("both ends of an exponential range must have the same sign, and not be 0");

    private sealed class LimitAttribute() : ReceiverAttribute("The limit, or a list of them.");

    private sealed class OneEndAttribute() : ReceiverAttribute("One end of the range, or a list of them.");

    private sealed class RangeEndAttribute() : ParameterAttribute("One end of the range.");

    private sealed class OtherEndAttribute() : ParameterAttribute("The other end.");

    private sealed class WholeAttribute() : ParameterAttribute("Draws whole numbers only.");
}
