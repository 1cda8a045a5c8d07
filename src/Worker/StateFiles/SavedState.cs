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
/// <param name="Tuning">The tuning as it sounds.</param>
/// <param name="Scale">The scale as it sounds.</param>
/// <param name="Layout">How the tuning lies on the keys.</param>
/// <param name="Defaults">The note parameters of <c>/set</c>.</param>
/// <param name="Controls">Every other setting, each as an address and its arguments.</param>
internal sealed record SavedState(
    string Format, int Version, SavedTuning Tuning, SavedScale Scale, KeyLayout Layout,
    Dictionary<string, object?> Defaults, List<List<object?>> Controls)
{
    public const string FormatName = "livescales-state";
    public const int CurrentVersion = 1;

    public static SavedState Of(StateCopy copy)
    {
        var live = copy.Live;
        var state = copy.State;
        var steps = state.Tuning.Current;
        var layout = state.Tuning.Layout;
        var dividedPeriods = steps.DividedCents / steps.PeriodCents;
        var tuning = new SavedTuning(
            live.Name, live.TuningCents, live.RootKey, live.RootHz, live.KeysHz, copy.TuningFile, copy.MapFile,
            state.Tuning.KeysFollowLayout,
            DividedCents: dividedPeriods == 1 ? null : dividedPeriods * live.PeriodCents,
            LayoutUnderMap: layout == KeyLayout.Map ? state.Tuning.OwnLayout : null);
        var scale = new SavedScale(live.ScaleSteps, live.ScaleCents, EveryStep: state.Tuning.Scale.TakesEveryStep);
        scale = scale with { CentsFollowSteps = scale.LiesOn(tuning) };
        return new SavedState(FormatName, CurrentVersion, tuning, scale, layout, DefaultsOf(state), ControlsOf(state));
    }

    /// <summary>Writes JSON that is laid out for reading and editing, with a field or a control to a line.</summary>
    public string ToText() => LayOut(Json.ToData(this), indent: "") + "\n";

    private static Dictionary<string, object?> DefaultsOf(InstrumentState state) => NoteParameters.All
        .Where(parameter => parameter != CommonParameters.Id && state.NoteDefaults.Has(parameter))
        .ToDictionary(parameter => parameter.Name, object? (parameter) => DefaultOf(parameter, state));

    private static object DefaultOf(NoteParameter parameter, InstrumentState state)
    {
        var value = state.NoteDefaults[parameter];
        var names = state.ChoicesFor(parameter);
        return !names.IsEmpty && double.IsInteger(value) ? names[(int)value] : value;
    }

    private static List<List<object?>> ControlsOf(InstrumentState state) =>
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
            List<object?> rows and [List<object?>, ..] => "[" + Lines(rows.Select(Json.Write)) + "]",
            _ => Json.Write(data),
        };
    }
}
