using System.Text;
using System.Text.Json;
using LiveScales.Engine;
using LiveScales.Host.Control;
using LiveScales.Host.Control.Addresses;
using LiveScales.Host.Rendering;
using LiveScales.Host.Tunings;
using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.State;

/// <summary>Writes state files, and turns one back into the messages that restore it.</summary>
internal static class StateFile
{
    public const int MaxBytes = 4 << 20;

    /// <summary>A state lacks this setting until it is made, since sending it announces the mode.</summary>
    private const string MidiOut = "/midi/out";

    /// <summary>Even with the values that they have, these end notes or undo what a keyboard has announced.</summary>
    private static readonly string[] Disruptive = ["/keyboard/mpe", "/keyboard/bend", "/keyboard/mono", MidiOut];

    /// <summary>Where a server on this port keeps its state for <c>--resume</c>.</summary>
    public static string ResumePath(int port) => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify),
        "livescales", $"resume-{port}.json");

    /// <summary>Atomically: after a crash the file is the old one or the new one.</summary>
    public static void Write(string path, SavedState state) =>
        UserFile.Write(path, Encoding.UTF8.GetBytes(state.ToText()), overwrite: true);

    /// <summary>Whether saving here would replace something that is not an earlier state.</summary>
    public static bool IsSomethingElse(string path) =>
        File.Exists(path) && TextFile.Read(path, MaxBytes) is { Length: > 0 } text
            && !text.Contains($"\"{SavedState.FormatName}\"", StringComparison.Ordinal);

    /// <summary>The messages have been tried on a spare engine, so a file with any fault changes nothing.</summary>
    /// <param name="path">The file.</param>
    /// <param name="live">What it is to replace, if anything is playing.</param>
    /// <exception cref="InputException">The message names the file and the cause.</exception>
    public static List<byte[]> Read(string path, SavedState? live = null)
    {
        var text = TextFile.Read(path, MaxBytes);
        try
        {
            var state = Parse(text);
            state = state with { Controls = ControlsToSend(state.Controls, live?.Controls ?? []) };
            // Keys that were retuned by MIDI, or caught in a morph, follow from no layout; they come back as a map.
            var messages = Messages(state, fixesKeys: state.Layout == KeyLayout.Map);
            // The trial is made in any case, for the faults that it finds.
            return GivesSavedKeys(messages, state) || state.Tuning.KeysFollowLayout
                ? messages
                : Messages(state, fixesKeys: true);
        }
        catch (JsonException error)
        {
            throw new InputException(
                $"{Path.GetFileName(path)}, line {error.LineNumber + 1}: {EditedJson.Cause(error)}");
        }
        catch (InputException error)
        {
            throw new InputException($"{Path.GetFileName(path)}: {error.Message}");
        }
    }

    private static SavedState Parse(string text)
    {
        var header = EditedJson.Read<Header>(text);
        if (header?.Format != SavedState.FormatName)
            throw new InputException("is not a LiveScales state file");
        if (header.Version != SavedState.CurrentVersion)
            throw new InputException(
                $"has version {header.Version} of the format, "
                + $"and this LiveScales reads up to {SavedState.CurrentVersion}");
        var state = EditedJson.Read<SavedState>(text)!;
        if (state.Tuning is { DividedCents: { } divided, Cents: [.., var period] }
            && divided / period is not (>= 0.5 and <= 2))
            throw new InputException("divided_cents must be null, or from half the period to twice the period");
        return state.Tuning.KeysHz.Length == Pitch.KeyCount && state.Tuning.RootKey is >= 0 and < Pitch.KeyCount
            && state.Tuning.RootHz > 0
            ? state
            : throw new InputException(
                $"the tuning needs {Pitch.KeyCount} keys, a root key among them and a root above 0 Hz");
    }

    private static List<List<object?>> ControlsToSend(List<List<object?>> saved, List<List<object?>> live)
    {
        static bool IsMidiOut(List<object?> row) => row is [var first, ..] && Json.ToData(first) is MidiOut;
        var wanted = saved.ConvertAll(SavedState.InFull);
        if (live.Exists(IsMidiOut) && !wanted.Exists(IsMidiOut))
            wanted.Add([MidiOut, "mpe"]);
        var inForce = live.Where(row => Disruptive.Contains(row[0])).Select(Json.Write).ToList();
        return wanted.FindAll(row => !inForce.Contains(Json.Write(row)));
    }

    private static List<byte[]> Messages(SavedState state, bool fixesKeys)
    {
        var saved = state.Tuning;
        var scale = state.Scale;
        var tuning = new Tuning(saved.Name, saved.Cents);
        var isOnSteps = scale.CentsFollowSteps || scale.LiesOn(saved);
        var ownLayout = state.Layout == KeyLayout.Map ? saved.LayoutUnderMap ?? KeyLayout.Map : state.Layout;
        return
        [
            TuningLoader.Message(fixesKeys ? new(tuning, saved.RootKey, saved.RootHz, saved.KeysHz) : new(tuning),
                saved.File, saved.Map),
            OscData.Message("/tuning/root", saved.RootKey, saved.RootHz),
            OscData.Message(TuningAddresses.Divided, saved.DividedCents ?? tuning.PeriodCents),
            isOnSteps && scale.EveryStep && scale.Steps.SequenceEqual(Enumerable.Range(0, tuning.Size))
                ? OscData.Message("/scale/name", "chromatic")
                : isOnSteps ? OscData.Message("/scale/set", scale.Steps.Cast<object>())
                : OscData.Message("/scale/pitches",
                    scale.Cents.Select(cents => (object)(cents * tuning.Size / tuning.PeriodCents))),
            // A map lasts until the next tuning, which must find the saved layout under it.
            OscData.Message("/keyboard/layout", ownLayout.ToString()),
            OscData.Message("/keyboard/layout", (fixesKeys ? KeyLayout.Map : state.Layout).ToString()),
            .. Enumerable.Range(0, ControllerMap.Highest + 1)
                .Select(controller => OscData.Message("/midi/unmap", controller)),
            .. state.Controls.Select(Control),
            OscData.Message("/set", state.Defaults.SelectMany(field => new[] { field.Key, Plain(field.Value) })),
        ];
    }

    /// <summary>Only settings: a state file must not be able to play notes, run code or write files.</summary>
    private static byte[] Control(List<object?>? row) =>
        row?.ConvertAll(Plain) is [string address, .. var arguments]
            && AddressBook.Find(address) is { Lasting: not Lasting.No }
            ? OscData.Message(address, arguments)
            : throw new InputException($"{Spelling.Shorten(Json.Write(row))} is not a setting");

    private static object? Plain(object? value) => Json.ToData(value) is (double or string or bool) and var plain
        ? plain
        : throw new InputException($"expected a number or text, not {Spelling.Shorten(Json.Write(value))}");

    private static bool GivesSavedKeys(List<byte[]> messages, SavedState state)
    {
        var trial = new OfflineRenderer(new Synth(Synth.LowestRate, voices: 1), new CallContext());
        // A sound file that has gone missing is reported when it is loaded, and is no reason to refuse the rest.
        foreach (var message in messages.Where(
            message => OscData.AddressOf(OscMessage.From(message)) != "/buffer/read"))
            trial.Prepare(message);
        return Enumerable.Range(0, Pitch.KeyCount)
            .All(key => (Pitch.OrUnmapped(trial.Router.Session.Tuning.KeyHz(key)), state.Tuning.KeysHz[key]) switch
        {
            ({ } got, { } wanted) => Math.Abs(Pitch.RatioToCents(got / wanted)) < SavedState.SameCents,
            var (got, wanted) => got == wanted,
        });
    }

    private sealed record Header(string? Format = null, int Version = 0);
}
