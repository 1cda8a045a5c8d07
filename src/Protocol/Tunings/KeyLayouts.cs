using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tunings;

/// <summary>Works out the pitch that each layout gives a key.</summary>
internal static class KeyLayouts
{
    /// <summary>Each key's place among the white keys of its octave; a black key is half way between two.</summary>
    private static ReadOnlySpan<double> WhitePlaces => [0, 0.5, 1, 1.5, 2, 3, 3.5, 4, 4.5, 5, 5.5, 6];

    /// <summary>Gives a key's cents above the root, or NaN for a key that is left silent.</summary>
    public static double CentsOf(this KeyLayout layout, int key, int rootKey, TuningSteps tuning, ScaleDegrees scale) =>
        layout switch
        {
            KeyLayout.Map => tuning.FixedKeyCents(key - rootKey),
            KeyLayout.Degrees => scale.CentsAt(key - rootKey),
            KeyLayout.White => OnWhiteKeys(WhitePlace(key) - Math.Floor(WhitePlace(rootKey)), tuning, scale),
            KeyLayout.Nearest => tuning.CentsAt(tuning.NearestStep(100.0 * (key - rootKey))),
            _ => tuning.CentsAt(key - rootKey),
        };

    private static double WhitePlace(int key) => key / 12 * 7 + WhitePlaces[key % 12];

    /// <summary>A black key takes the step nearest the middle of its neighbours, if one lies between them.</summary>
    private static double OnWhiteKeys(double degree, TuningSteps tuning, ScaleDegrees scale)
    {
        var below = scale.CentsAt((long)Math.Floor(degree));
        if (double.IsInteger(degree))
            return below;
        var above = scale.CentsAt((long)Math.Ceiling(degree));
        var between = tuning.CentsAt(tuning.NearestStep((below + above) / 2));
        return between > below + Pitch.SameCents && between < above - Pitch.SameCents ? between : double.NaN;
    }
}
