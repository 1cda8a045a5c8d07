using LiveScales.Engine.Parts;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Tests.Parts;

public class PartAddressTests
{
    private readonly SimulatedHost host = new();

    public PartAddressTests() => host.Send("/parts/add", "bass");

    [Theory]
    [InlineData("/part/base/set voice saw", "unknown part 'base'; the nearest is 'bass'")]
    [InlineData("/part/x*/set voice saw", "unknown part 'x*'")]
    [InlineData("/note/play part base", "unknown part 'base'; the nearest is 'bass'")]
    [InlineData("/note/play part 1", "part must be from 0 to 0")]
    [InlineData("/set part bass", "a part cannot be a default")]
    [InlineData("/part/bass/volume 0.5", "/volume is for the whole instrument")]
    [InlineData("/part/bass/tuning/ed 19", "the nearest is /tuning/edo")]
    [InlineData("/mix level 0.5", "the nearest is /part/main/mix")]
    [InlineData("/parts/add \"a b\"", "letters, digits")]
    [InlineData("/parts/add ../up", "letters, digits")]
    [InlineData("/parts/add \"\"", "letters, digits")]
    [InlineData("/parts/add 12", "not a number")]
    [InlineData("/parts/add Effects", "the effects' stem")]
    [InlineData("/parts/remove MAIN", "main cannot be removed")]
    [InlineData("/parts/remove base", "unknown part 'base'")]
    [InlineData("/part/bass/mix level 0.5 pam 1", "the nearest is 'pan'")]
    [InlineData("/part/bass/mix level 0.5 pan", "pan has no value")]
    [InlineData("/part/bass/mix level 0.5 out 2", "out 2 needs 3 channels, and there are 2")]
    [InlineData("/part/bass/keys channel 2 low 61 high 60", "low must not be above high")]
    [InlineData("/midi/map 21 /part/base/mix/level", "unknown part 'base'")]
    [InlineData("/midi/map 21 /panic 0 1", "takes no value")]
    public void A_bad_message_is_told_why_and_changes_nothing(string message, string cause)
    {
        var before = host.Instrument.State.Describe();

        host.Send(OscLine.Encode(message));
        host.PlayBlock();

        Assert.Contains(cause, Assert.Single(host.Replies()).Arguments[1] as string);
        Assert.Equal(before, host.Instrument.State.Describe());
        Assert.Equal(0, host.Voices);
    }

    [Fact]
    public void Adding_a_part_again_keeps_it_and_one_that_was_removed_starts_afresh()
    {
        var fresh = host.Instrument.State.Describe();
        host.Instrument.State.Apply("/part/bass/tuning/edo 19; /part/bass/mix mute 1; /part/bass/set amp 0; "
            + "/part/bass/keys; /part/bass/orbit 1; /part/bass/midi/map 21 pan; /part/bass/midi/out mts");
        var changed = host.Instrument.State.Describe();

        host.Send("/parts/add", "Bass");
        Assert.Equal(changed, host.Instrument.State.Describe());

        host.Send("/parts/remove", "bass");
        host.Send("/parts/add", "bass");
        host.Send("/part/bass/note/play", "voice", "sine", "key", 67);
        Assert.Equal(fresh, host.Instrument.State.Describe());
        host.Play(0.5).After(0).IsChord(67);
    }

    [Fact]
    public void Every_slot_can_sound_in_a_tuning_of_its_own_and_one_more_part_is_refused()
    {
        for (var slot = 2; slot < PartSlots.Count; slot++)
        {
            host.Send("/parts/add", $"p{slot}");
            host.Send($"/part/p{slot}/tuning/edo", slot);
            host.Send($"/part/p{slot}/note/on", 61, 90);
        }

        host.PlayBlock();
        host.Send("/parts/add", "more");

        Assert.Contains("there are 64 parts already", Assert.Single(host.ReplyLines()));
        Assert.Equal(PartSlots.Count - 2, host.Voices);
        Assert.All(host.Instrument.Synth.Sounding.ToArray(), voice =>
            Assert.Equal(Sound.StepHz(1, voice.Part.Slot), voice.Hz, 1e-6));
    }

    [Fact]
    public void Notes_ring_out_unchanged_under_any_number_of_renewals_until_the_oldest_must_fade()
    {
        var host = new SimulatedHost(voices: 256);
        for (var song = 1; song <= PartRack.Capacity + 5; song++)
        {
            host.Instrument.State.LoadParts(new InstrumentState().Apply($"/tuning/edo {song}"), ringsOut: true);
            host.Send("/note/play", "key", 61, "dur", 0, "id", song);
            host.PlayBlock();
        }

        host.Play(0.05);

        Assert.Equal(PartRack.Capacity, host.Voices);
        Assert.All(host.Instrument.Synth.Sounding.ToArray(), voice =>
            Assert.Equal(Sound.StepHz(1, voice.NoteId), voice.Hz, 1e-6));
        Assert.Equal(6, host.Instrument.Synth.Sounding.ToArray().Min(voice => voice.NoteId));
    }

    [Fact]
    public void Parts_make_no_garbage_once_they_have_been_used()
    {
        string[] messages =
        [
            "/parts/add pad", "/part/*/set voice saw", "/part/pad/keys port osc low 40", "/part/bass/scale/name dorian",
            "/part/pad/tuning/edo 72", "/tuning/edo 31", "/midi 144 60 90 176 1 9", "/part/pad/mix level 0.3 solo 1",
            "/note/play part bass", "/part/nobody/set amp 1", "/part/bass/follow", "/part/pad/keys port osc",
            "/midi 128 60 0", "/part/pad/panic",
        ];

        Assert.Equal(0, host.GarbageOf(Array.ConvertAll(messages, OscLine.Encode)));
    }
}
