using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Theory.Formants;

namespace LiveScales.Engine.Tests.Models.Singer;

/// <summary>These tests measure the singer's held vowels: their pitch, level and spectrum.</summary>
public class SingerVoiceTests
{
    private const int LowRate = 16000;

    private static readonly double BassHz = Sound.StepHz(-12);

    [Theory]
    [InlineData(40)]
    [InlineData(60)]
    [InlineData(81)]
    public void With_nothing_human_the_pitch_is_exact(int key) =>
        Held($"key {key} human 0").From(0.2, 1).HasPitches(0.001, Sound.StepHz(key - 60));

    [Fact]
    public void By_default_the_pitch_wavers_about_the_right_mean()
    {
        var performance = new Performance(LowRate);
        for (var note = 0; note < 4; note++)
            performance.At(1.5 * note).Play("voice singer key 60 dur 1.3 release 0.05");

        var sound = performance.Render(6);

        for (var note = 0; note < 4; note++)
        {
            var cents = sound.From(1.5 * note + 0.1, 1.5 * note + 1.3).Contour(Sound.StepHz(0));
            Assert.InRange(cents.Average(), -1, 1);
            Assert.InRange(cents.Max() - cents.Min(), 5, 30);
        }
    }

    [Fact]
    public void Vibrato_starts_late_and_varies_unless_nothing_is_human()
    {
        static double Depth(Sound sound, double from) =>
            sound.From(from, from + 0.24).Contour(Sound.StepHz(0)).Max(Math.Abs);
        var human = Held("key 60 vibrato 60", seconds: 3);
        var exact = Held("key 60 vibrato 60 human 0", seconds: 3);
        double[] later = [0.8, 1.3, 1.8, 2.3];

        Assert.InRange(Depth(human, 0.02), 0, 15);
        Assert.InRange(Depth(exact, 0.02), 50, 62);
        Assert.All(later, from => Assert.InRange(Depth(human, from), 35, 85));
        Assert.InRange(later.Max(from => Depth(human, from)) - later.Min(from => Depth(human, from)), 3, 40);
    }

    [Theory]
    [InlineData(1, 25, 60)]
    [InlineData(0, -0.5, 0.5)]
    public void A_legato_leap_overshoots_and_settles(double human, double leastCents, double mostCents)
    {
        var sound = new Performance(LowRate).Play($"voice singer key 60 id 1 dur 0 human {human}")
            .At(0.3).SetNote(1, "key 67").Render(1.2);

        Assert.InRange(sound.From(0.33, 0.55).Contour(Sound.StepHz(7)).Max(), leastCents, mostCents);
        Assert.InRange(sound.From(0.6, 1.2).Contour(Sound.StepHz(7)).Average(), -1.5, 1.5);
    }

    [Fact]
    public void Every_vowel_of_the_table_is_about_as_loud_as_a_sine_at_any_pitch_and_effort()
    {
        var random = new Random(3);
        var sine = Held("voice sine", seconds: 0.4).From(0.1).Rms;
        foreach (var vowel in FormantTable.VowelNames)
        {
            var settings = $"vowel {vowel} key {random.Next(36, 86)} effort {random.NextDouble()}";
            var decibels = Sound.Decibels(Held(settings, seconds: 0.4).From(0.1).Rms / sine);
            Assert.True(Math.Abs(decibels) < 3.5, $"{settings}: {decibels} dB");
        }
    }

    [Theory]
    [InlineData("vowel bassA", "", 600, 1040)]
    [InlineData("vowel tenorE", "", 400, 1700)]
    [InlineData("vowel bassA", "Fleece", 270, 2290)]
    [InlineData("vowel bassA", "Trap", 700, 1680)]
    [InlineData("vowel sopranoA", "Trap", 1.18 * 700, 1.18 * 1680)]
    public void The_first_two_formants_are_those_of_the_vowel_in_the_register(
        string settings, string phonemes, double firstHz, double secondHz)
    {
        var sound = new Performance(LowRate).Sing(0, phonemes, $"{settings} freq 55 human 0").Render(0.5).From(0.1);

        Assert.Equal(firstHz, sound.StrongestHarmonic(55, 0.7 * firstHz, 1.3 * firstHz), 55.0);
        Assert.Equal(secondHz, sound.StrongestHarmonic(55, 0.85 * secondHz, 1.15 * secondHz), 55.0);
    }

    [Fact]
    public void Velocity_pressure_and_breath_control_change_the_timbre()
    {
        static double Brightness(params int[] midi)
        {
            var performance = new Performance(LowRate).Set("voice singer vowel bassA human 0").Midi(midi);
            var sound = performance.Render(0.3).From(0.1);
            return Sound.Decibels(sound.AmplitudeAt(18 * BassHz) / sound.AmplitudeAt(BassHz));
        }
        var loud = Brightness(0x90, 48, 127);
        var soft = Brightness(0x90, 48, 30);

        Assert.InRange(loud - soft, 8, 25);
        Assert.InRange(Brightness(0x90, 48, 30, 0xD0, 127) - loud, 0.5, 8);
        Assert.Equal(soft, Brightness(0x90, 48, 127, 0xB0, 2, 30), 0.1);
    }

    [Fact]
    public void Breath_pulses_with_the_cycle()
    {
        var breathy = Held("freq 100 human 0 breath 0.3 vowel bassE", rate: 48000);
        var plain = Held("freq 100 human 0 vowel bassE", rate: 48000);
        var noise = breathy.Left.Zip(plain.Left, (a, b) => (double)(a - b) * (a - b)).Skip(4800).ToArray();

        var powerByPhase = noise.Index().GroupBy(each => each.Index % 480 / 60, each => each.Item)
            .Select(eighth => eighth.Average()).ToList();

        Assert.InRange(10 * Math.Log10(powerByPhase.Max() / powerByPhase.Min()), 3, 15);
        Assert.Equal(Sound.Decibels(0.3), Sound.Decibels(Math.Sqrt(noise.Average()) / plain.Rms), 3.0);
    }

    [Fact]
    public void Nothing_folds_back_onto_the_formants_of_a_high_note()
    {
        const double Hz = 987.3;
        var sound = Held($"freq {Hz} human 0 effort 1", rate: 48000).From(0.2, 0.7);

        var aliases = Enumerable.Range(44, 10).Select(number => sound.AmplitudeAt(Math.Abs(48000 - number * Hz)));

        Assert.InRange(Sound.Decibels(aliases.Max() / sound.AmplitudeAt(Hz)), -300, -65);
    }

    [Fact]
    public void A_held_vowel_follows_its_definition()
    {
        var table = new VowelTable();
        const int Slot = VowelTable.Presets;

        var sound = new Performance(LowRate).Post(Command.DefineVowel(Slot, table.At(20, 0, 0)))
            .Play($"voice singer freq 55 human 0 vowel {Slot}")
            .At(0.3).Post(Command.DefineVowel(Slot, table.At(22, 0, 0))).Render(0.8);

        Assert.Equal(600, sound.From(0.1, 0.3).StrongestHarmonic(55, 200, 800), 55.0);
        Assert.Equal(250, sound.From(0.5).StrongestHarmonic(55, 200, 800), 55.0);
    }

    private static Sound Held(string settings, double seconds = 1, int rate = LowRate) =>
        new Performance(rate).Play($"voice singer dur 9 {settings}").Render(seconds);
}
