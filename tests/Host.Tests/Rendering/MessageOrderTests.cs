using LiveScales.Host.Rendering;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>
/// What a patch sends takes effect in the order that it was written, and the patch can count on that.
/// </summary>
public sealed class MessageOrderTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly CueRenderer renderer = new();

    public MessageOrderTests()
    {
        scratch.Write("three.scl", "Three\n3\n5/4\n3/2\n2/1\n");
        CueRenderer.Render($"""
            0 /tuning/edo 7
            0 /set amp 0.01 voice sine pan -1
            0 /state/save "{scratch.PathOf("song.json")}"
            """, 0);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_setting_and_a_note_that_follow_a_load_apply_after_it()
    {
        var sound = Play("""
            send("/state/load", "song.json");
            send("/set", { amp: 0.33 });
            send("/note/play", { key: 61, velocity: 127 });
            """);

        sound.From(0.1, 0.4).HasPitches(0.1, Sound.StepHz(0) * Math.Pow(2, 1 / 7.0));
        Assert.Equal(0.33, sound.From(0.1, 0.4).Peak, 0.002);
    }

    [Theory]
    [InlineData("send('/tuning/edo', 31)", 31)]
    [InlineData("send('/tuning/edo', 31); tuning.cents(); send('/tuning/edo', 5)", 5)]
    [InlineData("send('/tuning/load', 'three.scl')", 3)]
    [InlineData("send('/state/load', 'song.json')", 7)]
    public void A_line_sees_the_tuning_that_the_lines_before_it_sent(string lines, int steps)
    {
        Play($"{lines}; print(tuning.cents().length)");

        Assert.Equal([$"{steps}"], renderer.Log.Lines);
    }

    private Sound Play(string patch) =>
        renderer.PlayScripted(scratch.Write("patch.js", patch), new CueList("patch.js", []), seconds: 0.5);
}
