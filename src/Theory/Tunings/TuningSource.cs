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
    [Parameter("A keyboard map (.kbm) to lay the tuning on the keys.", IsPath = true)] string? kbm = null,
    [Parameter("Take only the pitches of the live scale, instead of every step.")] bool onlyScale = false)
{
    /// <summary>What a server is playing in, or would start in.</summary>
    public static LoadedTuning Live(LiveState? live) => live is null
        ? new LoadedTuning(Tuning.Equal(12))
        : new LoadedTuning(
            new Tuning(live.Name, live.TuningCents) { Description = live.Description },
            live.RootKey, live.RootHz, live.KeysHz);

    public LoadedTuning Resolve(CallContext context)
    {
        if (new object?[] { tuning, file, cents }.Count(given => given is not null) > 1)
            throw new InputException("give only one of tuning, file and cents");
        if (onlyScale && (tuning is not null || file is not null || cents is not null))
            throw new InputException("only_scale: the scale is the live one, so give no tuning, file or cents");
        if (file is not null)
            return TuningDocument.Read(file, context.Warn).Place(kbm);
        var loaded = tuning is not null ? new LoadedTuning(TuningCatalogue.Get(tuning))
            : cents is not null ? new LoadedTuning(StepList.ToTuning(cents))
            : onlyScale ? LiveScale(context.Live)
            : Live(context.Live);
        return string.IsNullOrEmpty(kbm) ? loaded : KeyboardMap.Read(kbm).Apply(loaded.Tuning);
    }

    /// <summary>Makes a tuning whose steps are the degrees of the live scale.</summary>
    private static LoadedTuning LiveScale(LiveState? live)
    {
        if (live is null)
            throw new InputException("only_scale: there is no live scale without a server; use `send /query/...`");
        var first = live.ScaleCents[0];
        var steps = live.ScaleCents.Skip(1).Select(pitch => pitch - first).Append(live.PeriodCents);
        var scale = new Tuning($"{live.ScaleCents.Length}-note scale", steps);
        return new LoadedTuning(scale, live.RootKey, live.RootHz * Pitch.CentsToRatio(first));
    }
}
