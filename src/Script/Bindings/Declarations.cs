using System.Text;
using System.Text.RegularExpressions;
using LiveScales.Script.Patterns;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Script.Bindings;

/// <summary>The vocabulary as a TypeScript declaration file, so that editors complete and check patches.</summary>
internal static partial class Declarations
{
    public static string Write(IEnumerable<string> noteParameters)
    {
        var text = new StringBuilder(
            "// The vocabulary of LiveScales patches, as written by `livescales repl --types`.\n");
        var keys = Event.OwnKeys.Union(noteParameters).Order(StringComparer.Ordinal).Select(key => $"  {key}?: any;\n");
        text.Append("\ninterface Keys {\n").AppendJoin("", keys).Append("  [own: `_${string}`]: any;\n}\n");
        text.Append("\ninterface Rest {}\n");
        foreach (var group in Builtins.All.GroupBy(builtin => (builtin.Owner, builtin.IsMethod)))
        {
            var isGlobal = group.Key.Owner == "";
            text.Append('\n').Append(isGlobal ? "" : Opening(group.Key.Owner, group.Key.IsMethod) + " {\n");
            foreach (var builtin in group)
            {
                var start = isGlobal ? (builtin.IsProperty ? "declare var " : "declare function ") : "  ";
                var name = builtin.Name == "new" || char.IsDigit(builtin.Name[0])
                    ? $"\"{builtin.Name}\"" : builtin.Name;
                text.Append(isGlobal ? "" : "  ").Append("/** ").Append(builtin.Summary.Replace("*/", "* /"))
                    .Append(" */\n");
                text.Append(start).Append(name).Append(Default().Replace(builtin.Signature, "?: number")).Append(";\n");
            }
            text.Append(isGlobal ? "" : "}\n");
        }
        return text.ToString();
    }

    /// <summary>Every parameter is optional, since it can also be given by name in a last argument.</summary>
    public static string Signature(Function function, bool isMethod)
    {
        var parameters = function.Parameters.Skip(isMethod ? 1 : 0).Select(parameter =>
            CatalogueBindings.CamelCase(parameter.Name) is var name && parameter.IsRest
                ? $"...{name}: any[]"
                : $"{(Reserved().IsMatch(name) ? name + "_" : name)}?: {TypeOf(parameter.Type)}");
        return $"({string.Join(", ", parameters)}): any";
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
