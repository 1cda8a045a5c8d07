using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tests.Addresses;

public class ScaleAddressTests
{
    private const string Pelog = "/tuning/cents 120 270 540 690 800 950 1200";

    [Theory]
    [InlineData("/scale/mode 2", "0 2 3 5 7 9 10")]
    [InlineData("/scale/mode 2;/scale/mode 6", "0 2 3 5 7 8 10")]
    [InlineData("/scale/darker;/scale/darker", "0 2 3 5 7 9 10")]
    [InlineData("/scale/brighter;/scale/brighter;/scale/darker", "0 2 4 5 7 9 11")]
    [InlineData("/scale/mode 7;/scale/darker", "0 1 3 5 6 8 10")]
    [InlineData("/scale/name Dorian", "0 2 3 5 7 9 10")]
    [InlineData("/scale/set 7 0 4 4", "0 4 7")]
    [InlineData("/tuning/edo 19", "0 3 6 8 11 14 17")]
    [InlineData("/tuning/edo 31;/scale/name minor", "0 5 8 13 18 21 26")]
    [InlineData("/tuning/edo 5", "0 1 2 3 4")]
    [InlineData("/tuning/edo 5;/tuning/edo 1;/tuning/edo 12", "0 2 4 5 7 9 11")]
    [InlineData("/tuning/edo 19;/scale/brighter", "0 3 6 9 11 14 17")]
    [InlineData("/scale/pitches 0 1.931569 3.863137 5.034216 6.965784 8.897353 10.828921;/scale/mode 7;/scale/brighter",
        "0 1 3 5 7 8 10")]
    [InlineData("/tuning/name mean4;/scale/mode 3;/scale/darker", "0 1 3 5 6 8 10")]
    [InlineData("/scale/name chromatic;/tuning/edo 5", "0 1 2 3 4")]
    [InlineData("/scale/pitches 0 3.86 7.02;/tuning/edo 53", "0 17 31")]
    [InlineData("/scale/toggle 6;/scale/toggle 5;/scale/toggle 1;/scale/toggle 1", "0 2 4 6 7 9 11")]
    [InlineData("/scale/mode 2;/scale/toggle 9;/scale/toggle 8", "0 2 3 5 7 8 10")]
    [InlineData("/tuning/edo 31;/tuning/morph 0.5;/scale/toggle 18;/scale/toggle 30", "0 5 10 13 23 28 30")]
    [InlineData("/scale/drop 0;/scale/drop 4/3", "0 4 7 9 11")]
    [InlineData("/tuning/edo 31;/tuning/step 10 350", "0 5 10 13 18 23 28")]
    [InlineData("/scale/name chromatic;/tuning/step 1 90;/tuning/edo 14", "0 1 2 3 4 5 6 7 8 9 10 11 12 13")]
    [InlineData(Pelog, "0 1 2 3 4 5 6")]
    [InlineData($"/tuning/edo 7;{Pelog}", "0 1 2 3 4 5 6")]
    [InlineData($"{Pelog};/tuning/edo 12", "0 2 4 5 7 9 11")]
    [InlineData($"{Pelog};/scale/set 0 1 2 4 5;{Pelog}", "0 1 2 4 5")]
    [InlineData($"{Pelog};/scale/name minorPentatonic;{Pelog}", "0 2 3 4 6")]
    public void The_scale_has_the_steps_expected(string messages, string steps)
    {
        var scale = new InstrumentState().Apply(messages).Main.Tuning.SoundingScale;
        Assert.Equal(steps, string.Join(' ', scale.Steps.ToArray()));
    }

    [Theory]
    [InlineData("/tuning/step 4 5/4;/tuning/step 7 696.5", "0 200 386.3 500 696.5 900 1100")]
    [InlineData("/tuning/step 4 4/5;/tuning/step 4 5/4", "0 200 386.3 500 700 900 1100")]
    [InlineData("/scale/mode 6;/tuning/step 3 6/5", "0 200 315.6 500 700 800 1000")]
    [InlineData("/scale/move 2 350;/scale/toggle 3;/tuning/step 7 3/2", "0 200 300 350 500 702 900 1100")]
    [InlineData("/scale/move 2 350;/scale/drop 340", "0 200 500 700 900 1100")]
    [InlineData("/tuning/name just;/scale/mode 2;/scale/toggle 1", "0 111.7 182.4 294.1 498 680.4 884.4 996.1")]
    [InlineData("/tuning/morph 0.5 12 just;/tuning/step 2 8/7", "0 231.2 393.2 499 701 892.2 1094.1")]
    [InlineData("/tuning/morph 0.5 12 just;/scale/toggle 2;/tuning/morph 1", "0 386.3 498 702 884.4 1088.3")]
    [InlineData("/tuning/name just;/tuning/step 4 350;/tuning/morph 0", "0 200 400 500 700 900 1100")]
    public void An_edit_of_one_pitch_leaves_the_others_as_they_sound(string messages, string cents)
    {
        var scale = new InstrumentState().Apply(messages).Main.Tuning.SoundingScale;
        Assert.Equal(cents, string.Join(' ', scale.Cents.ToArray().Select(pitch => Math.Round(pitch, 1))));
    }

