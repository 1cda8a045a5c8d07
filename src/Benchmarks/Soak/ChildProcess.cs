using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LiveScales.Benchmarks.Soak;

/// <summary>A child process is a program that the soak starts and stops. All that it prints is read at once.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int SigTerm = 15;

    private readonly Process process;

    /// <exception cref="System.ComponentModel.Win32Exception">It is not installed.</exception>
    public ChildProcess(ProcessStartInfo start, Action<string>? onLine = null)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        process = Process.Start(start)!;
        void OnOutput(object sender, DataReceivedEventArgs line)
        {
            if (line.Data is not { Length: > 0 } text)
                return;
            LastLine = text;
            onLine?.Invoke(text);
        }
        process.OutputDataReceived += OnOutput;
        process.ErrorDataReceived += OnOutput;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string LastLine { get; private set; } = "";

    public bool HasExited => process.HasExited;

    public static bool IsInstalled(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, program)));

    public static double ResidentMegabytes(int processId)
    {
        using var process = Process.GetProcessById(processId);
        return process.WorkingSet64 / 1e6;
    }

    /// <summary>Asks before it kills, since JACK must tidy its shared memory away.</summary>
    public void Dispose()
    {
        if (!TryEndPolitely())
            process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private bool TryEndPolitely()
    {
        if (OperatingSystem.IsWindows() || process.HasExited)
            return false;
        var wasAsked = kill(process.Id, SigTerm) == 0;
        return wasAsked && process.WaitForExit(5000);
    }

    [DllImport("libc")]
    private static extern int kill(int processId, int signal);
}
