using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Keeping numbers within a range, and mapping one range to another. Every bound may be a list.</summary>
internal static class RangeMaps
{
    /// <summary>Which ends of the input range hold a value back.</summary>
    internal enum Clamping { Minmax, Min, Max, None }

    private delegate double Curve(double x, double low, double high);

    [FunctionTable]
    public static IEnumerable<Function> Functions =>
    [
        Confining("clip", "Clamps each number to a range.", Clip),
        Confining("wrap", "Wraps each number into a range, never giving its top.", Wrap),
        Confining("fold", "Reflects each number into a range.", Fold),
        Mapping("linlin", "a linear range to a linear one", LinearPosition, Linear),
        Mapping("linexp", "a linear range to an exponential one", LinearPosition, Geometric),
        Mapping("explin", "an exponential range to a linear one", GeometricPosition, Linear),
        Mapping("expexp", "an exponential range to an exponential one", GeometricPosition, Geometric),
        Bending("lincurve", "a linear range to a curved one", Bend),
        Bending("curvelin", "a curved range to a linear one", Straighten),
    ];

    public static double Clip(double x, double low, double high) => x < low ? low : x > high ? high : x;

    public static double Wrap(double x, double low, double high)
    {
        var span = high - low;
        // Adding the span to a tiny negative remainder can round up to the top, hence the second remainder.
        return span == 0 ? low : x >= low && x < high ? x : low + ((x - low) % span + span) % span;
    }

    public static double Fold(double x, double low, double high)
    {
        var unfolded = Wrap(x, low, 2 * high - low);
        return unfolded > high ? 2 * high - unfolded : unfolded;
    }

    /// <summary>Bends a position from 0 to 1: a negative curve rises early, a positive one late.</summary>
    public static double Bend(double position, double curve) =>
        Math.Abs(curve) < 0.001 ? position : (1 - Math.Exp(curve * position)) / (1 - Math.Exp(curve));

    [Function("list/prune", "Clamps each number at one or both ends of a range.", Example = "[-1,0.5,2] 0 1 min")]
    public static object? Prune(
        [Receiver] Numbers list, [Low] Numbers lo, [High] Numbers hi, [Mode] Clamping mode = Clamping.Minmax) =>
        Numbers.Combine(x => Clamped(x[0], x[1], x[2], x[1], x[2], mode) ?? x[0], list, lo, hi);

    [Function("list/blend", "Goes part of the way from each number to another.", Example = "[1,2,3] [3,6,9] 0.5")]
    public static object? Blend(
        [Receiver] Numbers list, [Parameter("The far end.")] Numbers other,
        [Parameter("How far: 0.5 if left out, and not clamped.")] Numbers? t = null) =>
        Numbers.Combine(x => Linear(x[2], x[0], x[1]), list, other, t ?? 0.5);

    [Function("list/range", "Maps -1..1 linearly to a range, 0..1 if left out.", Example = "[-1,0,1] 100 200")]
    public static object? Range([Receiver] Numbers list, [Low] Numbers? lo = null, [High] Numbers? hi = null) =>
        Numbers.Combine(x => Linear((x[0] + 1) / 2, x[1], x[2]), list, lo ?? 0, hi ?? 1);

    [Function("list/exprange", "Maps -1..1 geometrically to a range, 0.01..1 if left out.",
        Example = "[-1,0,1] 100 400")]
    public static object? ExpRange([Receiver] Numbers list, [Low] Numbers? lo = null, [High] Numbers? hi = null) =>
        Numbers.Combine(x => Geometric((x[0] + 1) / 2, x[1], x[2]), list, lo ?? 0.01, hi ?? 1);

    [Function("list/unipolar", "Maps -1..1 to 0..hi, 0..1 if left out.", Example = "[-1,0,1] 2")]
    public static object? Unipolar([Receiver] Numbers list, [High] Numbers? hi = null) => Range(list, 0, hi);

    [Function("list/bipolar", "Maps -1..1 to -hi..hi.", Example = "[-1,0,1] 2")]
    public static object? Bipolar([Receiver] Numbers list, [High] Numbers? hi = null) =>
        Numbers.Combine(x => x[0] * x[1], list, hi ?? 1);

    private static Function Confining(string name, string summary, Curve confine) => new(
        $"list/{name}", summary, "[-1,0.5,2.25] 0 1",
        ([Receiver] Numbers list, [Low] Numbers lo, [High] Numbers hi) =>
            Numbers.Combine(x => confine(x[0], x[1], x[2]), list, lo, hi));

    private static Function Mapping(string name, string what, Curve position, Curve output) => new(
        $"list/{name}", $"Maps {what}.", "[1,2,4] 1 4 100 400",
        ([Receiver] Numbers list, [Low] Numbers inLo, [High] Numbers inHi, [Low] Numbers outLo, [High] Numbers outHi,
            [Mode] Clamping mode = Clamping.Minmax) => Numbers.Combine(
            x => Clamped(x[0], x[1], x[2], x[3], x[4], mode) ?? output(position(x[0], x[1], x[2]), x[3], x[4]),
            list, inLo, inHi, outLo, outHi));

    private static Function Bending(string name, string what, Func<double, double, double> bend) => new(
        $"list/{name}", $"Maps {what}; both are 0..1 if left out.", "[0,0.5,1] 0 1 100 200 -4",
        ([Receiver] Numbers list, [Low] Numbers? inLo = null, [High] Numbers? inHi = null, [Low] Numbers? outLo = null,
            [High] Numbers? outHi = null, [Parameter("0 is straight; -4 if left out.")] Numbers? curve = null,
            [Mode] Clamping mode = Clamping.Minmax) => Numbers.Combine(
            x => Clamped(x[0], x[1], x[2], x[3], x[4], mode)
                ?? Linear(bend(LinearPosition(x[0], x[1], x[2]), x[5]), x[3], x[4]),
            list, inLo ?? 0, inHi ?? 1, outLo ?? 0, outHi ?? 1, curve ?? -4));

    /// <summary>The output's end when the input is at or past a clamped end, else null.</summary>
    private static double? Clamped(
        double x, double inLow, double inHigh, double outLow, double outHigh, Clamping mode) =>
        x <= inLow && mode is Clamping.Minmax or Clamping.Min ? outLow
        : x >= inHigh && mode is Clamping.Minmax or Clamping.Max ? outHigh : null;

    private static double Straighten(double position, double curve) =>
        Math.Abs(curve) < 0.001 ? position : Math.Log(1 - position * (1 - Math.Exp(curve))) / curve;

    private static double LinearPosition(double x, double low, double high) => (x - low) / (high - low);

    private static double GeometricPosition(double x, double low, double high) => Math.Log(x / low, high / low);

    private static double Linear(double position, double low, double high) => low + position * (high - low);

    private static double Geometric(double position, double low, double high) => low * Math.Pow(high / low, position);

    private sealed class LowAttribute() : ParameterAttribute("The bottom of the range.");

    private sealed class HighAttribute() : ParameterAttribute("The top of the range.");

    private sealed class ModeAttribute() : ParameterAttribute("Which ends clamp.");
}
