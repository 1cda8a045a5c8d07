using LiveScales.Theory.Tunings.Files;

namespace LiveScales.Theory.Tunings;

/// <summary>Loads .scl, .ascl, .tun and .syx files, key tables and plain lists, and applies .kbm maps.</summary>
public static class TuningFile
{
    /// <summary>The size of the largest file that is read.</summary>
    public const int MaxBytes = TuningText.MaxBytes;

    /// <summary>Loads a tuning in order to play it. The period of the result is above zero.</summary>
    /// <param name="path">The tuning file.</param>
    /// <param name="kbmPath">A Scala keyboard map, which replaces any placement that the file itself has.</param>
    /// <exception cref="InputException">A file is wrong. The message gives its name, line and cause.</exception>
    public static LoadedTuning Load(string path, string? kbmPath = null) =>
        Load(TuningDocument.Read(path), KeyboardMap.ReadIfNamed(kbmPath));

    /// <summary>Lays a tuning on the keys as a Scala keyboard map says.</summary>
    /// <param name="tuning">The tuning to map.</param>
    /// <param name="kbmPath">The .kbm file.</param>
    /// <exception cref="InputException">The map is wrong. The message gives its name, line and cause.</exception>
    public static LoadedTuning Map(Tuning tuning, string kbmPath) => Map(tuning, KeyboardMap.Read(kbmPath));

    internal static LoadedTuning Map(Tuning tuning, KeyboardMap map) => Rising(map.Apply(tuning));

    internal static LoadedTuning Load(TuningDocument document, KeyboardMap? map)
    {
        var loaded = document.PlaceBy(map);
        return loaded.Tuning.PeriodCents > 0 || loaded.KeysHz is not null
            ? Rising(loaded)
            : throw document.LastLine.Error(
                $"the period (the last pitch) is {NumberText.Format(Math.Round(loaded.Tuning.PeriodCents, 3))} cents "
                + "and must be above 0; with a keyboard map (.kbm) the file can be played key by key");
    }

    /// <summary>
    /// Gives a tuning whose period rises, as degrees and scales need. Keys do not, so the steps are taken from them.
    /// </summary>
    private static LoadedTuning Rising(LoadedTuning loaded) => loaded.Tuning.PeriodCents > 0
        ? loaded
        : KeyTable.Infer(loaded.Tuning.Name, loaded.Keys(), loaded.RootKey ?? Pitch.MiddleC);
}
