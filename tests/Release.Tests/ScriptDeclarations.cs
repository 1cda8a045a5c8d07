using System.Text.RegularExpressions;

namespace LiveScales.Release.Tests;

/// <summary>Reads the names that scripts can use from `repl --types`.</summary>
internal static class ScriptDeclarations
{
    /// <summary>
    /// Gives globals as `send()`, their members as `clock.tempo`, and members of a type as `Pattern#play()`.
    /// </summary>
    public static IEnumerable<string> Names()
    {
        var names = new List<string>();
        var owner = "";
        foreach (var line in Executable.Run("repl", "--types"))
        {
            if (Regex.Match(line, @"^declare (?:function|var|const|let) (\w+)(\()?") is { Success: true } global)
            {
                names.Add(NameOf(global));
                owner = $"{global.Groups[1].Value}.";
            }
            else if (Regex.Match(line, @"^interface (\w+)") is { Success: true } type)
            {
                owner = $"{type.Groups[1].Value}#";
            }
            else if (Regex.Match(line, @"^  (?:readonly )?""?(\w+)""?\??(?:(\()|:)") is { Success: true } member)
            {
                names.Add(owner + NameOf(member));
            }
        }
        return names.Distinct();
    }

    private static string NameOf(Match match) => match.Groups[1].Value + (match.Groups[2].Success ? "()" : "");
}
