using LiveScales.Host.Cli;
using LiveScales.Host.Queries;
using LiveScales.Host.Workers;
using LiveScales.Script;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Formants;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Stage;

/// <summary>
/// What one page may ask beyond the catalogue. Page and server ship together, so none of it is promised.
/// </summary>
internal sealed class PageFunctions
{
    private readonly Auditorium auditorium;
    private readonly Dictionary<string, Function> byName;
    private int changesShown = -1;
    private SharedState? stateShown;
    private PastError[]? errorsShown;

    public PageFunctions(Auditorium auditorium)
    {
        this.auditorium = auditorium;
        (string Name, Delegate Body)[] table =
        [
            ("page/frame", Frame), ("page/catalogue", Catalogue), ("page/functions", Forms), ("page/run", Run),
            ("page/complete", Complete), ("page/brightness", PageDiagrams.Brightness), ("page/flat", PageDiagrams.Flat),
            ("page/open", auditorium.Tunings.Open), ("page/restore", auditorium.Tunings.Restore),
        ];
        byName = table.ToDictionary(row => row.Name, row => new Function(row.Name, "", "", row.Body));
    }

    public Function? Find(string name) => byName.GetValueOrDefault(name);

    private static object Catalogue() => new
    {
        Tunings = TuningCatalogue.All.Select(tuning => new { tuning.Name, tuning.Cents }),
        Scales = ScaleCatalogue.Names.Select(ScaleCatalogue.Get)
            .Select(scale => new { scale.Name, Size = scale.PitchesPerOctave, scale.Degrees }),
        Vowels = FormantTable.Vowels.Select(vowel => new { vowel.Name, Hz = vowel.FrequenciesHz }),
    };

    private static object Forms() => Functions.All.Functions.Select(function => new
    {
        function.Name,
        function.Summary,
        function.Example,
        Parameters = function.Parameters.Select(parameter => new
        {
            parameter.Name,
            parameter.About.Summary,
            parameter.Type.Expected,
            Usual = parameter.About.Live != LiveDefault.None ? "what is playing"
                : parameter.Default is { } value ? Json.Write(value) : parameter.IsOptional ? "optional" : "",
        }),
    });

    private static object Complete(string code) => new
    {
        From = EditorHelp.WordStart(code),
        Options = ReplPrompt.Suggest(code).Select(each => new { Label = each.Text, Info = each.Help }),
    };

    /// <summary>Calls a function with arguments as they are typed on the command line.</summary>
    private static object? Run(string function, CallContext context, string line = "") =>
        Query.FromRow(Functions.All[function], Word.Split(line)).Call(context);

    /// <summary>The tuning, settings and errors are left out until they change.</summary>
    private async Task<object> Frame(CancellationToken cancellation, Channel channel = Channel.Both, int size = 0)
    {
        var now = await auditorium.Lookout.Look(channel, size == 0 ? 0 : Spectrum.RequireSize(size), cancellation);
        var changes = auditorium.Changes;
        var state = auditorium.Worker.State;
        var errors = auditorium.Errors;
        var saved = state is null || changes == changesShown ? null : auditorium.Worker.SavedState;
        var frame = new
        {
            Now = now,
            auditorium.Pages,
            Tuning = state is null || ReferenceEquals(state, stateShown) ? null : auditorium.Tunings.Describe(state),
            Settings = saved is null ? null : new { saved.Defaults, saved.Controls },
            Errors = errors == errorsShown ? null : errors,
        };
        changesShown = changes;
        stateShown = state;
        errorsShown = errors;
        return frame;
    }
}
