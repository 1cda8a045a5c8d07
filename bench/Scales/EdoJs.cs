using System.Diagnostics;
using System.Text.Json;
using LiveScales.Theory.Scales;

namespace LiveScales.Bench.Scales;

/// <summary>The peer, installed from npm beside the built benchmark.</summary>
internal static class EdoJs
{
    public const string Package = "edo.js@1.2.13";

    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, Package);

    public static void Install()
    {
        var npm = OperatingSystem.IsWindows() ? "npm.cmd" : "npm";
        if (!Directory.Exists(Path.Combine(Folder, "node_modules", "edo.js"))
            && Run(npm, "install", "--prefix", ".", "--ignore-scripts", Package) is null)
        {
            throw new InvalidOperationException($"npm could not install {Package} in {Folder}.");
        }
    }

    /// <summary>The nanoseconds that a call takes in a process of its own, or null if edo.js cannot run it.</summary>
    public static double? Time(EdoScale scale, ScaleCall call)
    {
        var job = new { edo = scale.Edo, set = scale.Pitches, name = call.Name, args = call.Args };
        var script = Path.Combine(AppContext.BaseDirectory, "Scales", "time-edo.cjs");
        return Run("node", "--max-old-space-size=512", script, JsonSerializer.Serialize(job)) is { } time
            ? JsonSerializer.Deserialize<double>(time)
            : null;
    }

    /// <summary>What the program printed, or null if it failed or took over a minute.</summary>
    private static string? Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Directory.CreateDirectory(Folder).FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var output = process.StandardOutput.ReadToEndAsync();
        process.BeginErrorReadLine();
        if (process.WaitForExit(TimeSpan.FromMinutes(1)))
            return process.ExitCode == 0 ? output.Result : null;
        process.Kill(entireProcessTree: true);
        return null;
    }
}
