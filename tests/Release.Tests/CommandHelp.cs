using System.Text.RegularExpressions;

namespace LiveScales.Release.Tests;

/// <summary>Reads the signatures of commands and their flags from `--help`.</summary>
internal static class CommandHelp
{
    public static IEnumerable<Signature> Commands()
    {
        var help = Executable.Run("--help");
        var signatures = FlagsOf("livescales", help).ToList();
        foreach (var command in LinesUnder("Commands:", help).Select(line => line.Split(' ', ',')[0]))
        {
            var commandHelp = Executable.Run(command, "--help");
            signatures.Add(new Signature(command, [.. ArgumentsOf(commandHelp)]));
            signatures.AddRange(FlagsOf(command, commandHelp));
        }
        return signatures;
    }

    private static IEnumerable<string> LinesUnder(string heading, string[] help) => help
        .SkipWhile(line => line != heading)
        .Skip(1)
        .TakeWhile(line => line.Length > 0)
        .Select(line => line.Trim());

    /// <summary>Nobody types the name of a command's argument, so only its place and form are pinned.</summary>
    private static IEnumerable<Parameter> ArgumentsOf(string[] help) =>
        Regex.Matches(LinesUnder("Usage:", help).First(), @"(\[)?<[^>]+>(\.\.\.)?")
            .Select(match => new Parameter("argument", match.Groups[1].Success, match.Groups[2].Success, ""));

    private static IEnumerable<Signature> FlagsOf(string command, string[] help)
    {
        foreach (var line in LinesUnder("Options:", help).Where(line => line.StartsWith('-')))
        {
            var usage = line.Split("  ")[0];
            var value = Regex.Match(usage, "<(.*)>");
            var parameter = new Parameter(
                value.Success ? "value" : "switch",
                IsOptional: !usage.Contains("(REQUIRED)"),
                Repeats: false,
                string.Join("; ", ClausesOf(value.Groups[1].Value, line)));
            foreach (Match alias in Regex.Matches(usage, @"(?<=^|, )-[-\w?]+"))
                yield return new Signature($"{command} {alias.Value}", [parameter]);
        }
    }

    private static IEnumerable<string> ClausesOf(string value, string line)
    {
        var choices = value.Split('|').Where(word => !word.Any(char.IsUpper)).ToList();
        if (value.Contains('|') && choices.Count > 0)
            yield return $"one of {string.Join(", ", choices)}";
        if (Regex.Match(line, @"\[default: (.*)\]$") is { Success: true } match)
            yield return $"default {match.Groups[1].Value}";
    }
}
