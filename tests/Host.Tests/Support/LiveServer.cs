using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;
using LiveScales.Protocol.Clients;

namespace LiveScales.Host.Tests;

/// <summary>The real executable, serving on a free port of loopback, with a client connected to it.</summary>
internal sealed class LiveServer : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <param name="arguments">
    /// After <c>serve</c>. Unless they say otherwise it has the null output, no keyboards and no page.
    /// </param>
    /// <param name="environment">More variables for it.</param>
    public LiveServer(string[]? arguments = null, params (string Name, string Value)[] environment)
        : this(folder: "", arguments ?? [], environment)
    {
    }

    /// <summary>The same, started in a folder.</summary>
    public LiveServer(string folder, string[] arguments, params (string Name, string Value)[] environment)
    {
        string[][] usual = [["--port", "0"], ["--audio", "null"], ["--midi", "none"], ["--web", "off"]];
        string[] words = [.. arguments, .. usual.Where(pair => !arguments.Contains(pair[0])).SelectMany(pair => pair)];
        Process = new(new ProcessStartInfo(Executable, ["serve", .. words]) { WorkingDirectory = folder }, environment);
        Wait.Until(() => Process.Output.Contains("listening on", StringComparison.Ordinal), "the server listens");
        Port = int.Parse(Regex.Match(Process.Output, @"listening on \S+:(\d+)").Groups[1].Value, null);
        Client = new OscClient(Port);
    }

    public static string Executable =>
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "livescales.exe" : "livescales");

    public OutsideProgram Process { get; }

    public int Port { get; }

    public OscClient Client { get; }

    /// <summary>Runs a command of the executable to its end.</summary>
    public static (int ExitCode, string Output, string Errors) Run(params string[] arguments) =>
        RunWithInput("", arguments);

    public static (int ExitCode, string Output, string Errors) RunWithInput(string input, params string[] arguments)
    {
        using var process = System.Diagnostics.Process.Start(new ProcessStartInfo(Executable, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(2 * Patience))
            process.Kill();
        return (process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>One figure of <c>server/stats</c>.</summary>
    public double Stat(string name)
    {
        using var client = new OscClient(Port);
        using var stats = JsonDocument.Parse((string)client.Ask("server/stats")[0]!);
        return stats.RootElement.GetProperty(name).GetDouble();
    }

    /// <summary>Sends a signal to the process that a figure of <c>server/stats</c> names.</summary>
    public void Signal(string stat, string signal) => OutsideProgram.Signal((int)Stat(stat), signal);

    /// <summary>Waits until so much more audio has been rendered, however busy the machine.</summary>
    public void LetPlay(double seconds)
    {
        var until = Stat("frames") + seconds * Stat("rate");
        Wait.Until(() => Stat("frames") >= until);
    }

    /// <summary>Stops it with SIGTERM, which closes any recording.</summary>
    public void Dispose()
    {
        Client.Dispose();
        Process.Dispose();
    }
}
