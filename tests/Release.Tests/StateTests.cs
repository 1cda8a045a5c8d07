using Xunit.Abstractions;

namespace LiveScales.Release.Tests;

/// <summary>The state files that a release wrote still load, and still mean the same.</summary>
public class StateTests(ITestOutputHelper output)
{
    public static TheoryData<string> Releases => [.. PinnedRelease.Names];

    public static TheoryData<string, string> States => PinnedRelease.Cases(release => release.States);

    [Theory]
    [MemberData(nameof(States))]
    public void A_state_loads_and_saves_and_sounds_as_it_did(string release, string state)
    {
        var pinned = new PinnedRelease(release);
        using var workspace = new Workspace(pinned);
        var expected = Fingerprint.Read(pinned.PathOf($"states/{state}.samples"));
        var text = File.ReadAllText(pinned.PathOf($"states/{state}.json"));

        var actual = workspace.LoadSaveAndPlay(text);

        output.WriteLine($"distance {actual.DistanceFrom(expected):E2} state-{state}");
        AssertSameState(pinned, state, workspace.ReadSavedState());
        if (pinned.UsesReplacedReverb($"states/{state}"))
        {
            var dry = workspace.LoadSaveAndPlay(ReplacedReverb.WithoutSends(text));
            ReplacedReverb.AssertAlike(pinned, $"states/{state}", actual, dry);
        }
        else
        {
            actual.AssertSameAs(expected);
        }
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void The_state_at_the_start_is_what_it_was(string release)
    {
        var pinned = new PinnedRelease(release);
        using var workspace = new Workspace(pinned);

        AssertSameState(pinned, "initial", workspace.SetUpAndSave("initial"));
    }

    private static void AssertSameState(PinnedRelease pinned, string state, string actualText)
    {
        var addresses = pinned.RowsOf("interface/addresses.txt").Select(words => words[0]).ToHashSet();
        // Where the release itself changed a file by loading and saving it, its own result is right too.
        var savedAgain = pinned.PathOf($"states/{state}.saved-again.json");
        if (File.Exists(savedAgain)
            && StateComparison.Differences(File.ReadAllText(savedAgain), actualText, addresses).Count == 0)
            return;
        var pinnedText = File.ReadAllText(pinned.PathOf($"states/{state}.json"));
        Faults.AssertNone(StateComparison.Differences(pinnedText, actualText, addresses));
    }
}
