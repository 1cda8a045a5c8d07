using LiveScales.Engine.Commands;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Tests.Models.Singer;

/// <summary>These tests measure when and how the singer makes its consonants.</summary>
public class SingerWordTests
{
    private static readonly double BassHz = Sound.StepHz(-12);

    [Theory]
    [InlineData("S Palm", 0.1, 0.16)]
    [InlineData("S T R Palm", 0.2, 0.25)]
    [InlineData("M Palm", 0.07, 0.13)]
    [InlineData("K Aspiration Palm", 0.07, 0.13)]
    public void A_note_known_ahead_starts_its_consonants_early(string phonemes, double leastLead, double mostLead)
    {
        var sound = new Performance().Sing(0.4, phonemes).Render(0.7);

        Assert.InRange(0.4 - FirstSoundSeconds(sound), leastLead, mostLead);
        Assert.InRange(VowelSeconds(sound), 0.39, 0.45);
    }

    [Fact]
    public void A_live_note_starts_its_consonants_at_once_and_keeps_them_short()
    {
        var sound = new Performance().Sing(0.4, "S T Palm", isKnownAhead: false).Render(0.7);

        Assert.InRange(FirstSoundSeconds(sound), 0.4, 0.41);
        Assert.InRange(VowelSeconds(sound), 0.45, 0.5);
    }

    [Fact]
    public void Closing_consonants_come_at_the_release_however_short_that_is()
    {
        var performance = new Performance().Sing(0, "Palm S", "dur 0.5 release 0.005");

        var sound = performance.RenderToEnd();

        Assert.InRange(Hiss(sound.From(0.6, 0.65)) - Hiss(sound.From(0.4, 0.45)), 15, 70);
        Assert.InRange(sound.Seconds, 0.68, 0.8);
    }

    [Fact]
    public void A_tapped_key_sings_the_whole_syllable_and_a_panic_does_not()
    {
        var tapped = new Performance().Sing(0, "S Kit T", "dur 0.02", isKnownAhead: false).RenderToEnd();
        var stopped = new Performance().Sing(0, "Kit S T S", "dur 0.2").At(0.21).Post(Command.Panic()).RenderToEnd();

        Assert.InRange(tapped.Seconds, 0.2, 0.4);
        Assert.InRange(stopped.Seconds, 0.21, 0.25);
    }

    [Fact]
    public void Consonants_differ_as_they_do_in_speech()
    {
        static Sound Before(string consonant) =>
            new Performance().Sing(0.3, $"{consonant} Palm", "human 0").Render(0.3).From(0.25, 0.29);
        static double Voice(Sound sound) => Sound.Decibels(sound.AmplitudeAt(BassHz));
        static double Tilt(Sound sound) => sound.BandDecibels(5000, 8000) - sound.BandDecibels(2300, 3300);

        Assert.InRange(Tilt(Before("S")) - Tilt(Before("Sh")), 12, 50);
        Assert.InRange(Hiss(Before("S")) - Hiss(Before("F")), 8, 25);
        Assert.InRange(Voice(Before("Z")) - Voice(Before("S")), 30, 200);
        Assert.InRange(Voice(Before("M")) - Voice(Before("B")), 6, 25);
    }

    [Fact]
    public void The_second_formant_leaves_a_consonant_from_its_place()
    {
        static double SecondHz(string consonant, double from, double until) =>
            new Performance().Sing(0.3, $"{consonant} Strut", "freq 80 human 0").Render(0.6).From(from, until)
                .StrongestHarmonic(80, 900, 2000);

        Assert.InRange(SecondHz("D", 0.3, 0.33) - SecondHz("B", 0.3, 0.33), 160, 700);
        Assert.Equal(SecondHz("D", 0.5, 0.6), SecondHz("B", 0.5, 0.6));
    }

    [Fact]
    public void A_syllable_closes_before_the_next_one_opens()
    {
        static Sound Line(string second) => new Performance()
            .Sing(0.3, "Palm S", "dur 0.7 human 0").Sing(1, second, "key 55 human 0").Render(1.3);

        var sound = Line("M Palm");

        var hum = sound.From(0.94, 0.99);
        Assert.InRange(Hiss(sound.From(0.8, 0.85)) - Hiss(hum), 20, 100);
        Assert.InRange(Sound.Decibels(hum.AmplitudeAt(BassHz) / sound.From(0.5, 0.55).AmplitudeAt(BassHz)), -200, -30);
        Assert.Equal(0, Sound.Decibels(sound.From(1.1, 1.2).Rms / sound.From(0.5, 0.6).Rms), 3.0);
    }

    [Fact]
    public void An_early_start_is_no_note_and_fades_if_its_note_never_comes()
    {
        var performance = new Performance().Define(1, "M Palm");
        var events = new NoteLog();
        performance.Synth.Listener = events;

        var sound = performance.Post(Command.Play(performance.Settings("voice singer lyric 1 id 4")).AsPreviewOf(9600))
            .RenderToEnd();

        Assert.InRange(sound.Seconds, 0.2, 0.26);
        Assert.True(sound.Peak > 0.01);
        Assert.Empty(events);
    }

