using LiveScales.Engine.Commands;
using LiveScales.Engine.Parts;

namespace LiveScales.Engine.Tests.Pitch;

public class PitchResolverTests
{
    [Theory]
    [InlineData("degree -5", -8)]
    [InlineData("degree 0.5", 1)]
    [InlineData("key 60.5 detune 50", 1)]
    [InlineData("key 62 octave -1", -10)]
    public void The_starting_tuning_is_the_major_scale_of_12_edo(string pitch, double semitones) =>
        new Performance().Play($"voice sine {pitch}").Render(0.9).From(0.1).HasPitches(0.01, Sound.StepHz(semitones));

    [Fact]
    public void The_later_made_of_two_maps_wins_and_both_are_handed_back()
    {
        var earlier = Performance.EqualDivision(19);
        var later = Performance.EqualDivision(31);
        later.Version = 1;
        earlier.IsLent = true;
        later.IsLent = true;

        var sound = new Performance().Play("voice sine key 67").Post(Command.Retune(PartSet.Main, later, true))
            .At(0.1).Post(Command.Retune(PartSet.Main, earlier, true)).Render(0.9);

        sound.From(0.2).HasPitches(0.01, Sound.StepHz(7, 31));
        Assert.False(earlier.IsLent);
        Assert.False(later.IsLent);
    }

    [Theory]
    [InlineData(true, 1, 450)]
    [InlineData(false, 1, 440)]
    [InlineData(true, 2, 440)]
    public void A_retuned_key_moves_a_sounding_note_of_its_channel_if_asked(bool moves, int channelMask, double hz) =>
        new Performance().Play("voice sine key 69")
            .At(0.1).Post(Command.RetuneKey(new(69, channelMask, Math.Log2(450), moves)))
            .Render(0.9).From(0.2).HasPitches(0.01, hz);

    [Theory]
    [InlineData(true, 440)]
    [InlineData(false, 450)]
    public void Only_a_new_tuning_forgets_retuned_keys(bool forgets, double hz) => new Performance()
        .Post(Command.RetuneKey(new(69, 1, Math.Log2(450), false)))
        .Post(Command.Retune(PartSet.Main, Performance.EqualDivision(12), forgets))
        .Play("voice sine key 69").Render(0.9).From(0.1).HasPitches(0.01, hz);
}
