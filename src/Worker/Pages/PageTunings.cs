using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;
using LiveScales.Theory.Tunings.Files;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Pages;

/// <summary>Carries tunings to and from the page, which has no paths but only bytes, names and numbers.</summary>
internal sealed class PageTunings(HostConnection host, StateMirror mirror)
{
    private const int LongestName = 255;

    /// <summary>This is the tuning and description of the last file that was opened from a page.</summary>
    private (Tuning? Tuning, string Description) lastOpened = (null, "");

    public object Describe(StateCopy copy, PartState part)
    {
        var live = copy.LiveOf(part.Slot);
        var tuning = part.Tuning;
        return new
        {
            Part = part.Name,
            Follows = PageParts.FollowedBy(part),
            live.Name,
            Description = DescriptionOf(tuning),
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
    public void Open(string[]? file = null, string[]? map = null, string part = PartTable.MainName)
    {
        var state = mirror.Current;
        var slot = PageParts.Require(state, part).Slot;
        var keys = map is null ? null : Parse(map, KeyboardMap.Parse);
        if (file is null)
        {
            if (keys is null)
                throw new InputException("no file was given");
            Play(slot, TuningFile.Map(TuningSource.Live(state.LiveOf(slot)).Tuning, keys));
            return;
        }
        var document = Parse(file, TuningDocument.Parse);
        var loaded = TuningFile.Load(document, keys);
        lastOpened = (loaded.Tuning, document.Description);
        Play(slot, loaded);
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

    private string DescriptionOf(TuningState tuning)
    {
        if (tuning.Current.GetFiles().File is not { } file)
            return tuning.Current.Cents.SequenceEqual(lastOpened.Tuning?.Cents.ToArray()) ? lastOpened.Description : "";
        try
        {
            return TuningDocument.Read(file).Description;
        }
        catch (InputException)
        {
            // The file has been spoilt or moved since it was loaded.
            return "";
        }
    }

    private void Play(int slot, LoadedTuning loaded) =>
        host.Send(PipeMessageKind.LoadTuning, Origin.Server with { Part = slot }, TuningSteps.From(loaded));
}
