using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.StateFiles;

/// <summary>The tuning of a state file. The pitches are in it, so it needs no other file.</summary>
/// <param name="Name">What the tuning is called.</param>
/// <param name="Cents">Degrees 1 to n, with the period last.</param>
/// <param name="RootKey">The key that holds degree 0.</param>
/// <param name="RootHz">The frequency of degree 0.</param>
/// <param name="KeysHz">The 128 keys, with null for one that is not mapped.</param>
/// <param name="File">The tuning file to watch, if it came from one.</param>
/// <param name="Map">The keyboard map to watch, if it came with one.</param>
/// <param name="KeysFollowLayout">The keys can be worked out from the rest, so they are ignored.</param>
/// <param name="DividedCents">The interval that was divided, if the divisions were not whole.</param>
/// <param name="LayoutUnderMap">While a map is playing, the layout that the next tuning will have.</param>
/// <param name="Description">What the tuning's file says about it.</param>
/// <param name="KeyMap">The map that came with the tuning, while another layout or root is playing.</param>
internal sealed record SavedTuning(
    string Name, double[] Cents, int RootKey, double RootHz, double?[] KeysHz, string? File = null, string? Map = null,
    bool KeysFollowLayout = false, double? DividedCents = null, KeyLayout? LayoutUnderMap = null,
    string? Description = null, SavedKeyMap? KeyMap = null)
{
    public static SavedTuning Of(TuningState tuning, LiveState live)
    {
        var steps = tuning.Current;
        var (file, map) = steps.GetFiles();
        var dividedPeriods = steps.DividedCents / steps.PeriodCents;
        return new SavedTuning(
            live.Name, live.TuningCents, live.RootKey, live.RootHz, live.KeysHz, file, map, tuning.KeysFollowLayout,
            DividedCents: dividedPeriods == 1 ? null : dividedPeriods * live.PeriodCents,
            LayoutUnderMap: tuning.Layout == KeyLayout.Map ? tuning.OwnLayout : null,
            Description: live.Description == "" ? null : live.Description,
            KeyMap: SavedKeyMap.Of(tuning));
    }
}