    [Theory]
    [InlineData("4/5", "step 4 now lies 386.31 cents below the root")]
    [InlineData("5/1", "step 4 now lies above the period, at 2786.31 cents")]
    [InlineData("5/4", "")]
    public void A_step_that_is_retuned_out_of_its_period_is_warned_of(string pitch, string warning) =>
        Assert.Equal(warning, new InstrumentState().WarningOf($"/tuning/step 4 {pitch}"));

    [Fact]
    public void A_retuned_step_takes_the_keys_of_a_map_with_it()
    {
        var state = new InstrumentState();
        var reversed = Pitch.Keys(key => 440 * Math.Pow(2, (69 - key) / 12.0));
        state.Main.Tuner.Adopt(TuningSteps.From(new LoadedTuning(Tuning.Equal(12), 69, 440, reversed)));

        var tuning = state.Apply("/tuning/step 7 3/2").Main.Tuning;

        Assert.Equal(660, tuning.KeyHz(62), 1e-9);
        Assert.Equal(330, tuning.KeyHz(74), 1e-9);
        Assert.Equal(reversed[63]!.Value, tuning.KeyHz(63), 1e-9);
    }

    [Theory]
    [InlineData("/scale/toggle 0", "the root, which stays")]
    [InlineData("/scale/toggle 12", "steps are 0 to 11")]
    [InlineData("/tuning/step 12 1210", "/tuning/period")]
    [InlineData("/tuning/step 13 1210", "steps are 0 to 11")]
    [InlineData("/scale/move 1 100", "degrees are 0 to 0")]
    [InlineData("/scale/drop 100", "only its root")]
    [InlineData("/scale/use rost", "the nearest is 'rast'")]
    public void An_edit_that_cannot_be_made_says_why_and_changes_nothing(string message, string cause)
    {
        var state = new InstrumentState().Apply("/scale/set 0");
        var before = state.Describe();

        Assert.Contains(cause, state.RefusalOf(message));
        Assert.Equal(before, state.Describe());
    }

    [Theory]
    [InlineData("/tuning/edo 12", "rast", "et24")]
    [InlineData("/tuning/edo 19", "rast", "et24")]
    [InlineData("/tuning/name catler", "rast", "et24")]
    [InlineData("/tuning/edo 43", "partch_o1", "partch")]
    [InlineData("/tuning/edo 5", "major", "et12")]
    [InlineData("/tuning/edo 12 3", "major", "et12")]
    [InlineData("/tuning/edo 12", "ajam", null)]
    [InlineData("/tuning/edo 31", "rast", null)]
    [InlineData("/tuning/edo 19", "lydian", null)]
    [InlineData("/tuning/name reinhard", "dorian", null)]
    [InlineData("/tuning/name bp", "chromatic", null)]
    public void A_scale_that_a_tuning_cannot_play_brings_its_own_or_warns(string tuning, string scale, string? brought)
    {
        var state = new InstrumentState().Apply(tuning);
        var before = state.Main.Tuning.Current.Name.ToString();

        var warning = state.WarningOf($"/scale/name {scale}");
        Assert.Equal(before, state.Main.Tuning.Current.Name.ToString());
        Assert.Matches(brought is null ? "^$" : $@"^{scale} is rounded by up to \d+ cents.* {brought}$", warning);

        Assert.Empty(state.WarningOf($"/scale/use {scale}"));
        Assert.Equal(brought ?? before, state.Main.Tuning.Current.Name.ToString());
        Assert.Equal(scale, state.Main.Tuning.NamedScale?.Name);
    }

    [Fact]
    public void Every_scale_has_its_own_pitches_when_it_is_used_in_12_edo() => Assert.All(ScaleCatalogue.All, scale =>
    {
        var sounding = new InstrumentState().Apply($"/scale/use {scale.Name}").Main.Tuning.SoundingScale;
        Assert.Equal(scale.Degrees.Select(step => scale.OwnTuning.CentsAt(step)), sounding.Cents.ToArray());
    });

    [Fact]
    public void A_part_follows_the_tuning_of_main_until_a_scale_brings_another()
    {
        var state = new InstrumentState().Apply("/parts/add oud;/part/oud/scale/use kurd");
        var oud = state.Parts.Find("oud")!;
        Assert.False(oud.Tuner.HasOwnSteps);

        state.Apply("/part/oud/scale/use bayati");

        Assert.Equal((12, 24), (state.Main.Tuning.Current.Size, oud.Tuning.Current.Size));
    }
}
