using Spectre.Console;

namespace LiveScales.Architecture.Tests.Offenders.Printing;

internal static class Printer
{
    public static Action<string> Plain() => line => Console.Error.WriteLine(line);

    public static void Styled(string line) => AnsiConsole.WriteLine(line);
}
