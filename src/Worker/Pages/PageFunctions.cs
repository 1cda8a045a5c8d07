using LiveScales.Engine.Parameters;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Script;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Formants;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Manual;
using LiveScales.Worker.Queries;
using LiveScales.Worker.Spectra;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Pages;

/// <summary>
/// These are the quick functions that one page may call beyond the catalogue; <see cref="PageAnalysis"/> has the slow
/// ones. The page and the server ship together, so any of them may change in a later release.
/// </summary>
internal sealed class PageFunctions
{
    private readonly PageHub hub;
    private readonly Dictionary<string, Function> byName;
    private StateCopy? stateShown;
    private string? partShown;
    private PastError[]? errorsShown;
    private TakeList? takesShown;
    private long linesShown;

    public PageFunctions(PageHub hub)
    {
        this.hub = hub;
        linesShown = hub.Printed.Count;
        (string Name, Delegate Body)[] table =
        [
            ("page/frame", NextFrame),
            ("page/catalogue", ListPresets),
            ("page/search", new PageLibrary(hub.Mirror).Search),
            ("page/functions", PageFunctionList.Describe),
            ("page/complete", Complete),
            ("page/open", hub.Tunings.Open),
        ];
        byName = table.ToDictionary(row => row.Name, row => new Function(row.Name, "", "", row.Body));
    }

    public Function? Find(string name) => byName.GetValueOrDefault(name);

    private static object ListPresets() => new
    {
        Tunings = PageLibrary.ListTunings(),
        Scales = PageLibrary.ListScales(),
        StartingRoot = new TuningRoot(StartingTuning.RootKey, StartingTuning.RootHz),
        Vowels = FormantTable.Vowels.Select(vowel => new { vowel.Name, Hz = vowel.FrequenciesHz }),
    };

    /// <summary>
    /// Gives a part's note defaults, the controls of the instrument and of that part, and the names that each note
    /// parameter now takes.
    /// </summary>
    private static object SettingsOf(PartState part, InstrumentState state)
    {
        var saved = SavedPart.Of(part, state);
        return new
        {
            saved.Defaults,
            Controls = SavedState.ControlsOf(state).Concat(saved.Controls ?? []),
            Choices = NoteParameters.All.Where(parameter => parameter.Choices != ChoiceKind.None).ToDictionary(
                parameter => parameter.Name,
                parameter => Array.FindAll(state.ChoicesFor(parameter).ToArray(), name => name != "")),
        };
    }

    private async Task<object> Complete(string code, CancellationToken cancellation)
    {
        var variables = await hub.Scripts.ListVariables().WaitAsync(cancellation);
        var suggestions = Completion.Suggest(code, hub.Mirror.Current.State, variables);
        return new
        {
            From = EditorHelp.WordStart(code),
            Options = suggestions.Select(each => new { Label = each.Text, Info = each.Help }),
        };
    }

    /// <summary>
    /// Gives what the page draws next, for one part. If that part has gone it gives <c>main</c>, and the page can tell
    /// by the name. The parts, songs, tuning, settings, lyrics, errors and takes are left out until they change.
    /// </summary>
    private async Task<object> NextFrame(
        CancellationToken cancellation, StereoSide channel = StereoSide.Both, int size = 0,
        string part = PartTable.MainName)
    {
        var frames = size == 0 ? 0 : Spectrum.RequireSize(size);
        var slot = PageParts.FindOrMain(hub.Mirror.Current, part).Slot;
        var snapshot = await hub.Snapshots.GetSnapshot(slot, channel, frames, cancellation);
        var state = hub.Mirror.Current;
        var chosen = PageParts.FindOrMain(state, part);
        var errors = hub.Errors;
        var takes = hub.Snapshots.Takes;
        var isPartNew = chosen.Name != partShown;
        var isStateNew = state != stateShown;
        var isTuningNew = state.Header.TuningVersion != stateShown?.Header.TuningVersion;
        var frame = new
        {
            Now = HostActivity.Of(snapshot, state.State.Parts),
            Pages = hub.OpenPages,
            Part = chosen.Name,
            Parts = isStateNew ? PageParts.Describe(state) : null,
            Songs = isStateNew ? SongsDescription.Of(state.State) : null,
            state.Header.Recalls,
            Tuning = isPartNew || isTuningNew ? PageTunings.Describe(state, chosen) : null,
            Settings = isPartNew || isStateNew ? SettingsOf(chosen, state.State) : null,
            Lyrics = isPartNew || isStateNew ? PageLyrics.Of(chosen.Lyrics) : null,
            snapshot.NextSyllable,
            Errors = errors == errorsShown ? null : errors,
            Takes = takes == takesShown ? null : PageTakes.Describe(takes),
            Printed = hub.Printed.ReadAfter(ref linesShown),
        };
        stateShown = state;
        partShown = chosen.Name;
        errorsShown = errors;
        takesShown = takes;
        return frame;
    }
}
