using LiveScales.Architecture.Tests.Model;

namespace LiveScales.Architecture.Tests;

/// <summary>The folders of a project form layers, so that each can be read knowing only those below it.</summary>
[Collection(Solution.Collection)]
public class FolderTests
{
    /// <summary>
    /// This folder is counted as part of its parent. Its readers make the public types of Tunings, whose public
    /// functions call those readers, and a public type cannot change its namespace.
    /// </summary>
    private const string TuningFilesFolder = "LiveScales.Theory.Tunings.Files";

    [Fact]
    public void No_folders_form_a_cycle() => Violations.AssertNone(Solution.Projects.SelectMany(CyclesIn));

    [Fact]
    public void A_cycle_through_a_type_argument_and_a_lambda_is_caught_with_its_types()
    {
        var cycle = Assert.Single(CyclesIn(Solution.Offenders("Cycle")));
        Assert.Contains("Lower -> Upper: LowerType uses UpperType", cycle);
        Assert.Contains("Upper -> Lower: UpperType uses LowerType", cycle);
    }

    [Fact]
    public void Each_namespace_is_its_folder() =>
        Violations.AssertNone(Solution.Projects.SelectMany(MisplacedFilesIn));

    [Fact]
    public void A_file_in_the_wrong_folder_is_caught()
    {
        using var scratch = new Scratch();
        scratch.Write("Right.cs", "namespace LiveScales.Cycle;");
        scratch.Write("Wrong.cs", "namespace LiveScales.Cycle.Voices;");
        Assert.Equal(
            ["Cycle/Wrong.cs should declare `namespace LiveScales.Cycle;`"],
            MisplacedFilesIn(Solution.Offenders("Cycle") with { Folder = scratch.Folder }));
    }

    /// <summary>Describes the shortest cycle through each folder. Constants leave no trace, and are not seen.</summary>
    private static IEnumerable<string> CyclesIn(Project project)
    {
        var uses = UsesBetweenFolders(project).ToLookup(use => use.FromFolder);
        HashSet<string> described = [];
        foreach (var folder in uses.Select(group => group.Key))
        {
            var paths = Graph.PathsFrom(folder, from => uses[from].Select(use => use.ToFolder).Distinct());
            if (!paths.TryGetValue(folder, out var cycle) || !described.Add(string.Join(' ', cycle[1..].Order())))
                continue;
            var steps = cycle.Zip(cycle.Skip(1), (from, to) => Describe(uses[from].Where(use => use.ToFolder == to)));
            yield return $"{project.Name} has a cycle:\n{string.Join('\n', steps)}";
        }
    }

    private static string Describe(IEnumerable<TypeUse> step)
    {
        var uses = step.ToList();
        var types = string.Join(", ", uses.Select(use => $"{use.FromType} uses {use.ToType}"));
        return $"  {uses[0].FromFolder.Split('.')[^1]} -> {uses[0].ToFolder.Split('.')[^1]}: {types}";
    }

    private static IEnumerable<TypeUse> UsesBetweenFolders(Project project)
    {
        var own = project.Types.Where(type => type.IsHandWritten()).Select(type => type.FullName).ToHashSet();
        var uses =
            from type in project.Types
            let user = type.Outermost()
            where own.Contains(user.FullName)
            from used in type.TypesUsed().Select(each => each.Outermost())
            where own.Contains(used.FullName) && FolderOf(used.Namespace) != FolderOf(user.Namespace)
            select new TypeUse(FolderOf(user.Namespace), user.PlainName(), FolderOf(used.Namespace), used.PlainName());
        return uses.Distinct();
    }

    private static string FolderOf(string name) => name == TuningFilesFolder ? name[..name.LastIndexOf('.')] : name;

    private static IEnumerable<string> MisplacedFilesIn(Project project)
    {
        foreach (var file in project.SourceFiles)
        {
            string[] path = [project.Name, .. Path.GetRelativePath(project.Folder, file).Split('/', '\\')];
            string[] parts = [RootNamespaceOf(project), .. path[1..^1]];
            var expected = $"namespace {string.Join('.', parts)};";

            // Top-level statements can have no namespace.
            if (path is not [_, "Program.cs"] && !File.ReadLines(file).Contains(expected))
                yield return $"{string.Join('/', path)} should declare `{expected}`";
        }
    }

    /// <summary>A namespace called Page would hide Theory's public type of that name.</summary>
    private static string RootNamespaceOf(Project project) =>
        project.Name == "Page" ? "LiveScales.Web" : $"LiveScales.{project.Name}";

    private sealed record TypeUse(string FromFolder, string FromType, string ToFolder, string ToType);
}
