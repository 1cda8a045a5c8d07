using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;
using LiveScales.Protocol.Clients;

namespace LiveScales.Host.Tests;

/// <summary>The real executable, serving on a free port of loopback, with a client connected to it.</summary>
internal sealed class LiveServer : IDisposable
{
    public static readonly TimeSpan Patience = Wait.Patience;

    /// <param name="arguments">
    /// After <c>serve</c>. Unless they say otherwise it has the null output, no keyboards and no page.
    /// </param>
    /// <param name="environment">More variables for it.</param>
    public LiveServer(string[]? arguments = null, params (string Name, string Value)[] environment)
        : this(folder: "", arguments ?? [], environment)
    {
    }

    /// <summary>Starts the server in a folder.</summary>
    public LiveServer(string folder, string[] arguments, params (string Name, string Value)[] environment)
    {
        string[][] usual = [["--port", "0"], ["--audio", "null"], ["--midi", "none"], ["--web", "off"]];
        string[] words = [.. arguments, .. usual.Where(pair => !arguments.Contains(pair[0])).SelectMany(pair => pair)];
        Process = new(new ProcessStartInfo(Executable, ["serve", .. words]) { WorkingDirectory = folder }, environment);
        Process.WaitForOutput("listening on");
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

    /// <summary>
    /// Waits until so much more audio has been rendered, however busy the machine. It is for a length of sound, such
    /// as a glide or a take, and is no way to wait for another thread.
    /// </summary>
    public void LetPlay(double seconds) => WaitForFrames(seconds * Stat("rate"));

    /// <summary>Waits until the engine has taken all that was sent, in a block that began after it.</summary>
    public void WaitForEngine() => WaitForFrames(2 * Stat("block"));

    /// <summary>Stops it with SIGTERM, which closes any recording.</summary>
    public void Dispose()
    {
        Client.Dispose();
        Process.Dispose();
    }

    private void WaitForFrames(double frames)
    {
        var until = Stat("frames") + frames;
        Wait.Until(() => Stat("frames") >= until);
    }
}
