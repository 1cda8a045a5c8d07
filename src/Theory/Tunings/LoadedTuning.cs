namespace LiveScales.Theory.Tunings;

/// <summary>
/// A tuning and its place on the keyboard. The last three are all given when a file or map fixes them, and all
/// null when the player's own root and layout apply.
/// </summary>
/// <param name="Tuning">The steps and the period.</param>
/// <param name="RootKey">The key of degree 0, from 0 to 127.</param>
/// <param name="RootHz">The frequency of degree 0.</param>
/// <param name="KeysHz">The 128 keys; null where a key is unmapped.</param>
public sealed record LoadedTuning(Tuning Tuning, int? RootKey = null, double? RootHz = null, double?[]? KeysHz = null)
{
    /// <summary>The 128 keys: as fixed, or else one key to a step from the root, by default middle C.</summary>
    public double?[] Keys() => KeysHz ?? Pitch.Keys(key => HzAt(key - (RootKey ?? Pitch.MiddleC)));

    /// <summary>
    /// Lays a tuning out one key to a step, with its root on the key whose standard pitch is nearest.
    /// </summary>
    internal static LoadedTuning RootedAt(Tuning tuning, double rootHz)
    {
        var rootKey = (int)Math.Clamp(Math.Round(Pitch.HzToNote(rootHz)), 0, Pitch.KeyCount - 1);
        var rooted = new LoadedTuning(tuning, rootKey, rootHz);
        return rooted with { KeysHz = rooted.Keys() };
    }

    internal double? HzAt(long degree) =>
        Pitch.OrUnmapped((RootHz ?? Pitch.MiddleCHz) * Pitch.CentsToRatio(Tuning.CentsAt(degree)));
}
