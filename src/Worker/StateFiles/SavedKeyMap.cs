using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Tunings;

namespace LiveScales.Worker.StateFiles;

/// <summary>The keys as a file or a keyboard map laid them out, before any other layout or root was chosen.</summary>
/// <param name="RootKey">The key that the map gives degree 0.</param>
/// <param name="RootHz">The frequency that the map gives degree 0.</param>
/// <param name="KeysHz">The 128 keys, with null for one that is not mapped.</param>
internal sealed record SavedKeyMap(int RootKey, double RootHz, double?[] KeysHz)
{
    /// <summary>
    /// Gives a tuning's map, or null if it has none or the keys that sound are just those of the map.
    /// </summary>
    public static SavedKeyMap? Of(TuningState tuning)
    {
        var steps = tuning.Current;
        if (steps.FixedRoot is not { } root || tuning.HasPassingPitches)
            return null;
        if (tuning.Layout == KeyLayout.Map && root == new TuningRoot(tuning.RootKey, tuning.RootHz))
            return null;

        double? HzOf(int key) => Pitch.OrUnmapped(root.Hz * Pitch.CentsToRatio(steps.FixedKeyCents(key - root.Key)));
        return new SavedKeyMap(root.Key, root.Hz, Pitch.Keys(HzOf));
    }
}
