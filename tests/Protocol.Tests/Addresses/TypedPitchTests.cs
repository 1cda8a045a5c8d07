using LiveScales.Protocol.Cues;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Tests.Addresses;

public class TypedPitchTests
{
    [Theory]
    [InlineData("/tuning/cents 5/4 3/2 2/1")]
    [InlineData(@"/tuning/cents 386.314c 701,955 12\12")]
    [InlineData("/tuning/cents 0 386.314, 701.955, 1200")]
    [InlineData("/tuning/cents '5/4 3/2 2/1'")]
    [InlineData("/tuning/cents 4:5:6:8")]
    [InlineData("/tuning/ratios 1/1 5/4 3/2 2/1")]
    [InlineData("/tuning/ratios 5:4 1,5 1200c")]
    [InlineData("/tuning/ratios 81/64*80/81 sqrt(9/4) 2")]
    [InlineData("/tuning/ratios 4::6 2")]
    public void However_a_tuning_is_typed_it_has_the_same_steps(string message)
    {
        var state = new InstrumentState();
        Assert.Equal("", state.WarningOf(message));
        Assert.Equal(
            [386.314, 701.955, 1200], state.Main.Tuning.Current.Cents.ToArray().Select(cents => Math.Round(cents, 3)));
    }

    [Theory]
    [InlineData("/tuning/root A4 440Hz", "/tuning/root 69 440")]
    [InlineData("/tuning/root :a3 :a3", "/tuning/root 57 220")]
    [InlineData("/tuning/edo 12 2400c", "/tuning/edo 12 4")]
    [InlineData(@"/tuning/generator 7\12", "/tuning/generator 700")]
    [InlineData("/tuning/name :just;/scale/name :dorian", "/tuning/name just;/scale/name dorian")]
    [InlineData("/set :key C♯5 :dur 0,5 detune 2/1 voice :saw", "/set key 73 dur 0.5 detune 1200 voice saw")]
    [InlineData("/part/main/keys :low C2 high B3", "/part/main/keys low 36 high 59")]
    [InlineData("/midi/map 21 freq A3 880Hz", "/midi/map 21 freq 220 880")]
    [InlineData(@"/midi/map 21 /tuning/generator 1\2 3\5", "/midi/map 21 /tuning/generator 600 720")]
    public void A_written_pitch_does_what_its_number_does(string written, string plain) => Assert.Equal(
        new InstrumentState().Apply(plain).Describe(), new InstrumentState().Apply(written).Describe());

    [Theory]
    [InlineData("/tuning/edo 13 1901.955", "the period 1901.955 is a frequency ratio of over six octaves; for cents")]
    [InlineData("/tuning/period 1210", "the period 1210 is a frequency ratio")]
    [InlineData("/tuning/ratios 386 702 1200", "the period 1200 is a frequency ratio")]
    [InlineData("/tuning/cents 1.25 1.5 2", "the period 2 is taken as cents")]
    [InlineData("/tuning/generator 1.5", "the generator 1.5 is taken as cents")]
    [InlineData("/tuning/cents 3/2+5/4 2/1", "CENTS '3/2+5/4' stacks intervals")]
    [InlineData("/scale/pitches 1/1 5/4 3/2", "these pitches count steps of the tuning")]
    [InlineData("/tuning/cents 0 200 400 700 900", "the list starts at the unison and stops short of the octave")]
    public void A_likely_slip_gets_a_warning(string message, string warning) =>
        Assert.StartsWith(warning, new InstrumentState().WarningOf(message));

    [Theory]
    [InlineData("/tuning/cents 7O1.955 1200", "CENTS must be a number of cents or an interval")]
    [InlineData("/tuning/cents ''", "CENTS must be a number of cents or an interval")]
    [InlineData("/tuning/cents 700 1,200", "CENTS '1,200' may have a thousands separator")]
    [InlineData("/tuning/ratios 1::99999999", "too many values of RATIO")]
    [InlineData("/set key 440Hz", "key '440Hz' is a frequency, where a key")]
    public void What_could_mistune_is_refused(string message, string cause) =>
        Assert.StartsWith($"{message}: {cause}", new InstrumentState().RefusalOf(message));

    [Fact]
    public void A_first_step_of_no_size_follows_the_unison() => Assert.Equal(
        [0, 700], new InstrumentState().Apply("/tuning/cents 0 0 700").Main.Tuning.Current.Cents.ToArray());

    [Fact]
    public void A_list_that_may_lack_its_period_is_played_as_written() => Assert.Equal(
        [0, 400, 700], new InstrumentState().Apply("/tuning/cents 0 400 700").Main.Tuning.Current.Cents.ToArray());

    [Fact]
    public void The_time_of_a_cue_may_have_a_decimal_comma() =>
        Assert.Equal(1.5, CueFile.Parse("a.cues", "1,5 /panic")[0].Seconds);
}
