using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Tests;

public class QueueTests
{
    [Fact]
    public void A_full_queue_refuses_notes_but_takes_a_release()
    {
        var synth = new Synth(48000).With(Command.ReceiveMidi(new(0, 0x90, 60, 100)), Command.ReceiveMidi(new(0, 0x90, 64, 100)));
        while (synth.Commands.TryPost(Command.ChangeSettings(new(), SettingGroups.Volume)))
        {
        }

        Assert.False(synth.Commands.TryPost(Command.ReceiveMidi(new(0, 0x90, 67, 100))));
        synth.With(Command.ReceiveMidi(new(0, 0x80, 60, 0))).Play(0.3);

        Assert.Equal(64, Assert.Single(synth.Sounding.ToArray()).Key.Address.Key);
    }

    [Fact]
    public void When_even_releases_overflow_no_note_is_left_sounding()
    {
        var synth = new Synth(48000).With(Command.ReceiveMidi(new(0, 0xB0, 64, 127)),
            Command.ReceiveMidi(new(0, 0x90, 60, 100)), Rig.Note(0, (CommonParameters.Id, 1), (CommonParameters.Dur, 0)));
        synth.With(Enumerable.Repeat(Command.ReceiveMidi(new(0, 0x80, 1, 0)), 2 * CommandQueue.Capacity));
        synth.With(Command.ReceiveMidi(new(0, 0x80, 60, 0)), Command.ReceiveMidi(new(0, 0xB0, 64, 0)),
            Command.ReleaseNote(1, null));

        synth.Play(0.01);
        Assert.Equal(2, synth.Voices);
        synth.Commands.Publish();
        synth.Play(0.3);

        Assert.Equal(0, synth.Voices);
    }

    [Fact]
    public void A_flood_of_midi_on_the_audio_thread_leaves_no_note_sounding()
    {
        var synth = new Synth(48000);
        for (var i = 0; i < 3 * CommandQueue.Capacity; i++)
            synth.Schedule(Command.ReceiveMidi(new(1, 0x90, i % 100, 1)));
        for (var key = 0; key < 100; key++)
            synth.Schedule(Command.ReceiveMidi(new(1, 0x80, key, 0)));

        synth.Play(0.3);

        Assert.Equal(0, synth.Voices);
    }

    [Fact]
    public void Nothing_is_heard_of_a_batch_until_it_is_published()
    {
        var synth = new Synth(48000);
        synth.Commands.TryPost(Rig.Note(0));

        Assert.Equal(0, synth.Play(0.01).Peak);
        synth.Commands.Publish();
        Assert.NotEqual(0, synth.Play(0.01).Peak);
    }

    [Fact]
    public void The_ring_keeps_order_between_two_threads()
    {
        const int Count = 200_000;
        var ring = new WaitFreeQueue<(long, long)>(1000);
        var writer = new Thread(() =>
        {
            for (var i = 0L; i < Count; ring.Publish())
            {
                if (ring.TryWrite((i, -i)))
                    i++;
                else
                    Thread.Yield();
            }
        });
        writer.Start();

        for (var expected = 0L; expected < Count;)
        {
            if (ring.TryTake(out var item))
                Assert.True(item == (expected, -expected++));
            else
                Thread.Yield();
        }
        writer.Join();
    }
}
