using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests.Voices;

public class VoicePoolTests
{
    [Fact]
    public void A_stolen_voice_fades_and_the_oldest_goes_first()
    {
        var performance = new Performance(voices: 2).Set("voice sine")
            .Play("freq 100").At(0.1).Play("freq 170 pan 1").At(0.3025).Play("freq 290 pan 1");

        var sound = performance.Render(0.8);

        Assert.InRange(sound.SteepestStep, 0, sound.From(0.05, 0.3).SteepestStep * 1.02);
        Assert.Equal(0, sound.From(0.32).Left.Max());
        sound.From(0.35).Swapped.HasPitches(0.01, 170, 290);
        Assert.Equal(1, performance.Synth.StolenVoices);
    }

    [Fact]
    public void A_released_voice_is_stolen_before_a_held_one() => new Performance(voices: 2).Set("voice sine")
        .Play("freq 100").At(0.1).Play("freq 170 dur 0.1 release 5").At(0.3).Play("freq 290")
        .Render(0.8).From(0.35).HasPitches(0.01, 100, 290);

    [Fact]
    public void A_note_stops_the_others_of_its_cut_group()
    {
        var sound = new Performance().Set("voice sine").Play("freq 200 cut 1").Play("freq 300 cut 2")
            .At(0.2).Play("freq 400 cut 1").Render(0.9).From(0.3);

        sound.HasPitches(0.01, 300, 400);
        Assert.InRange(sound.AmplitudeAt(200), 0, 1e-5);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(16)]
    public void Every_slot_can_be_filled_and_change_model_under_a_flood_of_notes(int lanes)
    {
        var random = new Random(lanes);
        var performance = new Performance(voices: 9, lanes: lanes);
        var models = VoiceModels.Names.Length;
        for (var frame = 0; frame < 1400; frame++)
        {
            performance.AtFrame(frame).Play($"id 1 voice {random.Next(models)} midiOut {random.Next(3)} dur 0.01");
            performance.SetNote(1, $"voice {random.Next(models)}");
        }

        performance.Render(0.02);
        Assert.Equal(performance.Synth.VoiceSlots, performance.Synth.Voices);
        Assert.InRange(performance.RenderToEnd().Seconds, 0, 0.3);
    }

    [Fact]
    public void A_voice_that_stops_being_finite_is_the_only_one_silenced()
    {
        var performance = new Performance().Play("freq 440 voice sine").Play("freq 100 reverb 1").Play("amp 0");
        performance.Render(0.1);

        performance.Synth.Sounding[1].Lane[FormantRows.Previous] = float.NaN;
        var after = performance.Render(0.5);

        Assert.Equal(2, performance.Synth.Voices);
        Assert.All(after.Left, sample => Assert.True(float.IsFinite(sample)));
        Assert.Equal(0.1 * Math.Sqrt(0.5), after.From(0.1).AmplitudeAt(440), 0.003);
    }

    [Fact]
    public void Shedding_takes_the_quietest_voices()
    {
        var performance = new Performance();
        for (var i = 1; i <= 20; i++)
            performance.Play($"voice {i % 3} amp {0.001 * (i * 7 % 20 + 1)}");
        performance.Render(0.05);

        performance.Synth.Shed(15);
        performance.Render(0.05);

        var amps = performance.Synth.Sounding.ToArray().Select(voice => voice.Settings[CommonParameters.Amp]);
        Assert.Equal([16, 17, 18, 19, 20], amps.Select(amp => Math.Round(amp * 1000)).Order());
    }
}
