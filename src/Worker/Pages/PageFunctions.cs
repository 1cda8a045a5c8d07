using LiveScales.Protocol.Pipe;
using LiveScales.Script;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Formants;
using LiveScales.Theory.Tunings;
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
    private PastError[]? errorsShown;

    public PageFunctions(PageHub hub)
    {
        this.hub = hub;
        (string Name, Delegate Body)[] table =
        [
            ("page/frame", NextFrame),
            ("page/catalogue", ListPresets),
            ("page/functions", ListFunctions),
            ("page/complete", Complete),
            ("page/open", hub.Tunings.Open),
            ("page/restore", hub.Tunings.Restore),
        ];
        byName = table.ToDictionary(row => row.Name, row => new Function(row.Name, "", "", row.Body));
    }

    public Function? Find(string name) => byName.GetValueOrDefault(name);

    private static object ListPresets() => new
    {
        Tunings = TuningCatalogue.All.Select(tuning => new { tuning.Name, tuning.Cents }),
        Scales = ScaleCatalogue.Names.Select(ScaleCatalogue.Get)
            .Select(scale => new { scale.Name, Size = scale.PitchesPerOctave, scale.Degrees }),
        Vowels = FormantTable.Vowels.Select(vowel => new { vowel.Name, Hz = vowel.FrequenciesHz }),
    };

    private static object ListFunctions() => Functions.All.Functions.Select(function => new
    {
        function.Name,
        function.Summary,
        function.Example,
        Parameters = function.Parameters.Select(parameter => new
        {
            parameter.Name,
            parameter.About.Summary,
            parameter.Type.Expected,
            Usual = DescribeDefault(parameter),
        }),
    });

    private static string DescribeDefault(Parameter parameter)
    {
        if (parameter.About.Live != LiveDefault.None)
            return "what is playing";
        if (parameter.Default is { } value)
            return Json.Write(value);
        return parameter.IsOptional ? "optional" : "";
    }

    private static object Complete(string code) => new
    {
        From = EditorHelp.WordStart(code),
        Options = Completion.Suggest(code).Select(each => new { Label = each.Text, Info = each.Help }),
    };

    /// <summary>
    /// Gives what the page draws next. The tuning, settings and errors are left out until they change.
    /// </summary>
    private async Task<object> NextFrame(
        CancellationToken cancellation, StereoSide channel = StereoSide.Both, int size = 0)
    {
        var frames = size == 0 ? 0 : Spectrum.RequireSize(size);
        var snapshot = await hub.Snapshots.GetSnapshot(channel, frames, cancellation);
        var state = hub.Mirror.Current;
        var errors = hub.Errors;
        var isTuningNew = state.Header.TuningVersion != stateShown?.Header.TuningVersion;
        var saved = state == stateShown ? null : SavedState.Of(state);
        var frame = new
        {
            Now = HostActivity.Of(snapshot),
            Pages = hub.OpenPages,
            Tuning = isTuningNew ? hub.Tunings.Describe(state) : null,
            Settings = saved is null ? null : new { saved.Defaults, saved.Controls },
            Errors = errors == errorsShown ? null : errors,
        };
        stateShown = state;
        errorsShown = errors;
        return frame;
    }
}
