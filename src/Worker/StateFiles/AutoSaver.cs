using System.Text;
using LiveScales.Protocol.Text;
using LiveScales.Theory;
using LiveScales.Theory.Text;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.StateFiles;

/// <summary>
/// Keeps the file that <c>serve --resume</c> reads up to date. Nothing is written until something changes, so
/// starting a server without the flag by mistake loses nothing.
/// </summary>
internal sealed class AutoSaver(StateMirror mirror, string path, ResumeFiles? resumeFiles, ILog log)
{
    private const int IntervalMilliseconds = 250;

    private readonly Lock gate = new();
    private readonly SongTexts songTexts = new();
    private StateCopy? saved;

    /// <summary>While this is null the kept patch is left alone, since the same one may be about to load.</summary>
    private volatile byte[]? patch;

    private volatile bool wasMusicTyped;
    private byte[]? savedPatch;
    private bool hasWarned;

    public void Start() => new Thread(Run) { Name = "autosave", IsBackground = true }.Start();

    /// <summary>Notes the patch that goes with the state, or no bytes for none. It never waits.</summary>
    /// <param name="played">The patch, with what was typed into it.</param>
    /// <param name="hasTypedMusic">Whether typing has changed what plays, which counts as a change to save.</param>
    public void KeepPatch(byte[] played, bool hasTypedMusic)
    {
        patch = played;
        if (hasTypedMusic && resumeFiles is not null)
            wasMusicTyped = true;
    }

    /// <summary>Saves now what is yet to be saved. If that fails, the next call tries again.</summary>
    public void Flush()
    {
        lock (gate)
        {
            // The patch is read first, so that the state is never older than it.
            var currentPatch = patch;
            var current = mirror.Current;
            if ((current.Header.HasChanged || wasMusicTyped) && (current != saved || currentPatch != savedPatch))
                Save(current, currentPatch);
        }
    }

    private static void WriteTwice(ResumeFiles files, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        UserFile.Write(files.StatePath, bytes, overwrite: true);
        UserFile.Write(files.SparePath, bytes, overwrite: true);
    }

    private void Run()
    {
        while (true)
        {
            Thread.Sleep(IntervalMilliseconds);
            Flush();
        }
    }

    private void Save(StateCopy state, byte[]? statesPatch)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            if (state != saved)
                WriteState(state);
            if (statesPatch is not null && statesPatch != savedPatch)
                resumeFiles?.WritePatch(statesPatch);
            saved = state;
            savedPatch = statesPatch;
            hasWarned = false;
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            if (!hasWarned)
                log.Warn($"The state cannot be kept for --resume: {error.Message}");
            hasWarned = true;
        }
    }

    private void WriteState(StateCopy state)
    {
        var contents = SavedState.Of(state);
        if (resumeFiles is null)
        {
            StateFile.Write(path, contents, songTexts.Of(state.Songs));
            return;
        }

        // The songs come first, so that the set list never names one that is not there.
        if (state.Songs is not [] && state.Songs != saved?.Songs)
            WriteTwice(resumeFiles.Songs, contents.ToText(songTexts.Of(state.Songs)));
        WriteTwice(resumeFiles, contents.ToText());
    }
}
