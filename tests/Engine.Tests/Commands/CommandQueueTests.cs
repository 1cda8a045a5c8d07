using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests.Commands;

public class CommandQueueTests
{
    private readonly Performance performance = new(voices: Synth.DefaultVoices);

    private CommandQueue Queue => performance.Synth.Commands;

    [Fact]
    public void A_full_queue_refuses_notes_but_takes_a_release()
    {
        performance.Midi(0x90, 60, 100, 64, 100);
        while (Queue.HasRoomFor(1))
            performance.Change(SettingGroups.Volume, new());

        Assert.False(Queue.TryPost(Command.ReceiveMidi(new(0, 0x90, 67, 100))));
        performance.Midi(0x80, 60, 0).Render(0.3);

        Assert.Equal(64, Assert.Single(performance.Synth.Sounding.ToArray()).Key.Address.Key);
    }

    [Fact]
    public void When_even_releases_overflow_no_note_is_left_sounding()
    {
        performance.Midi(0xB0, 64, 127, 0x90, 60, 100).Play("id 1 dur 0");
        for (var i = 0; i < 2 * CommandQueue.Capacity; i++)
            performance.Midi(0x80, 1, 0);
        performance.Midi(0x80, 60, 0, 0xB0, 64, 0).Post(Command.ReleaseNote(1, null));

        performance.Render(0.01);
        Assert.Equal(2, performance.Synth.Voices);
        Queue.Publish();
        performance.Render(0.3);

        Assert.Equal(0, performance.Synth.Voices);
    }

    [Fact]
    public void A_flood_of_midi_on_the_audio_thread_leaves_no_note_sounding()
    {
        for (var i = 0; i < 3 * CommandQueue.Capacity; i++)
            performance.Synth.Schedule(Command.ReceiveMidi(new(1, 0x90, i % 100, 1)));
        for (var key = 0; key < 100; key++)
            performance.Synth.Schedule(Command.ReceiveMidi(new(1, 0x80, key, 0)));

        performance.Render(0.3);

        Assert.Equal(0, performance.Synth.Voices);
    }

    [Fact]
    public void Nothing_is_heard_of_a_batch_until_it_is_published()
    {
        Queue.TryPost(Command.Play(NoteParameters.NewSettings()));

        Assert.Equal(0, performance.Render(0.01).Peak);
        Queue.Publish();
        Assert.NotEqual(0, performance.Render(0.01).Peak);
    }

    [Fact]
    public void Settings_can_be_reused_as_soon_as_their_command_is_posted_or_scheduled()
    {
        var note = performance.Settings("voice sine freq 200");
        performance.At(0.1).Post(Command.Play(note));
        note[CommonParameters.Freq] = 300;
        performance.Synth.Schedule(Command.Play(note).At(2400));
        note[CommonParameters.Freq] = 500;
        performance.Post(Command.Play(note));
        note.Clear();

        performance.Render(0.9).From(0.2).HasPitches(0.01, 200, 300, 500);
    }

    [Fact]
    public void Notes_cross_a_queue_that_is_kept_full_without_being_overwritten()
    {
        const int Count = 100_000;
        var writer = new Thread(() =>
        {
            var note = NoteParameters.NewSettings();
            for (var id = 1; id <= Count; id++)
            {
                note[CommonParameters.Id] = id;
                while (!Queue.TryPost(Command.SetNote(id, note)))
                    Thread.Yield();
                Queue.Publish();
            }
        });
        writer.Start();

        for (var id = 1; id <= Count; id++)
        {
            Command command;
            while (!Queue.TryTake(out command))
                Thread.Yield();
            Assert.True(command.NoteId == id && command.Note!.Has(CommonParameters.Id, id));
        }
        writer.Join();
    }
}
