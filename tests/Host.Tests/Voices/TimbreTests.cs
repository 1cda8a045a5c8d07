using LiveScales.Engine.Voices;
using LiveScales.Theory.Formants;

namespace LiveScales.Host.Tests.Voices;

public class TimbreTests
{
    [Fact]
    public void The_first_two_formants_of_every_vowel_peak_within_a_harmonic_of_the_table() =>
        Assert.All(FormantTable.Vowels, vowel =>
        {
            var sound = Offline.Render($"0 /note/play freq 25 vowel {vowel.Name}", 0.52).From(0.2);
            foreach (var formant in new[] { 0, 1 })
            {
                var hz = vowel.FrequenciesHz[formant];
                var peak = Enumerable.Range((int)(hz / 25) - 4, 9)
                    .MaxBy(harmonic => sound.AmplitudeAt(25 * harmonic)) * 25;
                Assert.InRange(peak, hz - 25, hz + 25);
            }
        });

    [Fact]
    public void The_formants_have_the_levels_of_the_table()
    {
        var sound = Offline.Render("0 /note/play freq 10 vowel tenorA dur 2", 1.5).From(0.5);
        var vowel = Array.Find(FormantTable.Vowels, vowel => vowel.Name == "tenorA")!;

        Assert.All(vowel.FrequenciesHz.Zip(vowel.LevelsDb).Take(4), formant =>
            Assert.Equal(
                formant.Second, Sound.Decibels(sound.AmplitudeAt(formant.First) / sound.AmplitudeAt(650)), 1.5));
    }

    [Theory]
    [InlineData("vowel sopranoA", 1046.5, 44100, -90)]
    [InlineData("vowel sopranoA", 1046.5, 48000, -90)]
    [InlineData("vowel tenorE", 3517, 48000, -80)]
    [InlineData("vowel tenorE", 9001, 48000, -90)]
    [InlineData("voice saw", 1046.5, 48000, -60)]
    [InlineData("voice sine", 1046.5, 48000, -90)]
    public void Aliases_are_far_below_the_note(string voice, double hz, int rate, double limitDb)
    {
        var sound = new Offline(rate).Play($"0 /note/play freq {hz} {voice}", 0.7).From(0.2);
        var aliases =
            from harmonic in Enumerable.Range((int)(rate / 2 / hz) + 1, (int)(3 * rate / hz))
            let folded = Math.Abs(harmonic * hz - rate * Math.Round(harmonic * hz / rate))
            where Math.Abs(folded - hz * Math.Round(folded / hz)) > 15
            select sound.AmplitudeAt(folded);

        // The window's own leakage is 92 dB down, so that is as far as this can see.
        Assert.InRange(Sound.Decibels(aliases.Max() / sound.AmplitudeAt(hz)), -300, limitDb);
    }

    [Fact]
    public void One_amp_is_equally_loud_on_every_vowel_from_C2_to_C6()
    {
        var keys = Enumerable.Range(36, 49).ToArray();
        var levels = FormantTable.VowelNames.SelectMany(vowel =>
        {
            var sound = Offline.Render(string.Concat(
                keys.Select(key => $"{(key - 36) * 0.2} /note/play key {key} vowel {vowel} dur 0.19 release 0\n")));
            return keys.Select(
                key => Sound.Decibels(sound.From((key - 36) * 0.2 + 0.06, (key - 36) * 0.2 + 0.19).Rms / 0.05));
        }).ToList();

        // 0.05 is a sine of the same amp, panned to the centre.
        Assert.InRange(levels.Min(), -4, 0);
        Assert.InRange(levels.Max(), 0, 4);
    }

