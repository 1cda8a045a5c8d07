using System.Reflection;

namespace LiveScales.Host.Tests;

/// <summary>The directions of the table in docs/architecture.md, read from the compiled assemblies.</summary>
public class ArchitectureTests
{
    [Theory]
    [InlineData("Theory", "MathNet.Numerics")]
    [InlineData("Engine", "LiveScales.Theory NAudio.Core")]
    [InlineData("Osc", "")]
    [InlineData("Midi", "NAudio.Core NAudio.Midi NAudio.WinMM")]
    [InlineData("Script", "LiveScales.Theory LiveScales.Osc Jint Acornima MathNet.Numerics")]
    [InlineData("Page", "LiveScales.Theory LiveScales.Osc")]
    public void Each_part_uses_only_what_it_may(string part, string allowed) => Assert.Subset(
        allowed.Split(' ').ToHashSet(),
        ReferencesOf(part).Where(name => name.Split('.')[0] is not ("System" or "Microsoft")).ToHashSet());

    [Fact]
    public void The_engine_can_reach_no_socket_terminal_process_or_thread_of_its_own() =>
        Assert.DoesNotContain(ReferencesOf("Engine"), name =>
            name is "System.Console" or "System.Threading.Thread" or "System.Diagnostics.Process"
            || name.StartsWith("System.Net", StringComparison.Ordinal));

    [Fact]
    public void Only_the_theory_library_has_public_types() => Assert.All(
        ["LiveScales.Engine", "LiveScales.Osc", "LiveScales.Midi", "LiveScales.Script",
            "LiveScales.Page", "livescales"],
        name => Assert.Empty(Assembly.Load(name).GetExportedTypes()));

    private static IEnumerable<string> ReferencesOf(string part) =>
        Assembly.Load($"LiveScales.{part}").GetReferencedAssemblies().Select(reference => reference.Name!);
}
