using System.Globalization;
using System.Text.RegularExpressions;

namespace LiveScales.Release.Tests;

/// <summary>An argument, a function's parameter or a flag's value, kept as text such as `[NAME...]: 0 to 1`.</summary>
/// <param name="Values">Clauses between semicolons. Only limits, choices and defaults count, and no wording.</param>
internal sealed record Parameter(string Name, bool IsOptional, bool Repeats, string Values)
{
    private const string Number = @"-?\d[\d.]*(?:E[-+]?\d+)?";

    private bool IsWhole => Regex.IsMatch(Values, @"^(a |a list of )?whole\b");

    private double Least => NumberAt($"({Number}) to {Number}") ?? NumberAt($"at least ({Number})") ?? double.MinValue;

    private double Greatest =>
        NumberAt($"{Number} to ({Number})") ?? NumberAt($"at most ({Number})(?:;|$)") ?? double.MaxValue;

    private double GreatestCount => NumberAt($"at most ({Number}) of them") ?? double.MaxValue;

    private string? Default => TextAt("(?:^|; )default ([^;]*)");

    private string[]? Choices => TextAt("^one of ([^;]*)")?.Split(", ");

    public static Parameter Parse(string text)
    {
        var parts = text.Split(": ", 2);
        var name = parts[0].Trim('[', ']');
        return new Parameter(
            name.TrimEnd('.'),
            IsOptional: text.StartsWith('['),
            Repeats: name.EndsWith('.'),
            Values: parts.ElementAtOrDefault(1) ?? "");
    }

    /// <summary>Tells whether every use of the pinned parameter is still allowed, and means the same.</summary>
    public bool AcceptsAllOf(Parameter pinned) =>
        Name == pinned.Name
        && (IsOptional || !pinned.IsOptional)
        && (Repeats || !pinned.Repeats)
        && (pinned.IsWhole || !IsWhole)
        && Least <= pinned.Least
        && Greatest >= pinned.Greatest
        && GreatestCount >= pinned.GreatestCount
        && (pinned.Default is null || Default == pinned.Default)
        && (Choices is null || pinned.Choices?.All(Choices.Contains) == true);

    public override string ToString()
    {
        var name = Repeats ? $"{Name}..." : Name;
        var usage = IsOptional ? $"[{name}]" : name;
        return Values.Length == 0 ? usage : $"{usage}: {Values}";
    }

    private string? TextAt(string pattern) =>
        Regex.Match(Values, pattern) is { Success: true } match ? match.Groups[1].Value : null;

    private double? NumberAt(string pattern) =>
        TextAt(pattern) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;
}