    [Fact]
    public void A_note_takes_over_its_early_start_without_a_break_and_is_reported_on_its_beat()
    {
        var performance = new Performance().Sing(0.3, "M Goose", "unison 3 dur 0.2");
        var events = new NoteLog();
        performance.Synth.Listener = events;

        var sound = performance.Render(0.4);

        Assert.Equal(3, performance.Synth.Voices);
        Assert.Equal((NoteEventKind.Started, 14400), (Assert.Single(events).Kind, events[0].Frame));
        Assert.InRange(sound.From(0.298, 0.302).SteepestStep, 0, sound.From(0.35).SteepestStep);
    }

    [Fact]
    public void An_early_start_leaves_the_tuning_of_the_chord_before_it_alone()
    {
        var adaptive = new PartSettings() with { Adaptive = new PartSettings().Adaptive with { Amount = 1 } };
        var performance = new Performance().Change(PartSettingGroups.Adaptive, adaptive)
            .Play("voice sine key 72 dur 1").Play("voice sine key 76 dur 1").Sing(1, "S T Palm", "key 49");

        var sound = performance.Render(1).From(0.78, 0.99);

        Assert.Equal(386.3, Sound.Cents(sound.PitchNear(Sound.StepHz(16)), sound.PitchNear(Sound.StepHz(12))), 0.2);
    }

    [Fact]
    public void A_new_lyric_on_a_held_note_is_sung_after_the_end_of_the_old()
    {
        var sound = new Performance().Define(99, "M Fleece").Sing(0, "Palm S", "id 1 dur 0 freq 80 human 0")
            .At(0.3).SetNote(1, "lyric 99").Render(0.9);

        Assert.InRange(Hiss(sound.From(0.33, 0.39)) - Hiss(sound.From(0.2, 0.26)), 10, 70);
        Assert.Equal(2250, sound.From(0.7).StrongestHarmonic(80, 900, 2500), 80.0);
    }

    [Fact]
    public void The_singers_of_a_choir_have_throats_of_their_own()
    {
        static double Sharpness(string settings)
        {
            var sound = new Performance().Sing(0, "Trap", $"freq 55 human 0 dur 3 {settings}").Render(2).From(0.2);
            return sound.BandDecibels(1640, 1720) - sound.BandDecibels(1780, 1860);
        }

        Assert.InRange(Sharpness("unison 16 spread 0.01") - Sharpness("unison 16 spread 2"), 3, 30);
    }

    [Fact]
    public void Any_phonemes_end_and_stay_finite_and_bounded_at_any_rate_and_block_size()
    {
        var random = new Random(11);
        var names = Enum.GetNames<Phoneme>();
        for (var trial = 0; trial < 60; trial++)
        {
            var phonemes = string.Join(' ', random.GetItems(names, random.Next(1, 9)));
            var settings = $"key {random.Next(30, 95)} vowel {random.Next(25)} dur {random.NextDouble() / 3} "
                + $"effort {random.NextDouble()} release 0.05";
            var rate = random.GetItems([8000, 22050, 48000], 1)[0];
            Performance Sung() => new Performance(rate, voices: 4, lanes: 4).Sing(0.1, phonemes, settings);

            var sound = Sung().RenderToEnd();

            var loudest = Enumerable.Range(0, (int)(sound.Seconds * 20))
                .Max(i => sound.From(i / 20.0, (i + 1) / 20.0).Rms);
            Assert.True(loudest < 0.1, $"{phonemes}; {settings}; {rate}: {loudest}");
            Assert.DoesNotContain(sound.Left, float.IsSubnormal);
            Assert.InRange(sound.From(0, 0.15).DistanceFrom(Sung().Render(0.15, 1, 7, 90)), 0, 1e-6);
        }
    }

    private static double Hiss(Sound sound) => sound.BandDecibels(5000, 8000);

    private static double FirstSoundSeconds(Sound sound) =>
        (double)Array.FindIndex(sound.Left, sample => Math.Abs(sample) > 1e-4) / sound.Rate;

    /// <summary>Finds when the first formant of "palm" has come within 10 dB of its full level.</summary>
    private static double VowelSeconds(Sound sound)
    {
        double LevelAt(double seconds) => sound.From(seconds - 0.01, seconds + 0.01).AmplitudeAt(5 * BassHz);
        var full = LevelAt(0.65);
        return Enumerable.Range(20, 110).Select(step => step * 0.005).First(seconds => LevelAt(seconds) > 0.3 * full);
    }

    private sealed class NoteLog : List<NoteEvent>, INoteListener
    {
        public void Notice(in NoteEvent note) => Add(note);
    }
}
