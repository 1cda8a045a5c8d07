using LiveScales.Host.Tunings;
using LiveScales.Host.Workers;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;
using LiveScales.Theory.Tunings.Files;

namespace LiveScales.Host.Stage;

/// <summary>Tunings on their way to and from the page, which has no paths: only bytes, names and numbers.</summary>
internal sealed class PageTunings(Lookout lookout)
{
    private const int LongestName = 255;

    private (string Name, string Description) dropped = ("", "");

    public object Describe(SharedState state) => new
    {
        state.Live.Name,
        Description = state.File is { } file ? DescriptionIn(file)
            : state.Live.Name == dropped.Name ? dropped.Description : "",
        Cents = state.Live.TuningCents,
        Steps = state.Live.ScaleSteps,
        state.Live.ScaleCents,
        state.Live.RootKey,
        state.Live.RootHz,
        state.Live.KeysHz,
        state.Mode,
        state.Layout,
    };

    /// <summary>Plays a tuning file, a keyboard map, or both. Each is its name and then its bytes in base 64.</summary>
    public void Open(LiveState? live, string[]? file = null, string[]? map = null)
    {
        var keys = map is null ? null : Parse(map, KeyboardMap.Parse);
        if (file is null)
        {
            Play(TuningFile.Map(TuningSource.Live(live).Tuning, keys ?? throw new InputException("no file was given")));
            return;
        }
        var document = Parse(file, TuningDocument.Parse);
        var loaded = TuningFile.Load(document, keys);
        dropped = (loaded.Tuning.Name, document.Description);
        Play(loaded);
    }

    /// <summary>Brings back an earlier tuning under its own name.</summary>
    /// <param name="keysHz">Given if a file had fixed them, with 0 for a key that is not mapped.</param>
    public void Restore(
        string name, double[] cents, [Parameter("", Min = 0, Max = 127)] int rootKey, double rootHz,
        double[]? keysHz = null)
    {
        var tuning = new Tuning(name, cents);
        Play(keysHz is { Length: Pitch.KeyCount }
            ? new(tuning, rootKey, rootHz, Pitch.Keys(key => Pitch.OrUnmapped(keysHz[key])))
            : new(tuning));
    }

    private static T Parse<T>(string[] upload, Func<string, byte[], T> parse)
    {
        var bytes = new byte[TuningFile.MaxBytes];
        return upload is [{ Length: <= LongestName } name, var base64]
            && Convert.TryFromBase64String(base64, bytes, out var length)
            ? parse(name, bytes[..length])
            : throw new InputException($"expected a file's name, and at most {bytes.Length} bytes in base 64");
    }

    private static string DescriptionIn(string file)
    {
        try
        {
            return TuningDocument.Read(file).Description;
        }
        catch (InputException)
        {
            // It has been spoilt or moved since it was loaded.
            return "";
        }
    }

    private void Play(LoadedTuning loaded) => lookout.Tell(TuningLoader.Message(loaded, file: null, map: null));
}
