using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Tunings;
using LiveScales.Theory.Tunings.Files;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Pages;

/// <summary>Carries tunings to and from the page, which has no paths but only bytes, names and numbers.</summary>
internal sealed class PageTunings(HostConnection host, StateMirror mirror)
{
    private const int LongestName = 255;

    public static object Describe(StateCopy copy, PartState part)
    {
        var live = copy.LiveOf(part.Slot);
        var tuning = part.Tuning;
        return new
        {
            Part = part.Name,
            Follows = PageParts.FollowedBy(part),
            live.Name,
            live.Description,
            CatalogueName = PageLibrary.CatalogueNameOf(tuning.Current),
            ScaleName = tuning.NamedScale?.Name,
            Cents = live.TuningCents,
            Steps = live.ScaleSteps,
            OnSteps = Enumerable.Range(0, tuning.SoundingScale.Count).Select(tuning.SoundingScale.IsOnItsStep),
            live.ScaleCents,
            live.RootKey,
            live.RootHz,
            live.KeysHz,
            Mode = tuning.Scale.Mode % tuning.SoundingScale.Count + 1,
            tuning.Layout,
        };
    }

    /// <summary>Plays a tuning file, a keyboard map, or both. Each is its name and then its bytes in base 64.</summary>
    /// <returns>What was found in the files, and any doubts about them.</returns>
    public object Open(string[]? file = null, string[]? map = null, string part = PartTable.MainName)
    {
        var state = mirror.Current;
        var slot = PageParts.Require(state, part).Slot;
        var keys = map is null ? null : Parse(map, KeyboardMap.Parse);
        if (file is null)
        {
            if (keys is null)
                throw new InputException("no file was given");
            return Play(slot, TuningFile.Map(TuningSource.Live(state.LiveOf(slot)).Tuning, keys), new FileWarnings());
        }
        var document = Parse(file, TuningDocument.Parse);
        return Play(slot, TuningFile.Load(document, keys), document.Warnings);
    }

    private static T Parse<T>(string[] upload, Func<string, byte[], T> parse)
    {
        var bytes = new byte[TuningFile.MaxBytes];
        if (upload is not [{ Length: <= LongestName } name, var base64]
            || !Convert.TryFromBase64String(base64, bytes, out var length))
        {
            throw new InputException($"expected a file's name, and at most {bytes.Length} bytes in base 64");
        }
        return parse(name, bytes[..length]);
    }

    private object Play(int slot, LoadedTuning loaded, FileWarnings warnings)
    {
        var steps = TuningSteps.From(loaded);
        host.Send(PipeMessageKind.LoadTuning, Origin.Server with { Part = slot }, steps);
        var doubts = new List<string>();
        warnings.Tell(doubts.Add);
        return new { Summary = steps.Summarize(), Warnings = doubts };
    }
}
