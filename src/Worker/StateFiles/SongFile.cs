using System.Buffers;
using System.Text;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Text;
using LiveScales.Worker.Tunings;

namespace LiveScales.Worker.StateFiles;

/// <summary>Reads and writes song files. The paths in one are relative to it, so its folder can be moved.</summary>
internal static class SongFile
{
    /// <summary>Gives the name of the song in a file. A dot in it would make it the name of a file.</summary>
    /// <exception cref="InputException">The file's name gives none.</exception>
    public static string NameOf(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path).Replace('.', '-');
        if (!SongAddresses.IsValidName(name))
            throw new InputException($"{SongAddresses.NameRule}, unlike '{Spelling.Shorten(name)}'");

        return name;
    }

    /// <summary>Reads a song file or a state file, with the patch and the tuning files that it names.</summary>
    /// <exception cref="InputException">The message names the file and the cause.</exception>
    public static Song Read(string path, Action<string>? warn = null)
    {
        var fullPath = UserFile.FullPathOf(path);
        var name = NameOf(fullPath);
        var folder = Path.GetDirectoryName(fullPath)!;
        return StateFile.ReadWith(path, text =>
            Build(Parse(text) with { Name = name, File = fullPath }, folder, isStrict: true, warn));
    }

    /// <exception cref="InputException">It cannot be written, or would replace a file of another kind.</exception>
    public static void Write(Song song)
    {
        var path = song.File;
        if (StateFile.IsSomethingElse(path, SavedSong.FormatName))
            throw new InputException($"{path} exists and is not a song file; choose another name");

        var folder = Path.GetDirectoryName(path)!;
        var saved = SavedSong.Of(song, file => Path.GetRelativePath(folder, file).Replace('\\', '/')) with
        {
            Format = SavedSong.FormatName,
            Version = SavedSong.CurrentVersion,
        };
        UserFile.Write(path, Encoding.UTF8.GetBytes(saved.ToText() + "\n"), overwrite: true);
    }

    /// <summary>Makes a song of what a file holds.</summary>
    /// <param name="saved">The song, with its name.</param>
    /// <param name="folder">The folder that its paths are relative to.</param>
    /// <param name="isStrict">Whether a file that it names must be there. A state opens even if one is not.</param>
    /// <param name="warn">Takes any doubts about its rows and the tuning files that they name.</param>
    /// <exception cref="InputException">It has a fault.</exception>
    public static Song Build(SavedSong saved, string folder, bool isStrict, Action<string>? warn = null)
    {
        void Warn(string doubt) => warn?.Invoke($"song {saved.Name}: {doubt}");

        if (!SongAddresses.IsValidName(saved.Name))
            throw new InputException($"{SongAddresses.NameRule}, unlike '{Spelling.Shorten(saved.Name ?? "")}'");

        var state = StateBuilder.BuildSong(saved, folder, Warn);
        if (isStrict)
            RequireListedTunings(state, Warn);

        Func<string, SongPatch> readPatch = isStrict ? SongPatchFile.Read : SongPatchFile.ReadIfPresent;
        var song = state.ToSong(saved.Name!, keepsPatch: false, new ArrayBufferWriter<byte>()) with
        {
            File = saved.File ?? "",
            Tempo = state.Changes.Tempo ? state.Tempo : null,
            Patch = saved.Patch is null ? null : readPatch(SongPatchFile.Find(saved.Patch, folder)),
        };
        if (song.SizeInBytes > Song.LargestBytes)
            throw new InputException($"the song takes {song.SizeInBytes} bytes, of {Song.LargestBytes} at most");

        return song;
    }

    private static void RequireListedTunings(InstrumentState state, Action<string> warn)
    {
        if (ListedTunings.FaultsIn(state, warn) is [var fault, ..])
            throw new InputException(fault);
    }

    private static SavedSong Parse(string text)
    {
        var header = EditedJson.Read<FileHeader>(text);
        if (header?.Format == SavedState.FormatName)
            return SavedSong.Of(StateFile.Parse(text));

        if (header?.Format != SavedSong.FormatName)
            throw new InputException($"is not a song file, which has \"format\": \"{SavedSong.FormatName}\"");

        if (header.Version != SavedSong.CurrentVersion)
        {
            throw new InputException(
                $"has version {header.Version} of the format, and this LiveScales reads {SavedSong.CurrentVersion}");
        }

        return EditedJson.Read<SavedSong>(text)!;
    }
}
