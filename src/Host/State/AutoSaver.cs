using LiveScales.Host.Cli;
using LiveScales.Host.Workers;
using LiveScales.Theory;

namespace LiveScales.Host.State;

/// <summary>
/// Keeps the file that <c>serve --resume</c> reads up to date. Nothing is written until something changes, so
/// starting a server without the flag by mistake loses nothing.
/// </summary>
internal sealed class AutoSaver(Worker worker, string path)
{
    private const int IntervalMilliseconds = 250;

    private readonly Lock gate = new();
    private bool hasChanged;
    private bool hasWarned;

    public void Start()
    {
        worker.Changed += () => hasChanged = true;
        new Thread(Run) { Name = "autosave", IsBackground = true }.Start();
    }

    /// <summary>Saves now what is yet to be saved. If that fails, the next call tries again.</summary>
    public void Flush()
    {
        lock (gate)
        {
            if (Interlocked.Exchange(ref hasChanged, false))
                Save(worker.SavedState);
        }
    }

    private void Run()
    {
        while (true)
        {
            Thread.Sleep(IntervalMilliseconds);
            Flush();
        }
    }

    private void Save(SavedState state)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            StateFile.Write(path, state);
            hasWarned = false;
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            if (!hasWarned)
                Terminal.Warn($"The state cannot be kept for --resume: {error.Message}");
            hasWarned = true;
            hasChanged = true;
        }
    }
}
