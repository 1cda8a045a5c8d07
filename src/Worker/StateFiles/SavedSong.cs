using System.Text.Json.Serialization;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.StateFiles;

/// <summary>
/// A song in the form that a song file holds, and a state file holds many of. What it leaves out has the value that a
/// server starts with, so it can be written by hand.
/// </summary>
/// <param name="Format">In a song file, always <see cref="FormatName"/>.</param>
/// <param name="Version">In a song file, the version of the format.</param>
/// <param name="Name">In a state file, the song's name. A song file gives its own name to the song.</param>
/// <param name="File">In a state file, the song file that it was read from.</param>
/// <param name="Bpm">The tempo, or null to leave that to the patch.</param>
/// <param name="BeatsPerBar">The metre, which goes with the tempo.</param>
/// <param name="Patch">The path of its patch.</param>
/// <param name="Controls">The settings that belong to no one part, as addresses and arguments.</param>
/// <param name="Parts">The parts, of which <c>main</c> may be one.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record SavedSong(
    string? Format = null, int? Version = null, string? Name = null, string? File = null, double? Bpm = null,
    double? BeatsPerBar = null, string? Patch = null, List<List<object?>>? Controls = null,
    List<SavedPart>? Parts = null)
{
    public const string FormatName = "livescales-song";
    public const int CurrentVersion = 1;

    /// <param name="song">The song.</param>
    /// <param name="writePath">Gives the text to write for the full path of a file.</param>
    public static SavedSong Of(Song song, Func<string, string> writePath)
    {
        var state = song.UnpackInto(new InstrumentState());
        var parts = new List<SavedPart>();
        foreach (var part in state.Parts)
        {
            var saved = SavedPart.Of(part, state);
            var rows = saved.Controls!.Where(row => !part.IsMain || !IsMappingOfRoom(row, part));
            parts.Add(WithWheelGiven(saved with
            {
                Defaults = saved.Defaults!.Where(field => !IsAsAtStart(field.Key, part)).ToDictionary(),
                Controls = [.. rows.Select(row => WithPaths(row, writePath))],
                // The pitches are in the song, so it needs no tuning file, and names none.
                Tuning = saved.Tuning is { } tuning ? tuning with { File = null, Map = null } : null,
            }));
        }

        var controls = SavedState.ControlsOf(state).Where(row => !AddressBook.Find((string)row[0]!)!.BelongsToRoom);
        return new SavedSong(
            Bpm: song.Tempo?.Bpm,
            BeatsPerBar: song.Tempo?.BeatsPerBar,
            Patch: song.Patch is { } patch ? writePath(patch.Path) : null,
            Controls: [.. controls.Select(row => WithPaths(row, writePath))],
            Parts: parts);
    }

    /// <summary>Gives the song that a state file stands for. Its own songs and set list are no part of that.</summary>
    public static SavedSong Of(SavedState state)
    {
        var main = new SavedPart(
            PartTable.MainName, state.Defaults, state.Controls, state.Tuning, state.Scale, state.Layout);
        List<SavedPart> parts = [main, .. state.Parts ?? []];
        return new SavedSong(
            Bpm: state.Bpm,
            BeatsPerBar: state.BeatsPerBar,
            Patch: state.SetList?.Patch,
            Parts: parts.ConvertAll(part => part is null ? null! : WithWheelGiven(part)));
    }

    /// <summary>Writes JSON that is laid out for editing, without the fields that are null.</summary>
    public string ToText() => JsonLayout.Write(WithoutNulls(Json.ToData(this)));

    private static object? WithoutNulls(object? data) => data switch
    {
        Dictionary<string, object?> fields => fields.Where(field => field.Value is not null)
            .ToDictionary(field => field.Key, field => WithoutNulls(field.Value)),
        List<object?> items => items.ConvertAll(WithoutNulls),
        _ => data,
    };

    private static bool IsAsAtStart(string parameterName, PartState part)
    {
        var parameter = NoteParameters.Find(parameterName)!;
        return !parameter.IsText && part.NoteDefaults[parameter] == parameter.Default;
    }

    private static bool IsMappingOfRoom(List<object?> row, PartState part) =>
        row is [string address, int controller, ..]
        && address == ControllerAddresses.Map.Address
        && part.Controllers[controller] is { Range.BelongsToRoom: true };

    /// <summary>
    /// A song leaves the modulation wheel on the vowels unless it says otherwise, and a state does not.
    /// </summary>
    private static SavedPart WithWheelGiven(SavedPart part) => part with
    {
        Controls = [[ControllerAddresses.Unmap.Address, (int)Controller.ModWheel], .. part.Controls ?? []],
    };

    private static List<object?> WithPaths(List<object?> row, Func<string, string> writePath)
    {
        if (AddressBook.Find((string)row[0]!) is not { } address)
            return row;

        object? Written(object? value, int index) =>
            value is string text && address.NamesFile(index, text) ? writePath(Path.GetFullPath(text)) : value;

        return [row[0], .. row.Skip(1).Select(Written)];
    }
}
