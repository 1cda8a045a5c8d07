using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Theory.Formants;

namespace LiveScales.Engine.Tests.Models.Formant;

public class FormantLevelTests
{
    private const double Amp = 0.01;

    [Theory]
    [InlineData(68, 56, 0)]
    [InlineData(69, 57, 0.02)]
    [InlineData(92, 56, 0.02)]
    [InlineData(107, 71, 0)]
    [InlineData(53, 65, 0.02)]
    public void A_leap_peaks_little_higher_than_the_notes_on_either_side(int from, int to, double portamento) =>
        Assert.All(FormantTable.VowelNames, vowel =>
        {
            var sound = new Performance(voices: 1).Play($"id 1 amp {Amp} key {from} vowel {vowel}")
                .At(0.1).SetNote(1, $"key {to} portamento {portamento}").Render(0.35);

            var atRest = Math.Max(sound.From(0.07, 0.1).Peak, sound.From(0.3).Peak);
            Assert.InRange(sound.From(0.1).Peak / atRest, 0, 1.8);
        });

    [Theory]
    [InlineData(20000, 0.01, 48000)]
    [InlineData(20000, 0.01, 192000)]
    [InlineData(12000, 0.3, 44100)]
    [InlineData(1000, 0.1, 48000)]
    [InlineData(3000, 0.05, 8000)]
    public void Breath_through_five_formants_on_one_frequency_is_about_as_loud_as_through_a_preset(
        double centreHz, double relativeBandwidth, int rate)
    {
        var own = Singing(centreHz, relativeBandwidth, rate).Play("key 57 breath 1").Render(1);

        Assert.InRange(own.MeanDecibels(Amp), -1, 4);
    }

    [Fact]
    public void Breath_is_as_loud_at_the_lowest_sample_rate_as_at_the_usual_one()
    {
        static double LevelAt(int rate) =>
            new Performance(rate).Play($"amp {Amp} key 61 vowel tenorA breath 1").Render(1).MeanDecibels(Amp);

        Assert.Equal(LevelAt(48000), LevelAt(8000), 1.5);
    }

    [Fact]
    public void A_harmonic_that_vibrato_swings_into_a_narrow_formant_does_not_blare()
    {
        var sound = Singing(centreHz: 900, relativeBandwidth: 0.002, rate: 48000)
            .Play("freq 440 vibrato 60 vibratoRate 1").Render(1);

        Assert.InRange(sound.LoudestDecibels(Amp), 0, 6);
    }

    [Fact]
    public void A_limited_note_leaves_its_neighbour_alone_and_sounds_the_same_at_any_block_size()
    {
        static Performance Leap() => new Performance().Play("id 1 key 92 vowel bassU pan -1")
            .At(0.1).SetNote(1, "key 56");
        const string Wild = "key 57 vowel bassU vibrato 1200 pan 1";

        var together = Leap().At(0.05).Play(Wild).Render(0.4, 1, 37);

        Assert.InRange(together.DistanceFrom(Leap().Render(0.4)), 0, 1e-6);
        Assert.InRange(together.Swapped.DistanceFrom(Leap().At(0.05).Play(Wild).Render(0.4).Swapped), 0, 1e-6);
    }

    /// <summary>Makes a performance whose default vowel has all five formants on one frequency.</summary>
    private static Performance Singing(double centreHz, double relativeBandwidth, int rate)
    {
        var formants = default(FormantSet);
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            formants[FormantSet.Centres + k] = (float)centreHz;
            formants[FormantSet.Gains + k] = 1;
            formants[FormantSet.Bandwidths + k] = (float)(centreHz * relativeBandwidth);
        }
        return new Performance(rate).Post(Command.DefineVowel(VowelTable.Presets, formants))
            .Set($"amp {Amp} vowel {VowelTable.Presets}");
    }
}
