using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Settings;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Tests.Playback;

/// <summary>A change of the state keeps its place and its moment, even if the engine cannot take it at once.</summary>
public sealed class WaitingChangeTests
{
    private readonly SimulatedHost host = new();

    [Fact]
    public void A_note_does_not_overtake_a_default_that_met_a_full_queue()
    {
        FillQueue(leaving: 0);
        host.Send("/set", "unison", 3);
        host.Instrument.Synth.Drain();

        host.Send("/note/play", "freq", 440);
        host.Play(0.05);

        Assert.Empty(host.ReplyLines());
        Assert.Equal(3, host.Voices);
    }

    [Fact]
    public void A_scheduled_note_waits_behind_an_envelope_for_which_the_queue_has_no_room()
    {
        host.SendIn(0.0025,
            OscLine.Encode("/envelope/set quiet -1 -1 0 0 1 0 0 1 0 0 1 0"),
            OscLine.Encode("/set unison 3"),
            OscLine.Encode("/note/play freq 440"));
        host.Instrument.Synth.Render(new AudioBuffer(AudioBuffer.Stereo, 120).Block);
        FillQueue(leaving: 3);

        host.Play(0.05);

        Assert.Empty(host.ReplyLines());
        Assert.Equal(3, host.Voices);
    }

    [Fact]
    public void A_tuning_that_waits_for_a_pitch_map_is_not_hurried_by_another_setting()
    {
        host.Send("/note/on", 60, 100, "voice", "sine");
        for (var retune = 0; retune < 100; retune++)
            DispatchAhead(0.05, "/tuning/edo 12");
        DispatchAhead(0.5, "/tuning/root 60 400");
        host.Send("/volume", 1);

        var sound = host.Play(1);

        sound.From(0.2, 0.45).HasPitches(1, Sound.StepHz(0));
        sound.From(0.7).HasPitches(1, 400);
    }

    [Fact]
    public void A_loaded_state_restores_a_volume_that_a_timed_message_changed_after_a_later_one()
    {
        DispatchAhead(0.02, "/volume 0");
        host.Send("/volume", 1);
        host.Send("/note/on", 60, 100, "voice", "sine");
        Assert.True(host.Play(0.5).From(0.4).Peak < 1e-4);
        var loaded = new InstrumentState();
        loaded.Edit(SettingGroups.Volume).Volume = 1;

        host.Instrument.Loader.Load(loaded, Origin.Server);

        Assert.True(host.Play(0.5).From(0.4).Peak > 0.01);
    }

    /// <summary>Dispatches a message before its time, as a server does within its lookahead.</summary>
    private void DispatchAhead(double seconds, string line) =>
        host.Instrument.Submit(OscMessage.From(OscLine.Encode(line)), Origin.Server with { Seconds = seconds });

    private void FillQueue(int leaving)
    {
        var queue = host.Instrument.Synth.Commands;
        while (queue.HasRoomFor(leaving + 1))
            queue.TryPost(Command.ReleaseNote(id: 999, seconds: null));
        queue.Publish();
    }
}
