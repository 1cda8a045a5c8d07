using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Functions of two numbers, applied item by item.</summary>
internal static class BinaryOperators
{
    private static readonly Operator[] Table =
    [
        new("plus", "a + b", (a, b) => a + b, Sign: "+"),
        new("minus", "a - b", (a, b) => a - b, Sign: "-"),
        new("times", "a × b", (a, b) => a * b, Sign: "*"),
        new("divide", "a / b", (a, b) => a / b, Sign: "/"),
        new("div", "a / b rounded down", (a, b) => Math.Floor(a / b)),
        new("mod", "the remainder, with the sign of b", (a, b) => a - b * Math.Floor(a / b), Sign: "%"),
        new("pow", "a to the power b", (a, b) => Math.Pow(a, b), Sign: "**"),
        new("min", "the lesser", (a, b) => Math.Min(a, b)),
        new("max", "the greater", (a, b) => Math.Max(a, b), Default: 0),
        new("lt", "whether a < b", (a, b) => a < b, Sign: "<"),
        new("le", "whether a <= b", (a, b) => a <= b, Sign: "<="),
        new("gt", "whether a > b", (a, b) => a > b, Sign: ">"),
        new("ge", "whether a >= b", (a, b) => a >= b, Sign: ">="),
        new("atan2", "the angle of the point (b, a)", (a, b) => Math.Atan2(a, b)),
        new("hypot", "the length of (a, b)", (a, b) => double.Hypot(a, b)),
        new("gcd", "the greatest common divisor", (a, b) => Gcd(a, b)),
        new("lcm", "the least common multiple", (a, b) => a * b == 0 ? 0 : Math.Abs(a / Gcd(a, b) * b)),
        new("round", "the nearest multiple of b", (a, b) => b == 0 ? a : b * Math.Floor(a / b + 0.5), Default: 1),
        new("trunc", "a rounded down to a multiple of b", (a, b) => b == 0 ? a : b * Math.Floor(a / b), Default: 1),
        new("bitAnd", "the bits in both", (a, b) => (double)(Bits(a) & Bits(b)), Sign: "&"),
        new("bitOr", "the bits in either", (a, b) => (double)(Bits(a) | Bits(b)), Sign: "|"),
        new("bitXor", "the bits in only one", (a, b) => (double)(Bits(a) ^ Bits(b))),
        new("rightShift", "a shifted right by b bits", (a, b) => Shift(Bits(a), b), Sign: ">>"),
        new("unsignedRightShift", "a shifted right, filled with zeros", (a, b) => Shift((uint)Bits(a), b), Sign: "+>>"),
        new("ring1", "ab + a", (a, b) => a * b + a),
        new("ring2", "ab + a + b", (a, b) => a * b + a + b),
        new("ring3", "a²b", (a, b) => a * a * b),
        new("ring4", "a²b - ab²", (a, b) => a * a * b - a * b * b),
        new("difsqr", "a² - b²", (a, b) => a * a - b * b),
        new("sumsqr", "a² + b²", (a, b) => a * a + b * b),
        new("sqrdif", "(a - b)²", (a, b) => (a - b) * (a - b)),
        new("absdif", "the distance between them", (a, b) => Math.Abs(a - b)),
        new("amclip", "ab if b > 0, else 0", (a, b) => b > 0 ? a * b : 0),
        new("scaleneg", "ab if a < 0, else a", (a, b) => a < 0 ? a * b : a),
        new("clip2", "a clamped to ±b", (a, b) => RangeMaps.Clip(a, -b, b), Default: 1),
        new("excess", "what clip2 cuts off", (a, b) => a - RangeMaps.Clip(a, -b, b), Default: 1),
        new("firstArg", "a alone", (a, _) => a, Sign: "<!"),
    ];

    [FunctionTable]
    public static IEnumerable<Function> Functions => Table.Select(row => new Function(
        $"list/{row.Name}",
        $"For each a in the list and b in the operand: {row.Meaning}"
            + (row.Default is { } b ? $"; b is {NumberText.Format(b)} if left out." : "."),
        "[4,6,7] 2",
        row.Default is { } fallback
            ? (Delegate)(([Receiver] Numbers list, [Operand] Numbers? b = null) => row.Across(list, b ?? fallback))
            : ([Receiver] Numbers list, [Operand] Numbers b) => row.Across(list, b)));

    [Function("list/performBinaryOp", "Applies the named operator to the list and an operand.",
        Example = "[1,2,3] times 10")]
    public static object? Perform(
        [Receiver] object? list, [Parameter("The operator's name or sign.")] string op, [Operand] object? b) =>
        Named(op)(list, b);

    [Function("list/reduce", "Folds the items from the left with an operator or a function.",
        Example = "[3,4,5,6] lcm")]
    public static object? Reduce(
        [Receiver] List<object?> list, [Parameter("An operator's name or sign, or f(sum, item).")] object? op)
    {
        var work = 0.0;
        var function = op as Callback ?? Named(Items.Text(op));
        return list.Count == 0 ? null : list.Aggregate((sum, item) =>
        {
            if (sum is List<object?> items && op is string)
                work += 200.0 * items.Count;
            Workload.RequireSteps(work);
            return function(sum, item);
        });
    }

    private static Callback Named(string op)
    {
        if (op is "++" or "concat")
        {
            return x => x[0] is string text && x[1] is string more
                ? text + more : Editing.Concat(Items.Of(x[0]), x[1]);
        }
        var row = Array.Find(Table, row => row.Name == op || row.Sign == op)
            ?? throw Spelling.Unknown("operator", op, Table.Select(row => row.Name));
        return x => row.Across(Numbers.FromData(x[0]!), Numbers.FromData(x[1]!));
    }

    private static int Bits(double number) => unchecked((int)(long)(number % 4294967296.0));

    private static double Shift(long bits, double places) =>
        places >= 0 ? bits >> (int)Math.Min(places, 63) : unchecked((int)(bits << (int)Math.Min(-places, 32)));

    private static double Gcd(double a, double b) => Math.Abs(b) > 0 ? Gcd(b, a % b) : Math.Abs(a + b);

    private sealed record Operator(
        string Name, string Meaning, Func<double, double, object?> Apply, string? Sign = null, double? Default = null)
    {
        public object? Across(Numbers a, Numbers b) => Numbers.Combine(x => Apply(x[0], x[1]), a, b);
    }

    private sealed class OperandAttribute() : ParameterAttribute("A number, or a list that cycles.");
}
