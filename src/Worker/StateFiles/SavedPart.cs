using System.Text.Json.Serialization;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.StateFiles;

/// <summary>A part of a state file. It follows <c>main</c> in each of tuning, scale and layout that is null.</summary>
/// <param name="Name">What the part is called.</param>
/// <param name="Defaults">The note parameters of its <c>/set</c>.</param>
/// <param name="Controls">Its other settings, each as an address without the part's prefix, and its arguments.</param>
/// <param name="Tuning">Its own tuning, as it sounds.</param>
/// <param name="Scale">Its own scale, as it sounds.</param>
/// <param name="Layout">How the tuning lies on its keys.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record SavedPart(
    string Name,
    Dictionary<string, object?>? Defaults = null,
    List<List<object?>>? Controls = null,
    SavedTuning? Tuning = null,
    SavedScale? Scale = null,
    KeyLayout? Layout = null)
{
    public static SavedPart Of(PartState part, InstrumentState state)
    {
        var live = StateCopy.LiveStateOf(part.Tuning);
        var tuning = SavedTuning.Of(part.Tuning, live);
        var choice = part.Tuning.Scale;
        var name = choice.Mode == 0 ? part.Tuning.NamedScale?.Name : null;
        var scale = new SavedScale(live.ScaleSteps, live.ScaleCents, EveryStep: choice.TakesEveryStep, Name: name);
        var own = SavedAspectsOf(part);
        return new SavedPart(
            part.Name,
            DefaultsOf(part, state),
            ControlsOf(part),
            own.HasFlag(TuningAspects.Steps) ? tuning : null,
            own.HasFlag(TuningAspects.Scale) ? scale with { CentsFollowSteps = scale.LiesOn(tuning) } : null,
            own.HasFlag(TuningAspects.Layout) ? part.Tuning.Layout : null);
    }

    /// <summary>
    /// Says what is saved as a part's own. <c>main</c> comes back only as it sounded, so a part with other pitches that
    /// could not be worked out from that is saved whole.
    /// </summary>
    public static TuningAspects SavedAspectsOf(PartState part)
    {
        var playsMapAlone = part.Tuning.Layout == KeyLayout.Map && part.Table.Main.Tuning.Layout != KeyLayout.Map;
        var own = part.Tuner.OwnAspects;
        var isSavedWhole = own != TuningAspects.None && (part.Tuning.HasPassingPitches || playsMapAlone);
        return isSavedWhole ? TuningAspects.All : own;
    }

    private static Dictionary<string, object?> DefaultsOf(PartState part, InstrumentState state) => NoteParameters.All
        .Where(parameter => parameter.Scope != ParameterScope.OneNote && part.NoteDefaults.Has(parameter))
        .Where(parameter => !parameter.IsText || part.Lyrics is { IsLine: false, Text: not "" })
        .ToDictionary(parameter => parameter.Name, object? (parameter) => DefaultOf(parameter, part, state));

    private static object DefaultOf(NoteParameter parameter, PartState part, InstrumentState state)
    {
        if (parameter.IsText)
            return part.Lyrics.Text.ToString();

        var value = part.NoteDefaults[parameter];
        var names = state.ChoicesFor(parameter);
        return !names.IsEmpty && double.IsInteger(value) ? names[(int)value] : value;
    }

    private static List<List<object?>> ControlsOf(PartState part) =>
    [
        .. from address in AddressBook.All
           from arguments in address.SavedPartArguments?.Invoke(part) ?? []
           select arguments.Prepend<object?>(new PartAddress(address.Address).Rest.ToString()).ToList(),
    ];
}
