using LiveScales.Engine.Blocks;
using LiveScales.Engine.Parts;

namespace LiveScales.Engine.Mixer;

/// <summary>A block of stems has a pair of channels for each part's slot, and then one for the effects.</summary>
internal static class StemLayout
{
    /// <summary>
    /// The effects have this pair, as a part has the pair of its slot. Pair n is channels 2n and 2n + 1.
    /// </summary>
    public const int EffectsPair = PartSlots.Count;

    public const int Channels = AudioBuffer.Stereo * (EffectsPair + 1);
}
