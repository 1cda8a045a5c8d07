using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>A formula of a .tun file's [Functional Tuning]: source * factor / divisor, plus cents, plus Hz.</summary>
internal static partial class TunFormula
{
    public static void Apply(SourceLine formula, int key, double[] hz)
    {
        var terms = Terms(formula);
        if (terms.TryGetValue('!', out var anchor))
        {
            var scale = anchor.Value / hz[key];
            for (var other = 0; other < hz.Length; other++)
                Set(other, hz[other] * scale);
            return;
        }

        // A negative count repeats the formula downwards.
        var count = terms.GetValueOrDefault('~').Value;
        for (var done = 0; done < Math.Max(Math.Abs(count), 1) && key >= 0 && key < hz.Length; done++)
        {
            var ratio = Value('*', 1) / Value('/', 1) * Pitch.CentsToRatio(Value('%', 0));
            Set(key, Value('#', hz[key]) * ratio + Value('+', 0));
            key += Math.Sign(count);
        }

        double Value(char symbol, double otherwise) => !terms.TryGetValue(symbol, out var term) ? otherwise
            : term.Kind == "" ? term.Value
            : HzOf(term.Kind == ">" ? key + term.Value : term.Value);

        double HzOf(double source) => source >= 0 && source < hz.Length
            ? hz[(int)source]
            : throw formula.Error($"{formula.Quoted} refers to key {NumberText.Format(source)}, outside 0 to 127");

        void Set(int target, double value) => hz[target] = Pitch.OrUnmapped(value)
            ?? throw formula.Error($"{formula.Quoted} leaves key {target} without a frequency above 0");
    }

    /// <summary>A term's kind is "=" for the frequency of that key, ">" for that of a key so far away, or "".</summary>
    private static Dictionary<char, (string Kind, double Value)> Terms(SourceLine formula)
    {
        var text = string.Concat(formula.Text.Split(';')[0].Where(c => !char.IsWhiteSpace(c) && c != '"'));
        var terms = new Dictionary<char, (string, double)>();
        var length = 0;
        foreach (Match term in Term().Matches(text))
        {
            terms[term.Value[0]] = (term.Groups[1].Value, PitchText.ToDouble(term.Groups[2].Value));
            length += term.Length;
        }
        return length == text.Length
            ? terms
            : throw formula.Error($"expected a formula such as \"#=0 % 701.955\", not {formula.Quoted}");
    }

    [GeneratedRegex(@"\G[#*/%+~!]([=>]?)(" + PitchText.Number + ")")]
    private static partial Regex Term();
}
