using LiveScales.Host.Cli;
using LiveScales.Host.Workers;

namespace LiveScales.Host.State;

/// <summary>
/// Keeps the file that <c>serve --resume</c> reads up to date. Nothing is written until something changes, so
/// starting a server without the flag by mistake loses nothing.
/// </summary>
internal sealed class AutoSaver(Worker worker, string path)
{
    private const int IntervalMilliseconds = 250;

    private bool hasChanged;
    private bool hasWarned;

    public void Start()
    {
        worker.Changed += () => hasChanged = true;
        new Thread(Run) { Name = "autosave", IsBackground = true }.Start();
    }

    private void Run()
    {
        while (true)
        {
            Thread.Sleep(IntervalMilliseconds);
            if (Interlocked.Exchange(ref hasChanged, false))
                Save(worker.SavedState);
        }
    }

    private void Save(SavedState state)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            StateFile.Write(path, state);
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            if (!hasWarned)
                Terminal.Warn($"The state cannot be kept for --resume: {error.Message}");
            hasWarned = true;
        }
    }
}
