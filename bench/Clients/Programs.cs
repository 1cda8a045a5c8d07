using System.Diagnostics;

namespace LiveScales.Bench.Clients;

/// <summary>Programs that share a private JACK server and a scratch folder, and end with the benchmark.</summary>
internal sealed class Programs(string jack) : IDisposable
{
    private readonly Stack<Process> started = new();
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("livescales-");

    public string Jack => jack;

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public Process Start(string program, params string[] arguments)
    {
        var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["JACK_DEFAULT_SERVER"] = jack, ["JACK_NO_START_SERVER"] = "1" },
        })!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        started.Push(process);
        return process;
    }

    /// <summary>Asks before it kills, so that JACK tidies its shared memory away.</summary>
    public void Dispose()
    {
        foreach (var process in started)
        {
            using var ask = process.HasExited ? null : Process.Start("sh", ["-c", $"kill {process.Id}"]);
            if (!process.WaitForExit(5000))
                process.Kill();
            process.Dispose();
        }
        folder.Delete(recursive: true);
    }
}
