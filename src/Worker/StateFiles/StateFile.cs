using System.Text;
using System.Text.Json;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Worker.StateFiles;

/// <summary>Reads and writes state files.</summary>
internal static class StateFile
{
    public const int MaxBytes = 16 << 20;

    /// <summary>Writes a state in one step, so that after a crash the file is the old one or the new one.</summary>
    public static void Write(string path, SavedState state) =>
        UserFile.Write(path, Encoding.UTF8.GetBytes(state.ToText()), overwrite: true);

    /// <summary>Whether saving here would replace something that is not an earlier state.</summary>
    public static bool IsSomethingElse(string path) =>
        File.Exists(path)
        && TextFile.Read(path, MaxBytes) is { Length: > 0 } text
        && !text.Contains($"\"{SavedState.FormatName}\"", StringComparison.Ordinal);

    /// <summary>Reads a file, and checks all of it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="ownLayout">The layout to keep under a map, if the file does not say.</param>
    /// <exception cref="InputException">The message names the file and the cause.</exception>
    public static InstrumentState Read(string path, KeyLayout ownLayout = KeyLayout.Steps)
    {
        var text = TextFile.Read(path, MaxBytes);
        var name = Path.GetFileName(path);
        try
        {
            return StateBuilder.Build(Parse(text), ownLayout);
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

    private static SavedState Parse(string text)
    {
        var header = EditedJson.Read<Header>(text);
        if (header?.Format != SavedState.FormatName)
            throw new InputException("is not a LiveScales state file");
        StateMigration.RequireKnown(header.Version);
        return StateMigration.ToCurrent(EditedJson.Read<SavedState>(text)!);
    }

    private sealed record Header(string? Format = null, int Version = 0);
}
