using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings.Files;

namespace LiveScales.Theory.Tunings;

/// <summary>The ways to tell a function which tuning is meant. With none of them it is the live one.</summary>
[ParameterGroup]
internal sealed class TuningSource(
    [Parameter("A catalogue tuning, instead of the live one.")] string? tuning = null,
    [Parameter("A tuning file, instead of the live tuning.", IsPath = true)] string? file = null,
    [Pitch(PitchUnit.Cents, "Degrees 1 to n in cents, the period last, instead of the live tuning.")]
    double[]? cents = null,
    [Parameter("A keyboard map (.kbm) to lay the tuning on the keys.", IsPath = true)] string? kbm = null)
{
    /// <summary>What a server is playing in, or would start in.</summary>
    public static LoadedTuning Live(LiveState? live) => live is null
        ? new LoadedTuning(Tuning.Equal(12))
        : new LoadedTuning(new Tuning(live.Name, live.TuningCents), live.RootKey, live.RootHz, live.KeysHz);

    public LoadedTuning Resolve(LiveState? live)
    {
        if (new object?[] { tuning, file, cents }.Count(given => given is not null) > 1)
            throw new InputException("give only one of tuning, file and cents");
        if (file is not null)
            return TuningDocument.Read(file).Place(kbm);
        var loaded = tuning is not null ? new LoadedTuning(TuningCatalogue.Get(tuning))
            : cents is not null ? new LoadedTuning(StepList.ToTuning(cents))
            : Live(live);
        return string.IsNullOrEmpty(kbm) ? loaded : KeyboardMap.Read(kbm).Apply(loaded.Tuning);
    }
}
