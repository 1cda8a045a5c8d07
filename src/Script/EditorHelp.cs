using System.Text.RegularExpressions;
using Acornima;
using LiveScales.Script.Bindings;
using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Script;

/// <summary>Gives a line editor completion and help for scripts, and tells it whether more is to come.</summary>
internal static partial class EditorHelp
{
    /// <summary>Tells whether code is wrong only in that it stops too soon.</summary>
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

    /// <summary>Finds where the name or address that ends the text begins.</summary>
    public static int WordStart(string text) => LastWord().Match(text).Groups["word"].Index;

    /// <summary>Lists the names or addresses that might be meant at the end of the text.</summary>
    public static IEnumerable<Suggestion> Suggest(
        string text, IEnumerable<Suggestion> addresses, IEnumerable<Suggestion> noteKeys,
        IEnumerable<string>? variables = null)
    {
        var last = LastWord().Match(text).Groups;
        var word = last["word"].Value;
        var candidates = word.StartsWith('/') ? addresses : NamesAt(text, last["owner"], noteKeys, variables ?? []);
        var matches = candidates.Where(each => each.Text.StartsWith(word, StringComparison.OrdinalIgnoreCase)).ToList();
        // A function such as interval_vector is also called intervalVector, and one spelling is enough to offer.
        var names = matches.Select(each => each.Text).ToHashSet();
        return matches.Where(each => !HasCamelCaseTwin(each.Text, names)).DistinctBy(each => each.Text);
    }

    /// <summary>Gives help on a function or a method, or lists the members of an object.</summary>
    public static string Explain(string name)
    {
        name = name.Replace('/', '.').TrimStart('.');
        var found = Array.FindAll(Builtins.All, builtin => builtin.Path == name);
        if (found is [])
            found = Array.FindAll(Builtins.All, builtin => builtin.IsMethod && builtin.Name == name);
        if (found is not [])
            return string.Join("\n", found.Select(HelpOn));

        var members = Builtins.All.Where(builtin => builtin.Owner == name).Select(builtin => builtin.Name).ToList();
        if (members is not [])
            return string.Join(' ', members);

        var known = Builtins.All.Select(builtin => builtin.IsMethod ? builtin.Name : builtin.Path);
        return Spelling.Unknown("name", name, known).Message;
    }

    private static bool HasCamelCaseTwin(string name, HashSet<string> names)
    {
        var camelCase = CatalogueBindings.CamelCase(name);
        return camelCase != name && names.Contains(camelCase);
    }

    private static IEnumerable<Suggestion> NamesAt(
        string text, Group owner, IEnumerable<Suggestion> noteKeys, IEnumerable<string> variables)
    {
        if (owner.Success)
            return MembersOf(owner.Value);
        var globals = Globals().Concat(variables.Select(name => new Suggestion(name, "A variable of yours.")));
        var isInBraces = text.Count(character => character == '{') > text.Count(character => character == '}');
        if (!isInBraces)
            return globals;
        var eventKeys = PatternEvent.OwnKeys.Select(key => new Suggestion(key, "An event's key."));
        return [.. eventKeys, .. noteKeys, .. globals];
    }

    private static IEnumerable<Suggestion> Globals() =>
        from builtin in Builtins.All
        where !builtin.IsMethod
        select builtin.Owner == "" ? SuggestionFor(builtin) : new Suggestion(builtin.Owner, "A family of functions.");

    /// <summary>Lists the members of a family of functions, or every method if the owner is any other value.</summary>
    private static IEnumerable<Suggestion> MembersOf(string owner)
    {
        var members = Array.FindAll(Builtins.All, each => owner != "" && !each.IsMethod && each.Owner == owner);
        return (members is [] ? Builtins.All.Where(each => each.IsMethod) : members).Select(SuggestionFor);
    }

    private static Suggestion SuggestionFor(Builtin builtin) => new(builtin.Name, HelpOn(builtin));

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

    [GeneratedRegex(@"(?<=[""'?])(?<word>/[\w/*-]*)\z|(?:(?<owner>\w*)\.)?(?<word>\w*)\z")]
    private static partial Regex LastWord();
}
