using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>SuperCollider's signal smoothers, for a list read as control values <c>dt</c> seconds apart.</summary>
internal static class Smoothers
{
    private const double DefaultSpacing = 0.01;

    [FunctionTable]
    public static IEnumerable<Function> Functions => [.. Lags("lag", 1), .. Lags("lag2", 2), .. Lags("lag3", 3)];

    [Function("list/varlag", "Glides to each new value in a fixed time.", Example = "[0,1,1,1,1] 0.04")]
    public static double[] VarLag(
        [Receiver] double[] list, [Time] double time = 0.1,
        [Parameter("The glide's bend, as in lincurve.")] double curve = 0, [Spacing] double dt = DefaultSpacing)
    {
        var from = list.FirstOrDefault();
        var target = list.FirstOrDefault();
        var steps = 0;
        return Follow(list, (output, input) =>
        {
            if (input != target)
            {
                from = output;
                target = input;
                steps = 0;
            }
            steps++;
            return steps * dt >= time ? target : from + (target - from) * RangeMaps.Bend(steps * dt / time, curve);
        });
    }

    [Function("list/slew", "Limits how fast the values rise and fall.", Example = "[0,1,1,0] 20 50")]
    public static double[] Slew(
        [Receiver] double[] list, [Parameter("The fastest rise, in units a second.", Min = 0)] double up = 1,
        [Parameter("The fastest fall.", Min = 0)] double down = 1, [Spacing] double dt = DefaultSpacing) =>
        Follow(list, (output, input) => RangeMaps.Clip(input, output - down * dt, output + up * dt));

    [Function("list/checkBadValues", "The values, with a code for each: 0 fine, 1 NaN, 2 infinite, 3 denormal.",
        Example = "0 1 1e-320")]
    public static CheckedValues CheckBadValues([Receiver] Numbers list) => new(
        list.Value, list.Map(x => double.IsNaN(x) ? 1.0 : double.IsInfinity(x) ? 2 : double.IsSubnormal(x) ? 3 : 0));

    private static Function[] Lags(string name, int stages) =>
    [
        new($"list/{name}", $"Smooths the values with a lag filter of order {stages}.", "[0,1,1,1] 0.1",
            ([Receiver] double[] list, [Time] double time = 0.1, [Spacing] double dt = DefaultSpacing) =>
                Lag(list, time, time, dt, stages)),
        new($"list/{name}ud", $"As {name}, with one time for rising and one for falling.", "[0,1,1,0] 0.1 0.5",
            ([Receiver] double[] list, [Time] double up = 0.1, [Time] double down = 0.1,
                [Spacing] double dt = DefaultSpacing) => Lag(list, up, down, dt, stages)),
    ];

    /// <summary>Smooths values in stages. Each stage is 60 dB closer to its input after the lag time.</summary>
    private static double[] Lag(double[] values, double up, double down, double dt, int stages) => stages == 0
        ? values
        : Follow(Lag(values, up, down, dt, stages - 1),
            (output, input) => input + (output - input) * Math.Pow(0.001, dt / (input > output ? up : down)));

    private static double[] Follow(double[] values, Func<double, double, double> step)
    {
        var output = values.FirstOrDefault();
        var outputs = new double[values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            output = step(output, values[i]);
            outputs[i] = output;
        }
        return outputs;
    }

    internal sealed record CheckedValues(object Values, object? Codes);

    private sealed class TimeAttribute : ParameterAttribute
    {
        public TimeAttribute() : base("Seconds; 0 lets the values through.") => Min = 0;
    }

    private sealed class SpacingAttribute : ParameterAttribute
    {
        public SpacingAttribute() : base("Seconds from one value to the next.") => Min = 1e-9;
    }
}
