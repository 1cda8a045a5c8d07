using System.Diagnostics;

namespace LiveScales.Release.Tests;

/// <summary>Runs the executable under test: the one built beside the tests, or LIVESCALES_EXECUTABLE.</summary>
internal static class Executable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static string FilePath { get; } = Environment.GetEnvironmentVariable("LIVESCALES_EXECUTABLE")
        ?? Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "livescales.exe" : "livescales");

    /// <summary>Runs a command that must succeed, and gives the lines of its standard output.</summary>
    public static string[] Run(params string[] arguments) => RunIn(AppContext.BaseDirectory, arguments);

    /// <summary>Runs a command that must succeed in a folder, and gives the lines of its standard output.</summary>
    public static string[] RunIn(string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(FilePath, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        var command = $"livescales {string.Join(' ', arguments)}";
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"`{command}` did not end.");
        }
        Assert.True(process.ExitCode == 0, $"`{command}` failed:\n{output.Result}{errors.Result}");
        return output.Result.ReplaceLineEndings("\n").Split('\n');
    }
}
