using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Theory.Formants;

namespace LiveScales.Engine.Tests.Models.Formant;

public class FormantModelTests
{
    /// <summary>A sine of the default amp, panned to the centre, has this level.</summary>
    private const double UsualRms = 0.05;

    [Fact]
    public void The_first_two_formants_of_every_vowel_peak_within_a_harmonic_of_the_table() =>
        Assert.All(FormantTable.Vowels, vowel =>
        {
            var sound = new Performance().Play($"freq 25 vowel {vowel.Name}").Render(0.52).From(0.2);
            foreach (var hz in vowel.FrequenciesHz.Take(2))
            {
                var nearby = Enumerable.Range((int)(hz / 25) - 4, 9);
                Assert.InRange(25 * nearby.MaxBy(harmonic => sound.AmplitudeAt(25 * harmonic)), hz - 25, hz + 25);
            }
        });

    [Fact]
    public void The_formants_have_the_levels_of_the_table()
    {
        var sound = new Performance().Play("freq 10 vowel tenorA dur 2").Render(1.5).From(0.5);
        var vowel = Array.Find(FormantTable.Vowels, vowel => vowel.Name == "tenorA")!;
        double DecibelsAt(double hz) => Sound.Decibels(sound.AmplitudeAt(hz) / sound.AmplitudeAt(650));

        Assert.All(vowel.FrequenciesHz.Zip(vowel.LevelsDb).Take(4),
            formant => Assert.Equal(formant.Second, DecibelsAt(formant.First), 1.5));
    }

    [Fact]
    public void One_amp_is_equally_loud_on_every_vowel_from_C2_to_C6()
    {
        const int Keys = 49;
        List<double> levels = [];
        foreach (var vowel in FormantTable.VowelNames)
        {
            var performance = new Performance();
            for (var i = 0; i < Keys; i++)
                performance.At(i * 0.2).Play($"key {36 + i} vowel {vowel} dur 0.19 release 0");
            var sound = performance.Render(Keys * 0.2);
            for (var i = 0; i < Keys; i++)
                levels.Add(Sound.Decibels(sound.From(i * 0.2 + 0.06, i * 0.2 + 0.19).Rms / UsualRms));
        }

        Assert.InRange(levels.Min(), -4, 0);
        Assert.InRange(levels.Max(), 0, 4);
    }

    [Theory]
    [InlineData(48, "sopranoI", "bassA")]
    [InlineData(72, "bassU", "sopranoE")]
    [InlineData(64, "altoA", "tenorI")]
    public void A_vowel_glides_to_the_new_one_at_an_even_level(int key, string from, string to)
    {
        var sound = new Performance().Set($"vowel {from} vowelGlide 0.4").Play($"key {key} dur 1.5")
            .At(0.3).Set($"vowel {to}").Render(1.5);
        var direct = new Performance().Play($"key {key} dur 1.5 vowel {to}").Render(1.5);

        Assert.All(Enumerable.Range(0, 16).Select(window => 0.3 + 0.03 * window),
            start => Assert.InRange(Sound.Decibels(sound.From(start, start + 0.03).Rms / UsualRms), -4, 4));
        Assert.NotEqual(direct.From(0.45, 0.55).Left, sound.From(0.45, 0.55).Left);
        Assert.InRange(sound.From(1.2, 1.4).DistanceFrom(direct.From(1.2, 1.4)), 0, 1e-4);
    }

    [Fact]
    public void A_note_that_becomes_a_formant_voice_joins_a_vowel_glide_that_is_under_way()
    {
        static int SecondFormant(Sound sound) =>
            50 * Enumerable.Range(18, 22).MaxBy(harmonic => sound.AmplitudeAt(50 * harmonic));
        static Sound HalfWay(string voice) => new Performance().Play($"id 1 freq 50 dur 3 voice {voice} vowel tenorA")
            .At(0.2).SetNote(1, "vowel tenorI vowelGlide 2").At(0.5).SetNote(1, "voice formant")
            .Render(1.3).From(1.15, 1.25);

        Assert.InRange(SecondFormant(HalfWay("formant")), 1400, 1550);
        Assert.Equal(SecondFormant(HalfWay("formant")), SecondFormant(HalfWay("sine")));
    }

    [Theory]
    [InlineData("vowel tenorA vowelShift 3", "vowel tenorO")]
    [InlineData("vowel tenorU vowelShift 1", "vowel tenorA")]
    [InlineData("vowel altoE registerShift 3", "vowel bassE")]
    public void Shifts_reach_the_named_vowels(string one, string other) =>
        Assert.Equal(new Performance().Play(other).Render(0.1).Left, new Performance().Play(one).Render(0.1).Left);

    [Fact]
    public void A_note_follows_a_new_definition_of_the_vowel_that_it_sings()
    {
        var presets = new VowelTable();
        var sound = new Performance().Post(Command.DefineVowel(VowelTable.Presets, presets.At(0, 0, 0)))
            .Play($"vowel {VowelTable.Presets}").Play("voice sine vowel 25 amp 0")
            .At(0.2).Post(Command.DefineVowel(VowelTable.Presets, presets.At(7, 0, 0))).Render(0.9);

        Assert.Equal(new Performance().Play("vowel 0").Render(0.2).Left, sound.From(0, 0.2).Left);
        Assert.InRange(sound.From(0.7).DistanceFrom(new Performance().Play("vowel 7").Render(0.9).From(0.7)), 0, 1e-4);
    }

    [Fact]
    public void Full_breath_is_about_as_loud_as_the_tone_and_there_is_none_until_asked()
    {
        var clean = new Performance().Play("freq 200 dur 3").Render(3).From(0.2);
        var breathy = new Performance().Play("freq 200 dur 3 breath 1").Render(3).From(0.2);

        Assert.InRange(clean.AmplitudeAt(900), 0, 1e-6);
        Assert.Equal(3, Sound.Decibels(breathy.Rms / clean.Rms), 1.0);
    }

    [Fact]
    public void A_retuned_note_has_no_step_steeper_than_it_has_at_rest_on_the_way()
    {
        var steepestAtRest = Enumerable.Range(0, 11)
            .Max(i => new Performance().Play($"key {67 - 0.258 * i} vowel tenorA").Render(0.3).SteepestStep);
        var retuned = new Performance().Play("key 67 vowel tenorA").At(0.5).Retune(19).RenderToEnd();

        Assert.InRange(retuned.SteepestStep, 0, steepestAtRest * 1.02);
    }
}
