using System.Text;
using System.Text.Json;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Text;

namespace LiveScales.Worker.StateFiles;

/// <summary>Reads and writes state files.</summary>
internal static class StateFile
{
    public const int MaxBytes = 64 << 20;

    /// <summary>Writes a state in one step, so that after a crash the file is the old one or the new one.</summary>
    public static void Write(string path, SavedState state, params IReadOnlyList<string> songTexts) =>
        UserFile.Write(path, Encoding.UTF8.GetBytes(state.ToText(songTexts)), overwrite: true);

    /// <summary>Whether saving here would replace something that is not an earlier file of a format.</summary>
    public static bool IsSomethingElse(string path, string format = SavedState.FormatName) =>
        File.Exists(path)
        && TextFile.Read(path, MaxBytes) is { Length: > 0 } text
        && !text.Contains($"\"{format}\"", StringComparison.Ordinal);

    /// <summary>Reads a file, and checks all of it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="ownLayout">The layout to keep under a map, if the file does not say.</param>
    /// <exception cref="InputException">The message names the file and the cause.</exception>
    public static InstrumentState Read(string path, KeyLayout ownLayout = KeyLayout.Steps) => ReadWith(path, text =>
    {
        var saved = Parse(text);
        var state = StateBuilder.Build(saved, ownLayout);
        AddSongs(saved, state, Path.GetDirectoryName(Path.GetFullPath(path))!);
        return state;
    });

    /// <summary>Reads a file with a function of its text, and puts the file's name before any fault.</summary>
    public static T ReadWith<T>(string path, Func<string, T> read)
    {
        var text = TextFile.Read(path, MaxBytes);
        var name = Path.GetFileName(path);
        try
        {
            return read(text);
        }
        catch (JsonException error)
        {
            throw new InputException($"{name}, line {error.LineNumber + 1}: {EditedJson.Cause(error)}");
        }
        catch (InputException error)
        {
            throw new InputException($"{name}: {error.Message}");
        }
    }

    /// <returns>Null if the file is missing or empty.</returns>
    public static InstrumentState? ReadIfPresent(string path) =>
        new FileInfo(path) is { Exists: true, Length: > 0 } ? Read(path) : null;

    /// <summary>Reads the text of a state file of any version, and gives it in the present one.</summary>
    public static SavedState Parse(string text)
    {
        var header = EditedJson.Read<FileHeader>(text);
        if (header?.Format != SavedState.FormatName)
            throw new InputException("is not a LiveScales state file");
        StateMigration.RequireKnown(header.Version);
        return StateMigration.ToCurrent(EditedJson.Read<SavedState>(text)!);
    }

    private static void AddSongs(SavedState saved, InstrumentState state, string folder)
    {
        saved.SetList?.CopyTo(state.SetList, folder);
        if (saved.Songs is not { Count: > 0 } songs)
            return;
        if (songs.Count > SongTable.MostSongs)
            throw new InputException($"it has more than {SongTable.MostSongs} songs");

        foreach (var song in songs)
            state.Songs.Keep(BuildSong(song ?? throw new InputException("a song is null"), folder));
        SavedSetList.RequireSongsOf(state);
    }

    private static Song BuildSong(SavedSong song, string folder)
    {
        try
        {
            return SongFile.Build(song, folder, isStrict: false);
        }
        catch (InputException error)
        {
            throw new InputException($"song {Spelling.Shorten(song.Name ?? "")}: {error.Message}");
        }
    }
}
