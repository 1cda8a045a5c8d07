using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Functions of one number, applied item by item.</summary>
internal static class UnaryOperators
{
    /// <summary>The table has one row for each operator, and names that mean the same share a row.</summary>
    private static readonly (string Names, string Meaning, Func<double, object?> Apply)[] Table =
    [
        ("neg", "-x", x => -x),
        ("reciprocal", "1/x", x => 1 / x),
        ("abs magnitude magnitudeApx", "x without its sign", x => Math.Abs(x)),
        ("ceil", "x rounded up", x => Math.Ceiling(x)),
        ("floor", "x rounded down", x => Math.Floor(x)),
        ("frac", "x - floor(x)", x => x - Math.Floor(x)),
        ("asInteger asInt", "x rounded towards zero", x => Math.Truncate(x)),
        ("sign", "-1, 0 or 1", x => x > 0 ? 1 : x < 0 ? -1 : x),
        ("squared", "x²", x => x * x),
        ("cubed", "x³", x => x * x * x),
        ("sqrt", "the square root", x => Math.Sqrt(x)),
        ("exp", "e to the x", x => Math.Exp(x)),
        ("log", "the natural logarithm", x => Math.Log(x)),
        ("log2", "the logarithm to base 2", x => Math.Log2(x)),
        ("log10", "the logarithm to base 10", x => Math.Log10(x)),
        ("sin", "the sine", x => Math.Sin(x)),
        ("cos", "the cosine", x => Math.Cos(x)),
        ("tan", "the tangent", x => Math.Tan(x)),
        ("asin", "the arcsine", x => Math.Asin(x)),
        ("acos", "the arccosine", x => Math.Acos(x)),
        ("atan", "the arctangent", x => Math.Atan(x)),
        ("sinh", "the hyperbolic sine", x => Math.Sinh(x)),
        ("cosh", "the hyperbolic cosine", x => Math.Cosh(x)),
        ("tanh", "the hyperbolic tangent", x => Math.Tanh(x)),
        ("even", "whether its whole part is even", x => double.IsEvenInteger(Math.Truncate(x))),
        ("odd", "whether its whole part is odd", x => double.IsOddInteger(Math.Truncate(x))),
        ("isPositive", "whether x >= 0", x => x >= 0),
        ("isNegative", "whether x < 0", x => x < 0),
        ("isStrictlyPositive", "whether x > 0", x => x > 0),
        ("bitNot", "its bits inverted, -x - 1", x => -Math.Truncate(x) - 1),
        ("midicps", "a MIDI note number as Hz", x => 440 * Math.Pow(2, (x - 69) / 12)),
        ("cpsmidi", "Hz as a MIDI note number", x => 69 + 12 * Math.Log2(x / 440)),
        ("midiratio", "semitones as a ratio", x => Math.Pow(2, x / 12)),
        ("ratiomidi", "a ratio as semitones", x => 12 * Math.Log2(x)),
        ("dbamp", "decibels as a gain", x => Math.Pow(10, x / 20)),
        ("ampdb", "a gain as decibels", x => 20 * Math.Log10(x)),
        ("octcps", "decimal octaves as Hz, 4.75 being 440", x => 440 * Math.Pow(2, x - 4.75)),
        ("cpsoct", "Hz as decimal octaves", x => 4.75 + Math.Log2(x / 440)),
        ("distort", "x / (1 + abs(x))", x => x / (1 + Math.Abs(x))),
        ("softclip", "x up to ±0.5, then bent towards ±1", x => Math.Abs(x) <= 0.5 ? x : (Math.Abs(x) - 0.25) / x),
        ("asFloat real rho", "x itself", x => x),
        ("imag theta", "0, as for any real number", _ => 0.0),
        ("angle phase", "π below zero, else 0", x => x < 0 ? Math.PI : 0),
    ];

    private static readonly Dictionary<string, (string Meaning, Func<double, object?> Apply)> ByName = Table
        .SelectMany(row => row.Names.Split(' '), (row, name) => (name, (row.Meaning, row.Apply))).ToDictionary();

    [FunctionTable]
    public static IEnumerable<Function> Functions => ByName.Select(row => new Function(
        $"list/{row.Key}", $"For each number x: {row.Value.Meaning}.", "0.25 0.5 1",
        ([Receiver] Numbers list) => list.Map(row.Value.Apply)));

    [Function("list/performUnaryOp", "Applies the named operator to each number.", Example = "[1,2,3] neg")]
    public static object? Perform([Receiver] Numbers list, [Parameter("The operator's name.")] string op) =>
        list.Map(ByName.TryGetValue(op, out var row) ? row.Apply : throw Spelling.Unknown("operator", op, ByName.Keys));
}
