using System.Text;
using System.Text.RegularExpressions;
using LiveScales.Script.Patterns;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Script.Bindings;

/// <summary>Writes the builtins as a TypeScript declaration file, so that editors complete and check patches.</summary>
internal static partial class Declarations
{
    public static string Write(IEnumerable<string> noteParameters)
    {
        var text = new StringBuilder(
            "// The vocabulary of LiveScales patches, as written by `livescales repl --types`.\n");
        var keys = PatternEvent.OwnKeys.Union(noteParameters).Order(StringComparer.Ordinal)
            .Select(key => $"  {key}?: any;\n");
        text.Append("\ninterface Keys {\n").AppendJoin("", keys).Append("  [own: `_${string}`]: any;\n}\n");
        text.Append("\ninterface Rest {}\n");
        foreach (var group in Builtins.All.GroupBy(builtin => (builtin.Owner, builtin.IsMethod)))
        {
            text.Append('\n');
            if (group.Key.Owner == "")
            {
                foreach (var builtin in group)
                    Append(text, builtin, indent: "", builtin.IsProperty ? "declare var " : "declare function ");
            }
            else
            {
                text.Append(Opening(group.Key.Owner, group.Key.IsMethod)).Append(" {\n");
                foreach (var builtin in group)
                    Append(text, builtin, indent: "  ", keywords: "");
                text.Append("}\n");
            }
        }
        return text.ToString();
    }

    /// <summary>
    /// Writes a function's signature. Every parameter is optional, since it can also be given by name in a last
    /// argument.
    /// </summary>
    public static string Signature(Function function, bool isMethod)
    {
        var parameters = function.Parameters.Skip(isMethod ? 1 : 0).Select(Declare);
        return $"({string.Join(", ", parameters)}): any";
    }

    private static void Append(StringBuilder text, Builtin builtin, string indent, string keywords)
    {
        var needsQuotes = builtin.Name == "new" || char.IsDigit(builtin.Name[0]);
        var name = needsQuotes ? $"\"{builtin.Name}\"" : builtin.Name;
        var signature = Default().Replace(builtin.Signature, "?: number");
        text.Append(indent).Append("/** ").Append(builtin.Summary.Replace("*/", "* /")).Append(" */\n");
        text.Append(indent).Append(keywords).Append(name).Append(signature).Append(";\n");
    }

    private static string Declare(Parameter parameter)
    {
        var name = CatalogueBindings.CamelCase(parameter.Name);
        if (parameter.IsRest)
            return $"...{name}: any[]";
        if (Reserved().IsMatch(name))
            name += "_";
        var isPitch = parameter is { About: PitchAttribute, Type.IsNumber: true };
        return $"{name}?: {(isPitch ? "string | " : "")}{TypeOf(parameter.Type)}";
    }

    private static string TypeOf(DataType type) => type switch
    {
        { IsNumber: true } => "number | object",
        { IsText: true } => "string | object",
        _ => "any",
    };

    private static string Opening(string owner, bool isMethod) => (owner, isMethod) switch
    {
        ("Array", true) => "interface Array<T>",
        ("Array", false) => "interface ArrayConstructor",
        ("Definition", true) => "interface Definition extends Pattern",
        ("Math", _) or (_, true) => $"interface {owner}",
        _ => $"declare var {owner}:",
    };

    [GeneratedRegex(@" = [\w.]+")]
    private static partial Regex Default();

    [GeneratedRegex("^(function|default|in|new|class|case|with|do|for|if|switch|var|enum)$")]
    private static partial Regex Reserved();
}
