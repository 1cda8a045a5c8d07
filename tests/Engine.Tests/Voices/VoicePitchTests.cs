namespace LiveScales.Engine.Tests.Voices;

public class VoicePitchTests
{
    [Theory]
    [InlineData("formant")]
    [InlineData("sine")]
    [InlineData("saw")]
    [InlineData("triangle")]
    [InlineData("pulse")]
    public void A_held_key_is_in_tune_before_and_after_a_retune(string voice)
    {
        var sound = new Performance().Play($"key 67 dur 2 voice {voice}").At(1).Retune(19).Render(2);

        sound.From(0.2, 0.95).HasPitches(0.01, Sound.StepHz(7));
        sound.From(1.2, 1.95).HasPitches(0.01, Sound.StepHz(7, 19));
    }

    [Theory]
    [InlineData(20.01, 192000)]
    [InlineData(27.5, 44100)]
    [InlineData(12345.678, 48000)]
    public void The_ends_of_the_range_are_in_tune(double hz, int rate) =>
        new Performance(rate).Play($"freq {hz} dur 2 voice sine").Render(2).From(0.1).HasPitches(0.005, hz);

    [Fact]
    public void A_new_pitch_takes_the_portamento_that_comes_with_it()
    {
        var sound = new Performance().Play("id 1 voice sine freq 1000 dur 3")
            .At(0.2).SetNote(1, "freq 2000 portamento 2").Render(2.6);

        Assert.Equal(600, Sound.Cents(sound.From(1.19, 1.21).PitchNear(1414), 1000), 1.0);
        sound.From(2.21).HasPitches(0.01, 2000);
    }

    [Fact]
    public void A_detuning_in_hertz_stays_the_same_through_a_retune_and_can_be_changed()
    {
        var sound = new Performance().Play("id 1 voice sine key 67 detuneHz 3 dur 2")
            .At(0.5).Retune(19).At(1).SetNote(1, "detuneHz -5").At(1.5).SetNote(1, "detuneHz -5000").Render(1.8);

        sound.From(0.1, 0.5).HasPitches(0.01, Sound.StepHz(7) + 3);
        sound.From(0.7, 1).HasPitches(0.01, Sound.StepHz(7, 19) + 3);
        sound.From(1.1, 1.5).HasPitches(0.01, Sound.StepHz(7, 19) - 5);
        Assert.Equal(0, sound.From(1.6).Peak);
    }

    [Fact]
    public void Vibrato_has_its_depth_and_rate()
    {
        var sound = new Performance().Play("freq 2000 voice sine vibrato 50 vibratoRate 2").Render(1);

        Assert.Equal(50, Sound.Cents(sound.From(0.115, 0.135).PitchNear(2000), 2000), 0.5);
        Assert.Equal(-50, Sound.Cents(sound.From(0.865, 0.885).PitchNear(2000), 2000), 0.5);
    }

    [Theory]
    [InlineData("formant")]
    [InlineData("sine")]
    [InlineData("saw")]
    [InlineData("triangle")]
    [InlineData("pulse")]
    public void A_pitch_beyond_nyquist_is_silent_until_a_retune_brings_it_back(string voice)
    {
        var sound = new Performance().Retune(5).Play($"key 96 dur 1 voice {voice}")
            .At(0.3).Retune(12).At(0.8).Retune(4).RenderToEnd();

        Assert.Equal(0, sound.From(0, 0.3).Peak);
        sound.From(0.4, 0.8).HasPitches(0.01, Sound.StepHz(36));
        Assert.Equal(0, sound.From(0.86).Peak);
    }
}
