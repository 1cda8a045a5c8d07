using LiveScales.Engine.Commands;

namespace LiveScales.Engine.Tests.Voices;

public class ChoirTests
{
    private const double Amp = 0.01;

    [Theory]
    [InlineData("key 60", "unison 16 spread 0.2", 48000)]
    [InlineData("key 60", "unison 64", 44100)]
    [InlineData("key 60", "unison 256", 8000)]
    [InlineData("key 60 voice sine", "unison 64", 22050)]
    [InlineData("key 84 voice sine attack 0", "unison 5", 96000)]
    [InlineData("key 36 voice saw attack 0", "unison 32 spread 0.001", 48000)]
    [InlineData("key 72 vowel altoO", "unison 12 spread 4", 48000)]
    [InlineData("key 57 breath 1 vibrato 30", "unison 12 spread 0", 48000)]
    public void A_choir_is_as_loud_as_one_singer_and_never_5_dB_louder(string note, string choir, int rate)
    {
        var one = new Performance(rate).Play($"amp {Amp} dur 8 {note}").Render(8);
        var many = new Performance(rate, voices: 256).Play($"amp {Amp} dur 8 {note} {choir}").Render(8);

        Assert.InRange(many.LoudestDecibels(Amp) - one.LoudestDecibels(Amp), -2, 5);
        Assert.Equal(one.MeanDecibels(Amp), many.MeanDecibels(Amp), 2.0);
    }

    [Fact]
    public void Short_notes_of_a_close_choir_are_equally_loud()
    {
        var performance = new Performance().Set($"amp {Amp} voice sine unison 6 spread 0.05 dur 0.15 release 0");
        for (var note = 0; note < 40; note++)
            performance.At(0.2 * note).Play();
        var sound = performance.Render(8);

        Assert.All(Enumerable.Range(0, 40), note =>
            Assert.InRange(sound.From(0.2 * note + 0.03, 0.2 * note + 0.15).MeanDecibels(Amp), -2, 2));
    }

    [Fact]
    public void Singers_who_all_play_one_recording_at_one_speed_are_as_loud_as_one()
    {
        using var buffer = Medley.StereoRecording();
        double LevelOf(int singers) => new Performance(voices: 256).Post(Command.SetBuffer(0, buffer))
            .Play($"amp {Amp} voice loop attack 0 spread 0.01 unison {singers}").Render(0.5).LoudestDecibels(Amp);

        Assert.Equal(LevelOf(1), LevelOf(100), 2.0);
    }

    [Fact]
    public void A_choir_sounds_the_same_at_any_block_size_and_width_and_beside_other_notes()
    {
        const string Choir = "key 64 unison 11 spread 0.3 pan -1 amp 0.05";
        var alone = new Performance(lanes: 8).Play(Choir).Render(0.6);
        var among = new Performance(lanes: 4).Play(Choir).At(0.1).Play("unison 5 amp 0 dur 0.1").Render(0.6, 1, 37);

        Assert.InRange(among.DistanceFrom(alone), 0, 1e-6);
    }
}
