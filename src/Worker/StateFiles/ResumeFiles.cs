using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;
using LiveScales.Theory;
using LiveScales.Theory.Text;

namespace LiveScales.Worker.StateFiles;

/// <summary>The files in the user's data folder from which a server on one port resumes.</summary>
/// <param name="StatePath">The state file. The others lie beside it.</param>
internal sealed record ResumeFiles(string StatePath)
{
    /// <summary>A second copy of the state, which is written only after the first is whole.</summary>
    public string SparePath => Path.ChangeExtension(StatePath, ".spare.json");

    /// <summary>The version of the patch that goes with the state, and what was typed into it.</summary>
    public string PatchPath => Path.ChangeExtension(StatePath, ".patch.json");

    /// <summary>
    /// These hold the state as it was when a song last changed, so that a knob does not write them all.
    /// </summary>
    public ResumeFiles Songs => new(Path.ChangeExtension(StatePath, ".songs.json"));

    public static ResumeFiles For(int port)
    {
        var dataFolder = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return new ResumeFiles(Path.Combine(dataFolder, "livescales", $"resume-{port}.json"));
    }

    /// <returns>Null if the server keeps its state in a file of the user's own, or nowhere.</returns>
    public static ResumeFiles? Beside(string? statePath, int port)
    {
        var files = For(port);
        return files.StatePath == statePath ? files : null;
    }

    /// <summary>Reads the state and its songs, each from the spare copy if the first is damaged.</summary>
    /// <returns>Null if there is none.</returns>
    /// <exception cref="InputException">No copy can be read.</exception>
    public InstrumentState? ReadState(ILog log)
    {
        var state = ReadEitherCopy(log);
        // A file has a set list, and so has moved to a place in it, only if there were songs.
        if (state is not { SetList.Recalls: > 0 })
            return state;
        try
        {
            state.Songs.AddAll(Songs.ReadEitherCopy(log) is { } withSongs ? withSongs.Songs.All : []);
            SavedSetList.RequireSongsOf(state);
            return state;
        }
        catch (InputException error)
        {
            log.Warn($"The set list cannot be resumed: {error.Message}");
            state.SetList.Replace([]);
            return state;
        }
    }

    /// <returns>No bytes if there is no such file, or it cannot be read.</returns>
    public byte[] ReadPatch()
    {
        try
        {
            return UserFile.Read(PatchPath, StateFile.MaxBytes);
        }
        catch (InputException)
        {
            return [];
        }
    }

    /// <summary>Writes the patch, or removes that of an earlier server if there are no bytes.</summary>
    public void WritePatch(byte[] patch)
    {
        if (patch is [])
            File.Delete(PatchPath);
        else
            UserFile.Write(PatchPath, patch, overwrite: true);
    }

    private InstrumentState? ReadEitherCopy(ILog log)
    {
        if (!File.Exists(StatePath) || !File.Exists(SparePath))
            return StateFile.ReadIfPresent(StatePath);
        try
        {
            return StateFile.Read(StatePath);
        }
        catch (InputException error)
        {
            log.Warn($"The state to resume is damaged, so its spare copy is used: {error.Message}");
            return StateFile.Read(SparePath);
        }
    }
}
