using System.Text.RegularExpressions;

namespace LiveScales.Release.Tests;

/// <summary>
/// A sound whose choirs were too loud is compared in two ways. With a pair of singers in place of each choir it must
/// be the same, and with its choirs, about as loud as that.
/// </summary>
internal static partial class MendedChoir
{
    /// <summary>Sets every unison to 2 in the text of a cue file or a patch.</summary>
    public static string WithPairs(string text) => UnisonValue().Replace(text, "2");

    /// <summary>Compares a sound, such as `renders/unison`, and the same with pairs, with the release's.</summary>
    public static void AssertAlike(PinnedRelease pinned, string sound, Fingerprint choirs, Fingerprint pairs)
    {
        var pinnedPairs = Fingerprint.Read(pinned.PathOf($"{sound}.pairs.samples"));

        pairs.AssertSameAs(pinnedPairs);
        Assert.Equal(Fingerprint.Read(pinned.PathOf($"{sound}.samples")).Frames, choirs.Frames);
        Assert.InRange(choirs.Decibels - pinnedPairs.Decibels, -4, 1);
    }

    [GeneratedRegex("(?<=unison:? )[0-9]+")]
    private static partial Regex UnisonValue();
}
