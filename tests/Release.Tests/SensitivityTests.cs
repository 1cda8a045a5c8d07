using Xunit.Sdk;

namespace LiveScales.Release.Tests;

/// <summary>The comparisons notice small changes, and let additions pass.</summary>
public class SensitivityTests
{
    private const string State = """{"a": {"b": [1, 2]}, "controls": [["/old", 1], ["/old", 2]]}""";

    [Theory]
    [InlineData("0 /set detune 1")]
    [InlineData("0 /volume 1.01158")] // This is 0.1 dB.
    public void A_cent_or_a_tenth_of_a_decibel_fails_a_render(string cue)
    {
        var pinned = new PinnedRelease("6b96edc");
        using var workspace = new Workspace(pinned);
        var path = workspace.PathOf("formant.cues");
        File.WriteAllText(path, $"{cue}\n{File.ReadAllText(path)}");
        var expected = Fingerprint.Read(pinned.PathOf("renders/formant.samples"));

        var changed = workspace.Render(pinned.Renders["formant"]).Fingerprint;

        Assert.Throws<FailException>(() => changed.AssertSameAs(expected));
    }

    [Theory]
    [InlineData("0 /reverb/level 0.25")]
    [InlineData("0 /reverb/level 2")]
    public void A_replaced_reverb_that_is_much_softer_or_louder_fails_a_render(string cue)
    {
        var pinned = new PinnedRelease("6b96edc");
        using var workspace = new Workspace(pinned);
        var path = workspace.PathOf("effects.cues");
        File.WriteAllText(path, $"{cue}\n{File.ReadAllText(path)}");
        var dry = Fingerprint.Read(pinned.PathOf("renders/effects.dry.samples"));

        var changed = workspace.Render(pinned.Renders["effects"]).Fingerprint;

        Assert.Throws<EqualException>(() => ReplacedReverb.AssertAlike(pinned, "renders/effects", changed, dry));
    }

    [Theory]
    [InlineData("/a | X: 0 to 1", "/a | [X]: -1 to 2 | [Y]", true)]
    [InlineData("/a | X: whole, 0 to 1", "/a | X: 0 to 1", true)]
    [InlineData("/a | X: one of b, c", "/a | X: one of b, d, c", true)]
    [InlineData("/a", "/b", false)]
    [InlineData("/a", "/a | X", false)]
    [InlineData("/a | [X]", "/a", false)]
    [InlineData("/a | [X]", "/a | X", false)]
    [InlineData("/a | X...", "/a | X", false)]
    [InlineData("/a | X | Y", "/a | Y | X", false)]
    [InlineData("/a | X: 1E-09 to 1", "/a | X: 1E-06 to 1", false)]
    [InlineData("/a | X: at least 1", "/a | X: 1 to 9", false)]
    [InlineData("/a | X: 0 to 1", "/a | X: whole, 0 to 1", false)]
    [InlineData("/a | X...: at most 9 of them", "/a | X...: at most 8 of them", false)]
    [InlineData("/a | X: one of b, c", "/a | X: one of b", false)]
    [InlineData("/a | [X]: default 1", "/a | [X]: default 2", false)]
    public void A_signature_may_only_widen(string pinned, string current, bool passes) =>
        Assert.Equal(passes, !Signature.Breaks([Signature.Parse(pinned)], [Signature.Parse(current)]).Any());

    [Theory]
    [InlineData("""{"a": {"b": [1, 2.0000000001], "c": 3}, "controls": [["/old", 2], ["/new"], ["/old", 1]]}""", true)]
    [InlineData("""{"a": {"b": [1, 2.00000001]}, "controls": [["/old", 1], ["/old", 2]]}""", false)]
    [InlineData("""{"a": {}, "controls": [["/old", 1], ["/old", 2]]}""", false)]
    [InlineData("""{"a": {"b": [1, 2]}, "controls": [["/old", 1]]}""", false)]
    [InlineData("""{"a": {"b": [1, 2]}, "controls": [["/old", 1], ["/old", 2], ["/old", 3]]}""", false)]
    public void A_state_may_only_gain(string saved, bool passes) =>
        Assert.Equal(passes, StateComparison.Differences(State, saved, new HashSet<string> { "/old" }).Count == 0);
}
