using LiveScales.Engine.Blocks;
using LiveScales.Engine.Mixer;

namespace LiveScales.Engine.Tests.Mixer;

public class MasterLimiterTests
{
    [Fact]
    public void The_limiter_holds_any_chord_within_full_scale_and_recovers()
    {
        static Performance Quiet() => new Performance().Play("voice sine freq 440 amp 0.85 pan -1 dur 4");
        var performance = Quiet().At(0.2);
        for (var key = 30; key < 90; key++)
            performance.Play($"key {key} amp 5 attack 0 dur 0.3 release 0");
        var sound = performance.Render(4);
        var alone = Quiet().Render(4);

        Assert.InRange(sound.Peak, 0.95, 1);
        Assert.Equal(0.85, alone.From(0.1, 0.5).AmplitudeAt(440), 1e-5);
        Assert.Equal(alone.From(0, 0.2).Left, sound.From(0, 0.2).Left);
        Assert.Equal(alone.From(3, 4).Left, sound.From(3, 4).Left);
    }

    [Fact]
    public void The_limiter_turns_a_loud_note_down_rather_than_distorting_it()
    {
        var sound = new Performance().Play("voice sine freq 50 amp 8").Render(1).From(0.2);

        Assert.InRange(Sound.Decibels(sound.AmplitudeAt(150) / sound.AmplitudeAt(50)), -200, -70);
    }

    [Fact]
    public void One_gain_covers_every_channel_and_each_has_its_own_meter()
    {
        float[] levels = [0.1f, 0.2f, 0, 4];
        var limiter = new MasterLimiter(48000, levels.Length, startingVolume: 1);
        var block = new AudioBuffer(levels.Length, 300).Block;
        for (var channel = 0; channel < levels.Length; channel++)
            block[channel].Fill(levels[channel]);

        limiter.Process(block);

        Assert.InRange(limiter.Gain, 0.9 / 4, 1.0 / 4);
        for (var channel = 0; channel < levels.Length; channel++)
        {
            Assert.False(block[channel].ContainsAnyExcept(levels[channel] * limiter.Gain));
            Assert.Equal(levels[channel] * limiter.Gain, limiter.PeakOf(channel));
        }
    }
}
