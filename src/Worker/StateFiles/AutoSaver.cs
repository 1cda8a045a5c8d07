using LiveScales.Protocol.Text;
using LiveScales.Theory;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.StateFiles;

/// <summary>
/// Keeps the file that <c>serve --resume</c> reads up to date. Nothing is written until something changes, so
/// starting a server without the flag by mistake loses nothing.
/// </summary>
internal sealed class AutoSaver(StateMirror mirror, string path, ILog log)
{
    private const int IntervalMilliseconds = 250;

    private readonly Lock gate = new();
    private StateCopy? saved;
    private bool hasWarned;

    public void Start() => new Thread(Run) { Name = "autosave", IsBackground = true }.Start();

    /// <summary>Saves now what is yet to be saved. If that fails, the next call tries again.</summary>
    public void Flush()
    {
        lock (gate)
        {
            var current = mirror.Current;
            if (current != saved && current.Header.HasChanged)
                Save(current);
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

    private void Save(StateCopy state)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            StateFile.Write(path, SavedState.Of(state));
            saved = state;
            hasWarned = false;
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            if (!hasWarned)
                log.Warn($"The state cannot be kept for --resume: {error.Message}");
            hasWarned = true;
        }
    }
}
