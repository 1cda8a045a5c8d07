using Xunit.Abstractions;

namespace LiveScales.Release.Tests;

/// <summary>What a release rendered still sounds the same, and gets the same replies.</summary>
public class RenderTests(ITestOutputHelper output)
{
    public static TheoryData<string, string> Renders => PinnedRelease.Cases(release => release.Renders.Keys);

    [Theory]
    [MemberData(nameof(Renders))]
    public void A_render_sounds_as_it_did(string release, string render)
    {
        var pinned = new PinnedRelease(release);
        using var workspace = new Workspace(pinned);
        var folder = pinned.CorrectedScoreOf(render) is null ? "renders" : "corrected";
        var expected = Fingerprint.Read(pinned.PathOf($"{folder}/{render}.samples"));

        var actual = workspace.Render(pinned.Renders[render]);

        output.WriteLine($"distance {actual.Fingerprint.DistanceFrom(expected):E2} {render}");
        if (pinned.UsesReplacedReverb($"renders/{render}"))
        {
            var dry = workspace.RenderEdited(pinned.Renders[render], ReplacedReverb.WithoutSends);
            ReplacedReverb.AssertAlike(pinned, $"renders/{render}", actual.Fingerprint, dry);
        }
        else if (pinned.UsesMendedChoir($"renders/{render}"))
        {
            var pairs = workspace.RenderEdited(pinned.Renders[render], MendedChoir.WithPairs);
            MendedChoir.AssertAlike(pinned, $"renders/{render}", actual.Fingerprint, pairs);
        }
        else
        {
            actual.Fingerprint.AssertSameAs(expected);
        }
        if (File.Exists(pinned.PathOf($"renders/{render}.replies")))
            Faults.AssertNoneGone(pinned.LinesOf($"renders/{render}.replies"), actual.Replies);
    }
}
