using System.Text.RegularExpressions;

namespace LiveScales.Release.Tests;

/// <summary>Reads signatures from the pages that `livescales reference` writes. Columns are found by heading.</summary>
internal static class ReferencePages
{
    private static readonly Lazy<List<Section>> Sections = new(ReadSections);

    public static IEnumerable<Signature> Addresses() =>
        Sections.Value.Where(section => section.Heading.StartsWith('/')).Select(AddressOf);

    public static IEnumerable<Signature> Functions() => Sections.Value
        .Where(section => Regex.IsMatch(section.Heading, @"^\w+/\w+$"))
        .Select(section => new Signature(section.Heading, [.. section.RowsWith("Parameter").Select(ParameterOf)]));

    public static IEnumerable<Signature> NoteParameters() => Sections.Value
        .SelectMany(section => section.RowsWith("Name", "Range", "Default"))
        .Select(row => new Signature(row["Name"], [NoteValueOf(row)]));

    private static Signature AddressOf(Section section)
    {
        var usage = section.Lines.First(line => line.StartsWith($"`{section.Heading}", StringComparison.Ordinal));
        var position = section.Heading.Length + 1;
        var arguments = new List<Parameter>();
        foreach (var row in section.RowsWith("Argument"))
        {
            var name = row["Argument"];
            var start = usage.IndexOf(name, position, StringComparison.Ordinal);
            Assert.True(start > 0, $"{usage} does not show its argument {name}.");
            position = start + name.Length;
            var isChoice = Regex.IsMatch(row["Values"], "^[a-z]+(, [a-z]+)*(;|$)") && row["Values"] != "whole";
            arguments.Add(new Parameter(
                name,
                IsOptional: usage[start - 1] == '[',
                Repeats: usage[position] == '.',
                Values: isChoice ? $"one of {row["Values"]}" : row["Values"]));
        }
        return new Signature(section.Heading, [.. arguments]);
    }

    private static Parameter ParameterOf(Dictionary<string, string> row)
    {
        var isOptional = Regex.IsMatch(row["Values"], "; (optional|default |a server supplies)");
        return new Parameter(row["Parameter"], isOptional, Repeats: false, row["Values"]);
    }

    private static Parameter NoteValueOf(Dictionary<string, string> row)
    {
        var values = $"{row["Range"]}; default {row["Default"]}".TrimStart(';', ' ');
        return new Parameter("value", IsOptional: false, Repeats: false, values);
    }

    private static List<Section> ReadSections()
    {
        using var scratch = new Scratch();
        Executable.Run("reference", scratch.Folder);
        var pages = Directory.GetFiles(scratch.Folder, "*.md", SearchOption.AllDirectories).Order();
        var sections = new List<Section> { new("", []) };
        foreach (var line in pages.SelectMany(File.ReadLines))
        {
            if (line.StartsWith('#'))
                sections.Add(new Section(line.TrimStart('#', ' '), []));
            else
                sections[^1].Lines.Add(line);
        }
        return sections;
    }

    private sealed record Section(string Heading, List<string> Lines)
    {
        /// <summary>Gives the rows of the tables that have these columns, each as its cells by heading.</summary>
        public IEnumerable<Dictionary<string, string>> RowsWith(params string[] columns)
        {
            string[]? headings = null;
            foreach (var line in Lines)
            {
                if (!line.StartsWith('|'))
                    headings = null;
                else if (headings is null)
                    headings = CellsOf(line);
                else if (columns.All(headings.Contains) && !Regex.IsMatch(line, "^[-|: ]+$"))
                    yield return headings.Zip(CellsOf(line)).ToDictionary();
            }
        }

        private static string[] CellsOf(string line) =>
            [.. Regex.Split(line, @"(?<!\\)\|")[1..^1].Select(cell => cell.Replace("`", "").Trim())];
    }
}
