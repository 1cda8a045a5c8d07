using LiveScales.Architecture.Tests.Model;

namespace LiveScales.Architecture.Tests;

/// <summary>The executable only reads the command line and wires the other projects together.</summary>
[Collection(Solution.Collection)]
public class HostSizeTests
{
    private const int LineLimit = 4000;

    [Fact]
    public void The_host_has_under_4000_lines() =>
        Violations.AssertNone(Solution.Projects.SelectMany(ExcessOf));

    [Fact]
    public void A_host_that_reaches_the_limit_over_several_files_is_caught()
    {
        using var scratch = new Scratch();
        var host = Solution.Projects.Single(project => project.Name == "Host") with { Folder = scratch.Folder };
        scratch.Write("Long.cs", new string('\n', LineLimit - 1));
        Assert.Empty(ExcessOf(host));
        scratch.Write("Short.cs", "\n");
        Assert.Equal(["Host has 4000 lines"], ExcessOf(host));
    }

    private static IEnumerable<string> ExcessOf(Project project)
    {
        var lines = project.SourceFiles.Sum(file => File.ReadLines(file).Count());
        if (project.Name == "Host" && lines >= LineLimit)
            yield return $"Host has {lines} lines";
    }
}
