using System.Text.Json.Serialization;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.StateFiles;

/// <summary>A state in the form that a state file holds and <c>server/state</c> gives.</summary>
/// <param name="Format">Always <see cref="FormatName"/>.</param>
/// <param name="Version">The version of the format. Every later release must read every earlier one.</param>
/// <param name="Tuning">The tuning of <c>main</c>, as it sounds.</param>
/// <param name="Scale">The scale of <c>main</c>, as it sounds.</param>
/// <param name="Layout">How the tuning lies on the keys of <c>main</c>.</param>
/// <param name="Defaults">The note parameters of the <c>/set</c> of <c>main</c>.</param>
/// <param name="Controls">The settings of the instrument and of <c>main</c>, as addresses and arguments.</param>
/// <param name="Parts">The other parts.</param>
/// <param name="Bpm">The tempo, or null to leave it alone.</param>
/// <param name="BeatsPerBar">The metre, which goes with the tempo.</param>
/// <param name="SetList">The set list, or null if there are no songs. It is loaded only together with them.</param>
/// <param name="Songs">The songs of a file. They are written by way of <see cref="ToText"/>.</param>
internal sealed record SavedState(
    string Format, int Version, SavedTuning Tuning, SavedScale Scale, KeyLayout Layout,
    Dictionary<string, object?> Defaults, List<List<object?>> Controls, List<SavedPart>? Parts = null,
    double? Bpm = null, double? BeatsPerBar = null, SavedSetList? SetList = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] List<SavedSong>? Songs = null)
{
    public const string FormatName = "livescales-state";
    public const int CurrentVersion = 2;

    public static SavedState Of(StateCopy copy)
    {
        var state = copy.State;
        var parts = new List<SavedPart>();
        foreach (var part in state.Parts)
            parts.Add(SavedPart.Of(part, state));

        var main = parts[0];
        return new SavedState(
            FormatName, CurrentVersion, main.Tuning!, main.Scale!, main.Layout!.Value, main.Defaults!,
            [.. ControlsOf(state), .. main.Controls!], parts[1..], state.Tempo.Bpm, state.Tempo.BeatsPerBar,
            copy.Songs is [] ? null : SavedSetList.Of(state.SetList));
    }

    /// <summary>Writes JSON that is laid out for reading and editing, with a field or a control to a line.</summary>
    /// <param name="songTexts">The songs to put in it, each as JSON.</param>
    public string ToText(params IReadOnlyList<string> songTexts)
    {
        var fields = (Dictionary<string, object?>)Json.ToData(this)!;
        if (songTexts.Count > 0)
            fields["songs"] = songTexts.Select(object? (text) => new JsonLayout.Finished(text)).ToList();

        return JsonLayout.Write(fields) + "\n";
    }

    /// <summary>Lists the settings that belong to no one part.</summary>
    public static List<List<object?>> ControlsOf(InstrumentState state) =>
    [
        .. from address in AddressBook.All
           from arguments in address.SavedArguments?.Invoke(state) ?? []
           select arguments.Prepend<object?>(address.Address).ToList(),
    ];
}
