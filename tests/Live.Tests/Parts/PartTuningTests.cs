namespace LiveScales.Live.Tests.Parts;

public class PartTuningTests
{
    /// <summary>Key 67 is held in main on the left and in the bass on the right, through some later messages.</summary>
    private static Sound Hold(string later, string note = "key 67", string setUp = "") => CuePlayer.Render($"""
        0 /parts/add bass
        0 /part/*/set voice sine dur 9
        0 /part/main/mix pan -1
        0 /part/bass/mix pan 1
        {At(0, setUp)}
        0 /part/*/note/play {note}
        {At(0.1, later)}
        """, seconds: 0.7).From(0.3);

    private static string At(double seconds, string messages) => string.Join('\n', messages
        .Split(';', StringSplitOptions.RemoveEmptyEntries)
        .Select(message => FormattableString.Invariant($"{seconds} {message}")));

    private static void AssertSteps(Sound sound, (int Steps, int Edo) ofMain, (int Steps, int Edo) ofBass)
    {
        sound.HasPitches(0.01, Sound.StepHz(ofMain.Steps, ofMain.Edo));
        sound.Swapped.HasPitches(0.01, Sound.StepHz(ofBass.Steps, ofBass.Edo));
    }

    [Theory]
    [InlineData("/tuning/edo 19", 19, 19)]
    [InlineData("/part/bass/tuning/edo 19", 12, 19)]
    [InlineData("/part/bass/tuning/edo 19; /tuning/edo 31", 31, 19)]
    [InlineData("/part/bass/tuning/edo 19; /tuning/edo 31; /part/bass/follow", 31, 31)]
    [InlineData("/part/bass/tuning/edo 19; /part/bass/follow; /tuning/edo 22", 22, 22)]
    [InlineData("/part/bass/scale/name dorian; /tuning/edo 22", 22, 22)]
    [InlineData("/tuning/edo 19; /part/bass/tuning/morph 0", 19, 12)]
    [InlineData("/part/bass/tuning/divisions 17", 12, 17)]
    [InlineData("/part/*/tuning/edo 19; /tuning/edo 31", 31, 19)]
    [InlineData("/part/BASS/tuning/e?o 19", 12, 19)]
    public void Held_notes_follow_the_tuning_of_their_own_part(string later, int edoOfMain, int edoOfBass) =>
        AssertSteps(Hold(later), (7, edoOfMain), (7, edoOfBass));

    [Fact]
    public void A_part_with_its_own_scale_has_it_fitted_to_each_tuning_of_main() => AssertSteps(
        Hold("/tuning/edo 31; /scale/name lydian", "degree 2", "/part/bass/scale/name minor"), (10, 31), (8, 31));

    [Fact]
    public void A_part_with_its_own_layout_follows_the_scale_of_main() => AssertSteps(
        Hold("/tuning/edo 19; /scale/set 0 4 9", "key 62", "/part/bass/keyboard/layout degrees"), (2, 19), (9, 19));

    [Fact]
    public void A_part_with_its_own_tuning_keeps_the_scale_that_it_had() => AssertSteps(
        Hold("/scale/name minor", "degree 2", "/part/bass/tuning/edo 31"), (3, 12), (10, 31));

    [Theory]
    [InlineData("/midi", "", 70, 70)]
    [InlineData("/midi", "/part/bass/tuning/edo 12", 70, 67)]
    [InlineData("/part/bass/midi", "", 67, 70)]
    public void SysEx_retunes_its_part_and_those_that_follow_it(string address, string setUp, int ofMain, int ofBass)
    {
        var sound = Hold($"{address} 240 127 127 8 2 0 1 67 70 0 0 247", setUp: setUp);

        AssertSteps(sound, (ofMain - 60, 12), (ofBass - 60, 12));
    }

    [Fact]
    public void A_part_that_begins_to_follow_takes_the_keys_that_SysEx_has_retuned() => AssertSteps(
        Hold("/midi 240 127 127 8 2 0 1 67 70 0 0 247; /part/bass/follow", setUp: "/part/bass/tuning/edo 19"),
        (10, 12),
        (10, 12));

    [Fact]
    public void A_part_that_is_added_and_tuned_in_one_step_keeps_no_key_that_SysEx_retuned_in_main()
    {
        var host = new SimulatedHost();
        host.Send("/parts/add", "bass");
        host.Send("/part/bass/tuning/edo", 19);
        host.Send("/parts/remove", "bass");
        host.Send(OscLine.Encode("/midi 240 127 127 8 2 0 1 67 70 0 0 247"));

        host.Instrument.State.Parts.Add("bass");
        host.Send("/part/bass/tuning/edo", 19);

        host.Send(OscLine.Encode("/part/bass/note/play voice sine key 67 dur 9"));
        host.Play(0.5).From(0.1).HasPitches(0.01, Sound.StepHz(7, 19));
    }

    [Fact]
    public void A_part_glides_as_main_does_until_it_has_its_own_glide()
    {
        var following = Hold("/tuning/glide 100; /tuning/edo 7");
        var own = Hold("/part/bass/tuning/glide 0; /tuning/glide 100; /tuning/edo 7");

        following.Swapped.HasPitches(5, Sound.StepHz(7));
        own.HasPitches(5, Sound.StepHz(7));
        own.Swapped.HasPitches(0.01, Sound.StepHz(7, 7));
    }

    [Fact]
    public void Adaptive_intonation_tunes_the_chord_of_one_part()
    {
        var sound = Hold("/part/*/note/play key 64", "key 60", "/part/bass/tuning/adaptive 1 5 0");

        sound.HasPitches(0.01, Sound.StepHz(0), Sound.StepHz(4));
        sound.Swapped.HasPitches(0.01, Sound.StepHz(0), Sound.StepHz(0) * 5 / 4);
    }

    [Fact]
    public void A_tuning_that_is_refused_leaves_the_part_following()
    {
        var host = new SimulatedHost();
        host.Send("/parts/add", "bass");

        host.Send("/part/bass/tuning/name", "werkmeister");
        host.Send("/tuning/edo", 19);

        Assert.StartsWith("/error /part/bass/tuning/name", Assert.Single(host.ReplyLines()));
        Assert.Equal(19, host.Instrument.State.Parts.Find("bass")!.Tuning.Current.Size);
    }
}
