namespace LiveScales.Live.Tests.MidiOut;

public class PartDestinationTests
{
    private readonly MidiOutHost host = new();

    public PartDestinationTests() =>
        host.Play("/parts/add bass; /part/*/set midiOut 1; /part/bass/tuning/edo 19; /tuning/edo 31");

    private static double Step(int steps, int edo) => 60 + 12.0 * steps / edo;

    [Fact]
    public void A_part_shares_the_destination_of_main_until_it_chooses_its_own()
    {
        var other = host.Play("/midi/out channels 2 3 4; /note/on 61 90; /part/bass/note/on 61 90");

        other.IsPlaying([Step(1, 31), Step(1, 19)], cents: 0.02);
        Assert.Equal([2, 3], other.KeysDown.Select(key => key.Channel).Order());
    }

    [Theory]
    [InlineData("channels 2 1 4", "channels 12 5")]
    [InlineData("mts 2 1", "mts 2 5")]
    [InlineData("mts 2 1", "channels 2 5")]
    public void Choosing_a_destination_leaves_another_part_playing_in_tune(string ofMain, string ofBass)
    {
        host.Play($"/midi/out {ofMain}; /note/on 61 90");

        var other = host.Play($"/part/bass/midi/out {ofBass}; /part/bass/note/on 61 90");

        other.IsPlaying([Step(1, 31), Step(1, 19)]);
        Assert.Single(other.KeysDown, key => key.Channel == 4);
        host.Play("/part/bass/tuning/edo 22").IsPlaying([Step(1, 31), Step(1, 22)]);
        host.Play("/part/bass/midi/out off").IsPlaying([Step(1, 31)]);
    }

    [Fact]
    public void Parts_that_share_channels_with_different_bend_ranges_stay_in_tune()
    {
        host.Play("/midi/out channels 2 1 2; /part/bass/midi/out channels 24 1 2");

        host.Play("/note/on 61 90; /part/bass/note/on 61 90").IsPlaying([Step(1, 31), Step(1, 19)]);
    }

    [Fact]
    public void A_part_plays_on_its_own_port_and_leaves_nothing_on_the_one_that_it_left()
    {
        host.Play("/part/bass/midi/out/port 2; /note/on 61 90; /part/bass/note/on 61 90").IsPlaying([Step(1, 31)]);
        host.Second.IsPlaying([Step(1, 19)]);

        host.Play("/part/bass/midi/out/port 1");

        host.Second.IsPlaying([]);
    }

    [Fact]
    public void Bytes_go_to_the_port_of_their_part()
    {
        host.Play("/part/bass/midi/out off; /part/bass/midi/out/port 2; /part/bass/midi/send 144 70 90").IsPlaying([]);

        host.Second.IsPlaying([70]);
    }

    [Theory]
    [InlineData("/parts/remove bass")]
    [InlineData("/part/bass/panic")]
    [InlineData("/part/bass/mix mute 1; /part/bass/note/off 61; /part/bass/note/on 62 90")]
    public void No_note_is_left_on_the_other_instrument(string ending)
    {
        host.Play("/part/bass/midi/out/port 2; /part/bass/note/on 61 90");

        host.Play(ending);

        host.Second.IsPlaying([]);
    }
}
