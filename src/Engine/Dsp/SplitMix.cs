using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>SplitMix64 gives random bits that depend on a counter alone, so every render draws the same ones.</summary>
[AudioThread]
internal static class SplitMix
{
    /// <summary>Gives the bits at a place in the sequence.</summary>
    public static ulong At(long counter)
    {
        var bits = unchecked((ulong)counter * 0x9E3779B97F4A7C15);
        bits = unchecked((bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9);
        return unchecked((bits ^ (bits >> 27)) * 0x94D049BB133111EB);
    }
}
