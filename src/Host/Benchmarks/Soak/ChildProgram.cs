using System.Diagnostics;

namespace LiveScales.Host.Benchmarks.Soak;

/// <summary>A program that the soak starts and stops. What it prints is read, so that it never waits for us.</summary>
internal sealed class ChildProgram : IDisposable
{
    private const int SigTerm = 15;

    private readonly Process process;

    /// <exception cref="System.ComponentModel.Win32Exception">It is not installed.</exception>
    public ChildProgram(ProcessStartInfo start, Action<string>? hear = null)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        process = Process.Start(start)!;
        void Hear(object sender, DataReceivedEventArgs line)
        {
            if (line.Data is not { Length: > 0 } text)
                return;
            LastLine = text;
            hear?.Invoke(text);
        }
        process.OutputDataReceived += Hear;
        process.ErrorDataReceived += Hear;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string LastLine { get; private set; } = "";

    public bool HasExited => process.HasExited;

    public int Id => process.Id;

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
        var wasAsked = !OperatingSystem.IsWindows() && !process.HasExited && kill(process.Id, SigTerm) == 0;
        if (!wasAsked || !process.WaitForExit(5000))
            process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    [System.Runtime.InteropServices.DllImport("libc")]
    private static extern int kill(int processId, int signal);
}
