using LiveScales.Host.Control;
using LiveScales.Host.Tunings;
using LiveScales.Host.Workers;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.State;

/// <summary>Everything that a performer has set, as <c>server/state</c> gives it and a state file holds it.</summary>
/// <param name="Format">Always <see cref="FormatName"/>.</param>
/// <param name="Version">Of the format. Every later release must read every earlier one.</param>
/// <param name="Tuning">What is playing.</param>
/// <param name="Scale">As it sounds.</param>
/// <param name="Layout">How it lies on the keys.</param>
/// <param name="Defaults">The note parameters of <c>/set</c>.</param>
/// <param name="Controls">Every other setting, each as an address and its arguments.</param>
internal sealed record SavedState(
    string Format, int Version, SavedState.TuningPart Tuning, SavedState.ScalePart Scale, KeyLayout Layout,
    Dictionary<string, object?> Defaults, List<List<object?>> Controls)
{
    public const string FormatName = "livescales-state";
    public const int CurrentVersion = 1;
    public const double SameCents = 1e-6;

    /// <param name="state">The tuning.</param>
    /// <param name="journal">The messages of the <see cref="SettingsJournal"/>.</param>
    public static SavedState Of(SharedState state, IReadOnlyList<Reply> journal)
    {
        var live = state.Live;
        var untouched = AddressBook.Public
            .Where(address => address.StartsAs is not null
                && !journal.Any(message => message.Address == address.Address))
            .Select(address => new Reply(address.Address, []));
        var tuning = new TuningPart(live.Name, live.TuningCents, live.RootKey, live.RootHz, live.KeysHz,
            state.File, state.Map, state.KeysFollowLayout, state.DividedCents, state.LayoutUnderMap);
        var scale = new ScalePart(live.ScaleSteps, live.ScaleCents, EveryStep: state.TakesEveryStep);
        return new SavedState(
            FormatName, CurrentVersion, tuning, scale with { CentsFollowSteps = scale.LiesOn(tuning) }, state.Layout,
            journal.Where(message => message.Address == "/set").SelectMany(message => message.Arguments.Chunk(2))
                .ToDictionary(pair => (string)pair[0]!, pair => pair[1]),
            [.. untouched.Concat(journal.Where(message => message.Address != "/set"))
                .Select(message => InFull([message.Address, .. message.Arguments]))]);
    }

    /// <summary>A control's arguments that were never given have their values at the start.</summary>
    public static List<object?> InFull(List<object?> control) =>
        control is [var first, ..] && Json.ToData(first) is string address
            && AddressBook.Find(address)?.StartsAs is { } start
            ? [.. control, .. Word.Split(start).Skip(control.Count - 1).Select(DataType.Anything.Read.Invoke)]
            : control;

    /// <summary>JSON laid out for reading and editing: a field or a control to a line.</summary>
    public string ToText()
    {
        static string Lines(IEnumerable<string> lines, string indent) =>
            $"\n{indent}  {string.Join($",\n{indent}  ", lines)}\n{indent}";
        static string Layout(object? data, string indent) => data switch
        {
            Dictionary<string, object?> { Count: > 0 } fields =>
                "{" + Lines(fields.Select(field => $"{Json.Write(field.Key)}: {Layout(field.Value, indent + "  ")}"),
                    indent) + "}",
            List<object?> rows and [List<object?>, ..] => "[" + Lines(rows.Select(Json.Write), indent) + "]",
            _ => Json.Write(data),
        };
        return Layout(Json.ToData(this), "") + "\n";
    }

    internal sealed record TuningPart(string Name, double[] Cents, int RootKey, double RootHz,
        double?[] KeysHz, string? File = null, string? Map = null, bool KeysFollowLayout = false,
        double? DividedCents = null, KeyLayout? LayoutUnderMap = null);

    internal sealed record ScalePart(int[] Steps, double[] Cents, bool CentsFollowSteps = false, bool EveryStep = false)
    {
        public bool LiesOn(TuningPart saved)
        {
            double CentsAt(int step) => step == 0 ? 0 : saved.Cents[step - 1];
            return Steps is [0, ..] && Steps.SequenceEqual(Steps.Distinct().Order()) && Steps[^1] < saved.Cents.Length
                && Steps.Length == Cents.Length
                && Steps.Zip(Cents).All(degree => Math.Abs(CentsAt(degree.First) - degree.Second) < SameCents);
        }
    }
}
