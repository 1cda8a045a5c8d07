using LiveScales.Engine.Commands;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests.Commands;

public class CommandExecutorTests
{
    private readonly Performance performance = new();
    private readonly RecordingOutlet outlet = new();

    [Fact]
    public void Commands_run_by_their_frames_and_then_in_the_order_posted() => performance
        .At(0.1).SetNote(1, "freq 300").SetNote(1, "freq 400").At(0).Play("id 1 voice sine freq 200")
        .Render(0.9).From(0.2).HasPitches(0.01, 400);

    [Theory]
    [InlineData(null, 0.5)]
    [InlineData(0.02, 0.12)]
    public void A_release_takes_the_time_given_or_else_the_notes_own(double? seconds, double end) => Assert.InRange(
        performance.Play("id 7 dur 0 release 0.4").At(0.1).Post(Command.ReleaseNote(7, seconds)).RenderToEnd().Seconds,
        end, end + 0.02);

    [Fact]
    public void A_panic_drops_only_the_waiting_notes_that_arrived_before_it()
    {
        performance.Synth.Listener = outlet;
        performance.At(0.1).Post(Command.Play(performance.Settings("id 1")), arrival: 1);
        performance.Post(Command.Play(performance.Settings("id 2")), arrival: 3);
        performance.At(0).Post(Command.Panic(), arrival: 2).Render(0.2);

        Assert.Equal(
            [(1, NoteEventKind.Ended), (2, NoteEventKind.Started)], outlet.Notes.Select(note => (note.Id, note.Kind)));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 1)]
    public void A_release_cancels_a_note_that_was_sent_before_it_but_is_due_later(long noteArrival, int voices)
    {
        performance.At(0.1).Post(Command.Play(performance.Settings("id 1 dur 0")), noteArrival);
        performance.At(0).Post(Command.ReleaseNote(1, null), arrival: 2).Render(0.2);

        Assert.Equal(voices, performance.Synth.Voices);
    }

    [Fact]
    public void Midi_out_is_told_only_what_concerns_it_and_at_its_frame()
    {
        performance.Synth.MidiOut = outlet;
        performance.Play().Change(SettingGroups.Volume, new())
            .AtFrame(10).Post(Command.SendMidi([0xC0, 5]))
            .AtFrame(20).Change(PartSettingGroups.MidiOut, new() { MidiOut = MidiOutSettings.Starting })
            .AtFrame(30).Post(Command.ReleaseAll())
            .AtFrame(40).Post(Command.Panic())
            .Render(0.1);

        Assert.Equal(["10 send C005", "20 configure Mpe", "30 end", "40 end"], outlet.Calls);
        Assert.Empty(outlet.Notes);
    }
}
