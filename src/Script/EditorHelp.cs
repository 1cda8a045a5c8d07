using System.Text.RegularExpressions;
using Acornima;
using LiveScales.Script.Bindings;
using LiveScales.Script.Patterns;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Script;

internal sealed record Suggestion(string Text, string Help);

/// <summary>What a line editor needs to know about scripts: completion, help, and whether more is to come.</summary>
internal static partial class EditorHelp
{
    /// <summary>True if the code is wrong only in that it stops too soon.</summary>
    public static bool IsUnfinished(string code)
    {
        try
        {
            new Parser().ParseScript(code);
            return false;
        }
        catch (ParseErrorException error)
        {
            return error.Error.Code is "UnexpectedEOS" or "UnterminatedTemplate" or "UnterminatedComment"
                || error.Error.Index >= code.TrimEnd().Length;
        }
    }

    /// <summary>Where the name or address that ends the text begins.</summary>
    public static int WordStart(string text) => LastWord().Match(text).Groups["word"].Index;

    /// <summary>What might be meant at the end of the text.</summary>
    public static IEnumerable<Suggestion> Suggest(
        string text, IEnumerable<Suggestion> addresses, IEnumerable<Suggestion> noteKeys)
    {
        var last = LastWord().Match(text).Groups;
        var word = last["word"].Value;
        var candidates = word.StartsWith('/') ? addresses
            : last["owner"].Success ? MembersOf(last["owner"].Value)
            : text.Count(character => character == '{') > text.Count(character => character == '}')
                ? [.. Event.OwnKeys.Select(key => new Suggestion(key, "An event's key.")), .. noteKeys, .. Globals()]
                : Globals();
        return candidates.Where(each => each.Text.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(each => each.Text);
    }

    /// <summary>Help on a function, a method, or an object with all its members.</summary>
    public static string Explain(string name)
    {
        name = name.Replace('/', '.').TrimStart('.');
        var found = Array.FindAll(Builtins.All, builtin => builtin.Path == name) is [_, ..] exact
            ? exact : Array.FindAll(Builtins.All, builtin => builtin.IsMethod && builtin.Name == name);
        var members = Builtins.All.Where(builtin => builtin.Owner == name).Select(builtin => builtin.Name).ToList();
        return found is not [] ? string.Join("\n", found.Select(HelpOn))
            : members is not [] ? string.Join(' ', members)
            : Spelling.Unknown("name", name,
                Builtins.All.Select(builtin => builtin.IsMethod ? builtin.Name : builtin.Path)).Message;
    }

    private static IEnumerable<Suggestion> Globals() =>
        from builtin in Builtins.All
        where !builtin.IsMethod
        select builtin.Owner == "" ? Offer(builtin) : new Suggestion(builtin.Owner, "A family of functions.");

    /// <summary>The type of any other value is not known, so every method is offered.</summary>
    private static IEnumerable<Suggestion> MembersOf(string owner)
    {
        var members = Array.FindAll(Builtins.All, each => owner != "" && !each.IsMethod && each.Owner == owner);
        return (members is [] ? Builtins.All.Where(each => each.IsMethod) : members).Select(Offer);
    }

    private static Suggestion Offer(Builtin builtin) => new(builtin.Name, HelpOn(builtin));

    private static string HelpOn(Builtin builtin)
    {
        var path = builtin.Path.Replace('#', '.');
        if (builtin.Source is not { } function)
            return $"{path}{builtin.Signature}\n  {builtin.Summary}";
        var parameters = function.Parameters.Skip(builtin.IsMethod ? 1 : 0).ToList();
        var meanings = parameters.Select(each => $"\n  {CatalogueBindings.CamelCase(each.Name)}: {each.About.Summary}");
        return $"{path}({string.Join(", ", parameters.Select(Usage))})\n  {builtin.Summary}{string.Concat(meanings)}";
    }

    private static string Usage(Parameter parameter) => CatalogueBindings.CamelCase(parameter.Name) + parameter switch
    {
        { IsRest: true } => "...",
        { Default: { } value } => $" = {Json.Write(value)}",
        _ => parameter.IsOptional ? "?" : "",
    };

    [GeneratedRegex(@"(?<=[""'?])(?<word>/[\w/]*)\z|(?:(?<owner>\w*)\.)?(?<word>\w*)\z")]
    private static partial Regex LastWord();
}
