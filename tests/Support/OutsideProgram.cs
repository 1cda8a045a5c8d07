using System.Diagnostics;

namespace LiveScales.Testing;

/// <summary>A program that runs beside a test and ends with it.</summary>
internal sealed class OutsideProgram : IDisposable
{
    private readonly Process process;
    private readonly System.Collections.Concurrent.ConcurrentQueue<string> lines = new();
    private bool disposed;

    public OutsideProgram(string program, string[] arguments, params (string Name, string Value)[] environment)
        : this(new ProcessStartInfo(program, arguments), environment)
    {
    }

    public OutsideProgram(ProcessStartInfo start, params (string Name, string Value)[] environment)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        process = Process.Start(start)!;
        process.OutputDataReceived += Keep;
        process.ErrorDataReceived += Keep;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public int Id => process.Id;

    /// <summary>What it has printed so far, on either stream.</summary>
    public string Output => string.Join('\n', lines);

    /// <summary>Sends a signal, such as STOP, to any process.</summary>
    public static void Signal(int processId, string signal)
    {
        using var kill = new OutsideProgram("sh", ["-c", $"kill -{signal} {processId}"]);
        kill.Finish();
    }

    /// <summary>Types a line into a program that was started with its input redirected.</summary>
    public void Type(string line) => process.StandardInput.WriteLine(line);

    /// <summary>Waits until it has printed something so many times, and shows all that it printed if not.</summary>
    public void WaitForOutput(string text, int times = 1)
    {
        // Some programs, such as sclang, compile for a long time before they begin.
        var hasCome = Wait.IsTrueWithin(3 * Wait.Patience, () => Output.Split(text).Length > times);
        Assert.True(hasCome, $"'{text}' never came:\n{Output}");
    }

    /// <summary>Waits for it to end by itself, and gives what it printed.</summary>
    public string Finish()
    {
        Wait.Until(() => process.HasExited);
        process.WaitForExit();
        return Output;
    }

    /// <summary>Asks before it kills, so that servers tidy their shared memory away.</summary>
    public void Dispose()
    {
        if (disposed)
            return;
        disposed = true;
        if (!process.HasExited)
        {
            using var ask = Process.Start("sh", ["-c", $"kill {process.Id} 2>/dev/null"]);
            if (!process.WaitForExit(5000))
                process.Kill();
            process.WaitForExit();
        }

        process.Dispose();
    }

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is { } text)
            lines.Enqueue(text);
    }
}
