using LiveScales.Host.Rendering;
using LiveScales.Protocol.Cues;
using static LiveScales.Testing.Sound;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>The pieces in patches/ play the pitches that they say, at a good level, and end by themselves.</summary>
public class ExamplePatchTests
{
    private static readonly double C = StepHz(0);

    [Fact]
    public void Welcome_slides_from_equal_steps_to_harmonics()
    {
        var sound = Render("welcome", 14, 22);
        sound.From(2.5, 5.4).HasPitches(8, StepHz(11));
        sound.From(8, 13).HasPitches(8, C * 7 / 4, C * 5 / 4);
    }

    [Fact]
    public void The_melody_has_an_equal_third_and_then_a_just_one()
    {
        var sound = Render("equal-and-just", 7.9, 8.2);
        sound.From(0.53, 0.69).HasPitches(0.5, StepHz(4));
        sound.From(4.53, 4.69).HasPitches(0.5, C * 5 / 4);
    }

    [Fact]
    public void The_wave_is_snapped_to_five_equal_steps()
    {
        var sound = Render("tuning-scale", 7.5, 8.5);
        sound.From(0.36, 0.45).HasPitches(1, 220 * Math.Pow(2, 4 / 5.0));
        sound.From(6.3, 7.3).HasPitches(0.1, 220);
    }

    [Fact]
    public void Rhythms_from_addends_meet_on_a_just_chord_after_four_bars() =>
        Render("addends", 10, 12).From(8.3, 9.5).HasPitches(0.5, C / 2, C * 5 / 4, C * 3 / 2);

    [Fact]
    public void The_choir_climbs_from_locrian_to_lydian()
    {
        var sound = Render("brightness", 24, 32);
        sound.From(1.5, 3).HasPitches(8, StepHz(16 - 31, 31), StepHz(8, 31), StepHz(26, 31));
        sound.From(19, 22).HasPitches(8, StepHz(18 - 31, 31), StepHz(10, 31), StepHz(28, 31), StepHz(31 + 15, 31));
    }

    [Fact]
    public void The_wander_leaves_equal_steps_but_four_fifths_still_make_a_third()
    {
        var renderer = new CueRenderer(voices: 256);
        var sound = Render("wander", 23, 30, "23 /query/mode/ratios", renderer);
        var ratios = renderer.Replies.Single().Arguments.Cast<double>().ToArray();
        Assert.NotEqual(700, Cents(ratios[4], 1), 1.0);
        Assert.Equal(Math.Pow(ratios[4], 4) / 4, ratios[2], 1e-4);
        sound.From(22, 23.5).HasPitches(1, 2 * C * ratios[2]);
    }

    [Fact]
    public void The_chorale_is_pure_the_second_time()
    {
        var sound = Render("chorale", 18, 24);
        double Third(Sound chord) => Cents(chord.PitchNear(StepHz(4), 30), 2 * chord.PitchNear(StepHz(-12), 30));
        Assert.Equal(400, Third(sound.From(7, 8.6)), 0.5);
        Assert.Equal(386.3, Third(sound.From(16.6, 18.2)), 0.5);
    }

    [Fact]
    public void The_hymn_has_words_and_ends_on_a_pure_chord()
    {
        var sound = Render("hymn", 22, 29);
        var chord = sound.From(20.7, 23.2);
        var stone = sound.From(8.48, 8.53);

        Assert.Equal(386.3, Cents(chord.PitchNear(StepHz(4), 30), 2 * chord.PitchNear(StepHz(-12), 30)), 1.5);
        Assert.InRange(Decibels(stone.SteepestStep / stone.Rms * chord.Rms / chord.SteepestStep), 6, 40);
    }

    [Fact]
    public void The_canon_closes_on_three_five_seven() =>
        Render("canon", 21, 27).From(19.8, 21)
            .HasPitches(1, 220 / 3.0, 220 * Math.Pow(3, 6 / 13.0), 220 * Math.Pow(3, 10 / 13.0));

    [Fact]
    public void The_duet_answers_a_key_an_octave_above()
    {
        var sound = Render("duet", 14, 20, "12.4 /midi 144 67 100\n12.6 /midi 128 67 0");
        sound.From(12.42, 12.6).HasPitches(1, StepHz(11, 19));
        sound.From(13.16, 13.4).HasPitches(1, StepHz(19 + 11, 19));
    }

    private static Sound Render(
        string name, double shortest, double longest, string cues = "", CueRenderer? renderer = null)
    {
        var sound = (renderer ?? new CueRenderer(voices: 256))
            .PlayScripted(Repository.PathOf($"patches/{name}.js"), new CueList(name, CueFile.Parse(name, cues)));
        Assert.InRange(sound.Seconds, shortest, longest);
        Assert.InRange(Decibels(sound.Peak), -20, -3);
        Assert.InRange(sound.From(sound.Seconds - 0.005).Peak, 0, 0.002);
        return sound;
    }
}
