using LiveScales.Architecture.Tests.Model;

namespace LiveScales.Architecture.Tests;

/// <summary>These tests hold the directions of the table of projects in docs/architecture.md.</summary>
[Collection(Solution.Collection)]
public class ProjectReferenceTests
{
    /// <summary>
    /// Each project may reach these others, directly or not. The two processes, Live and Worker, never reach each
    /// other, so that code which allocates cannot be called from the host by accident.
    /// </summary>
    private static readonly Dictionary<string, string> AllowedProjects = new()
    {
        ["Theory"] = "",
        ["Osc"] = "",
        ["Midi"] = "",
        ["Engine"] = "Theory",
        ["Audio"] = "Theory Midi Engine",
        ["Script"] = "Theory Osc",
        ["Page"] = "Theory Osc",
        ["Protocol"] = "Theory Osc Midi Engine",
        ["Live"] = "Theory Osc Midi Engine Protocol",
        ["Worker"] = "Theory Osc Midi Engine Protocol Script Page",
        ["Benchmarks"] = "Theory Osc Midi Engine Protocol",
        ["Host"] = "Theory Osc Midi Engine Audio Protocol Live Script Page Worker Benchmarks",
    };

    [Fact]
    public void Each_project_reaches_only_the_projects_that_it_may() =>
        Violations.AssertNone(ForbiddenReferences(Solution.References()));

    [Fact]
    public void A_reference_by_way_of_another_project_is_caught() => Assert.Contains(
        "Worker may not use Live: Worker -> Page -> Live",
        ForbiddenReferences(new() { ["Worker"] = ["Page"], ["Page"] = ["Live"], ["Live"] = [] }));

    [Fact]
    public void A_project_that_the_table_lacks_is_caught() =>
        Assert.Equal(["Extras is not in the table of projects"], ForbiddenReferences(new() { ["Extras"] = [] }));

    [Theory]
    [InlineData("Theory", "MathNet.Numerics")]
    [InlineData("Engine", "NAudio.Core")]
    [InlineData("Osc", "")]
    [InlineData("Midi", "NAudio.Core NAudio.Midi NAudio.WinMM")]
    [InlineData("Audio", "NAudio.Core NAudio.Wasapi SDL3-CS")]
    [InlineData("Script", "Jint Acornima")]
    [InlineData("Page", "")]
    public void Each_project_uses_only_the_libraries_that_it_may(string project, string allowed) => Assert.Subset(
        allowed.Split(' ').ToHashSet(),
        AssembliesUsedBy(project).Where(name => name.Split('.')[0] is not ("System" or "Microsoft" or "LiveScales"))
            .ToHashSet());

    [Fact]
    public void The_engine_can_reach_no_socket_terminal_process_or_thread_of_its_own() =>
        Assert.DoesNotContain(AssembliesUsedBy("Engine"), name =>
            name is "System.Console" or "System.Threading.Thread" or "System.Diagnostics.Process"
            || name.StartsWith("System.Net", StringComparison.Ordinal));

    [Fact]
    public void Only_the_theory_library_has_public_types() => Assert.Equal(
        ["Theory"],
        Solution.Projects.Where(project => project.Types.Any(type => type.IsPublic)).Select(project => project.Name));

    private static IEnumerable<string> AssembliesUsedBy(string name) =>
        Solution.Projects.Single(project => project.Name == name).Module.AssemblyReferences.Select(each => each.Name);

    private static IEnumerable<string> ForbiddenReferences(Dictionary<string, string[]> references)
    {
        foreach (var project in references.Keys)
        {
            if (!AllowedProjects.TryGetValue(project, out var allowed))
            {
                yield return $"{project} is not in the table of projects";
                continue;
            }

            foreach (var (reached, path) in Graph.PathsFrom(project, name => references[name]))
            {
                if (!allowed.Split(' ').Contains(reached))
                    yield return $"{project} may not use {reached}: {string.Join(" -> ", path)}";
            }
        }
    }
}
