using LiveScales.Architecture.Tests.Model;

namespace LiveScales.Architecture.Tests;

/// <summary>Only the command line prints, since it alone knows whether printing may wait and what is safe.</summary>
[Collection(Solution.Collection)]
public class TerminalUseTests
{
    [Fact]
    public void Only_the_command_line_touches_the_terminal() =>
        Violations.AssertNone(Solution.Projects.SelectMany(TerminalUsesIn));

    [Fact]
    public void Use_of_either_console_is_caught_even_in_a_lambda() => Assert.Equal(
        ["Printing: Printer uses AnsiConsole", "Printing: Printer uses Console"],
        TerminalUsesIn(Solution.Offenders("Printing")).Order());

    private static IEnumerable<string> TerminalUsesIn(Project project)
    {
        var uses =
            from type in project.Types
            let user = type.Outermost()
            where user.FullName != "Program"
            where !user.FullName.StartsWith("LiveScales.Host.Cli.", StringComparison.Ordinal)
            from used in type.TypesUsed()
            where used.FullName is "System.Console" or "Spectre.Console.AnsiConsole"
            select $"{project.Name}: {user.Name} uses {used.Name}";
        return uses.Distinct();
    }
}
