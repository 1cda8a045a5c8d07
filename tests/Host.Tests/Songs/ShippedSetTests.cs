using LiveScales.Host.Rendering;
using LiveScales.Protocol.Cues;
using static LiveScales.Testing.Sound;

namespace LiveScales.Host.Tests.Songs;

/// <summary>
/// The set in patches/ has a split keyboard with two tunings in each song, and a backing that goes on.
/// </summary>
public class ShippedSetTests
{
    private static readonly double C = StepHz(0);

    [Theory]
    [InlineData(0, 52, 81.0 / 128, 77, 11.0 / 4)]
    [InlineData(1, 52, 0.597936, 81, 16.0 / 5)]
    [InlineData(2, 53, 0.659754, 74, 2.143547)]
    public void Each_hand_has_its_own_tuning(
        int program, int leftKey, double leftRatio, int rightKey, double rightRatio)
    {
        var sound = Render($"""
            0.01 /song/timing now
            0.01 /midi 192 {program}
            0.02 /panic
            0.2 /part/*/set vibrato 0 unison 1
            0.2 /part/*/mix reverb 0 delay 0
            0.2 /midi 144 {leftKey} 100 144 {rightKey} 100
            """, seconds: 1);

        sound.From(0.4).HasPitches(0.2, C * leftRatio, C * rightRatio);
    }

    [Fact]
    public void The_pedal_steps_through_three_backings_of_about_one_level()
    {
        var sound = Render("3 /midi 176 67 127 176 67 0\n6 /midi 176 67 127 176 67 0", seconds: 10);

        Assert.All(
            [sound.From(1, 3.3), sound.From(4.5, 7), sound.From(7.5)],
            song => Assert.InRange(Decibels(song.Rms), -28, -20));
        sound.From(2, 3).HasPitches(8, C * 7 / 4);
        sound.From(7.8, 8.4).HasPitches(1, StepHz(1, 5));
        Assert.InRange(Decibels(sound.Peak), -20, -6);
    }

    private static Sound Render(string cues, double seconds) => new CueRenderer(rate: 24000, voices: 256)
        .PlayScripted(Repository.PathOf("patches/set.js"), new CueList("set", CueFile.Parse("set", cues)), seconds);
}
