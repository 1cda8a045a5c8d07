using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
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
internal sealed record SavedState(
    string Format, int Version, SavedTuning Tuning, SavedScale Scale, KeyLayout Layout,
    Dictionary<string, object?> Defaults, List<List<object?>> Controls, List<SavedPart>? Parts = null)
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
            FormatName, CurrentVersion, main.Tuning!, main.Scale!, main.Layout!.Value, main.Defaults,
            [.. ControlsOf(state), .. main.Controls], parts[1..]);
    }

    /// <summary>Writes JSON that is laid out for reading and editing, with a field or a control to a line.</summary>
    public string ToText() => LayOut(Json.ToData(this), indent: "") + "\n";

    /// <summary>Lists the settings that belong to no one part.</summary>
    public static List<List<object?>> ControlsOf(InstrumentState state) =>
    [
        .. from address in AddressBook.All
           from arguments in address.SavedArguments?.Invoke(state) ?? []
           select arguments.Prepend<object?>(address.Address).ToList(),
    ];

    private static string LayOut(object? data, string indent)
    {
        string Field(KeyValuePair<string, object?> field) =>
            $"{Json.Write(field.Key)}: {LayOut(field.Value, indent + "  ")}";
        string Lines(IEnumerable<string> lines) => $"\n{indent}  {string.Join($",\n{indent}  ", lines)}\n{indent}";

        return data switch
        {
            Dictionary<string, object?> { Count: > 0 } fields => "{" + Lines(fields.Select(Field)) + "}",
            List<object?> parts and [Dictionary<string, object?>, ..] =>
                "[" + Lines(parts.Select(part => LayOut(part, indent + "  "))) + "]",
            List<object?> rows and [List<object?>, ..] => "[" + Lines(rows.Select(Json.Write)) + "]",
            _ => Json.Write(data),
        };
    }
}