    [Theory]
    [InlineData(48, "sopranoI", "bassA")]
    [InlineData(72, "bassU", "sopranoE")]
    [InlineData(64, "altoA", "tenorI")]
    public void A_vowel_glides_to_the_new_one_at_an_even_level(int key, string from, string to)
    {
        var sound =
            Offline.Render($"0 /set vowel {from} vowelGlide 0.4\n0 /note/play key {key} dur 1.5\n0.3 /set vowel {to}");
        var direct = Offline.Render($"0 /note/play key {key} dur 1.5 vowel {to}");

        Assert.All(Enumerable.Range(0, 16), window =>
            Assert.InRange(Sound.Decibels(sound.From(0.3 + 0.03 * window, 0.33 + 0.03 * window).Rms / 0.05), -4, 4));
        Assert.NotEqual(direct.From(0.45, 0.55).Left, sound.From(0.45, 0.55).Left);
        Assert.All(sound.From(1.2, 1.4).Left.Zip(direct.From(1.2, 1.4).Left),
            pair => Assert.Equal(pair.Second, pair.First, 1e-4));
    }

    [Fact]
    public void A_note_keeps_a_vowel_that_it_set_itself() => Assert.Equal(
        Offline.Render("0 /note/play vowel bassO", 1).Left,
        Offline.Render("0 /note/play vowel bassO\n0.3 /set vowel altoI", 1).Left);

    [Theory]
    [InlineData("vowel tenorA vowelShift 3", "vowel tenorO")]
    [InlineData("vowel tenorU vowelShift 1", "vowel tenorA")]
    [InlineData("vowel altoE registerShift 3", "vowel BASSE")]
    [InlineData("vowel 6", "vowel altoE")]
    public void Shifts_and_numbers_reach_the_named_vowels(string one, string other) =>
        Assert.Equal(Offline.Render($"0 /note/play {other}", 0.1).Left,
            Offline.Render($"0 /note/play {one}", 0.1).Left);

    [Fact]
    public void A_custom_vowel_has_its_formants_and_can_be_edited_while_it_sounds()
    {
        static string Vowel(int hz) => $"/formant/set mine {hz} 2000 3000 4000 5000 1 0 0 0 0 0.05 0.1 0.1 0.1 0.1";
        var sound = Offline.Render($"0 {Vowel(500)}\n0 /note/play freq 50 vowel mine\n0.5 {Vowel(900)}");
        int Peak(Sound part) => 50 * Enumerable.Range(1, 30).MaxBy(harmonic => part.AmplitudeAt(50 * harmonic));

        Assert.Equal((500, 900), (Peak(sound.From(0.2, 0.5)), Peak(sound.From(0.7, 1))));
    }

    [Fact]
    public void Full_breath_is_about_as_loud_as_the_tone_and_there_is_none_until_asked()
    {
        var clean = Offline.Render("0 /note/play freq 200 dur 3", 3).From(0.2);
        var breathy = Offline.Render("0 /note/play freq 200 dur 3 breath 1", 3).From(0.2);

        Assert.InRange(clean.AmplitudeAt(900), 0, 1e-6);
        Assert.Equal(3, Sound.Decibels(breathy.Rms / clean.Rms), 1.0);
    }

    [Fact]
    public void A_unison_is_many_singers_around_the_pitch_and_as_loud_as_one()
    {
        var offline = new Offline();
        var choir = offline.Play("0 /note/play freq 440 voice sine unison 24 dur 5", 5).From(0.2);
        var pitches = offline.Synth.Sounding.ToArray().Select(voice => voice.UnisonMember).ToList();

        Assert.Equal(24, pitches.Select(singer => singer.DetuneCents).Distinct().Count());
        Assert.All(new Func<UnisonMember, double>[] { s => s.LateSeconds, s => s.Pan, s => s.VibratoRateChange },
            trait => Assert.Distinct(pitches.Select(trait)));
        Assert.Equal(0, Sound.Decibels(choir.Rms / 0.05), 2.5);
        Assert.NotEqual(choir.Left, choir.Right);
        double Band(double from, double to) =>
            Enumerable.Range(0, 40).Sum(i => Math.Pow(choir.AmplitudeAt(from + (to - from) * i / 40), 2));
        Assert.InRange(Band(432, 440) / Band(440, 448), 0.3, 3);
        Assert.InRange(Band(470, 478) / Band(440, 448), 0, 0.001);
    }
}
