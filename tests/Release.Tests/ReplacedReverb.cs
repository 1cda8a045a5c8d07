using System.Text.RegularExpressions;

namespace LiveScales.Release.Tests;

/// <summary>
/// A sound whose reverb has been replaced is compared in two ways. Without its reverb it must be the same, and with
/// it, about as loud.
/// </summary>
internal static partial class ReplacedReverb
{
    private const double MixToleranceDecibels = 2;

    /// <summary>The old reverb was several decibels louder or softer by the note and by its decay time.</summary>
    private const double ReverbToleranceDecibels = 7;

    /// <summary>Sets every reverb send to 0 in the text of a cue file, a patch or a state file.</summary>
    public static string WithoutSends(string text) => SendValue().Replace(text, "0");

    /// <summary>Compares a sound, such as `renders/effects`, and the same without reverb, with the release's.</summary>
    public static void AssertAlike(PinnedRelease pinned, string sound, Fingerprint mix, Fingerprint dry)
    {
        var pinnedMix = Fingerprint.Read(pinned.PathOf($"{sound}.samples"));
        var pinnedDry = Fingerprint.Read(pinned.PathOf($"{sound}.dry.samples"));
        dry.AssertSameAs(pinnedDry);
        Assert.Equal(pinnedMix.Decibels, mix.Decibels, MixToleranceDecibels);
        Assert.Equal(ReverbDecibels(pinnedMix, pinnedDry), ReverbDecibels(mix, dry), ReverbToleranceDecibels);
    }

    private static double ReverbDecibels(Fingerprint mix, Fingerprint dry) =>
        Decibels(mix.Samples.Zip(dry.Samples, (withReverb, without) => withReverb - without));

    private static double Decibels(IEnumerable<float> values) =>
        10 * Math.Log10(values.Average(value => (double)value * value));

    [GeneratedRegex("""(?<=(?<!/)reverb"?:? )[0-9.]+""")]
    private static partial Regex SendValue();
}
