namespace LiveScales.Live.Tests.Playback;

public class EnvelopeTests
{
    private const string Tone = "voice sine freq 4000 pan -1 amp 0.5";

    private static double LevelAt(Sound sound, double seconds) =>
        2 * sound.From(seconds - 0.001, seconds + 0.001).AmplitudeAt(4000);

    [Fact]
    public void A_level_envelope_follows_its_curves_waits_at_its_release_node_and_ends_the_note()
    {
        var sound = CuePlayer.Render(
            $"0 /envelope/set e 2 -1 0  1 0.2 3  0.5 0.1 0  0.8 0.1 0  0 0.1 0\n0 /note/play {Tone} levelEnv e dur 1");

        Assert.Equal((1 - Math.Exp(1.5)) / (1 - Math.Exp(3)), LevelAt(sound, 0.1), 0.003);
        Assert.Equal(0.75, LevelAt(sound, 0.25), 0.003);
        Assert.Equal(0.5, LevelAt(sound, 0.9), 0.001);
        Assert.Equal(0.65, LevelAt(sound, 1.05), 0.003);
        Assert.InRange(sound.Seconds, 1.2, 1.22);
    }

    [Fact]
    public void It_loops_between_its_loop_and_release_nodes_until_released()
    {
        var sound = CuePlayer.Render(
            "0 /envelope/set e 3 1 0  0.2 0.1 0  1 0.1 0  0.2 0.1 0  0 0.05 0\n"
            + $"0 /note/play {Tone} levelEnv e dur 1.05");

        Assert.All([0.15, 0.35, 0.55, 0.95], seconds => Assert.Equal(0.6, LevelAt(sound, seconds), 0.005));
        Assert.InRange(sound.Seconds, 1.1, 1.12);
    }
}
