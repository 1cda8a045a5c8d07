using System.Runtime.InteropServices;
using LiveScales.Audio.Jack;
using static LiveScales.Audio.Jack.LibJack;

namespace LiveScales.Host.Tests.Serving;

/// <summary>Counts the frames from a note-on at <c>watch:midi</c> to the first sound at <c>watch:audio</c>.</summary>
internal sealed unsafe class JackStopwatch : IDisposable
{
    private readonly JackClient client = new("watch");
    private readonly nint midi;
    private readonly nint audio;
    private GCHandle<JackStopwatch> self;
    private long frame;
    private long noteAt = -1;
    private long soundAt;

    public JackStopwatch()
    {
        midi = client.Register("midi", MidiType, IsInput);
        audio = client.Register("audio", AudioType, IsInput);
        self = new(this);
        Assert.Equal(0, jack_set_process_callback(client.Handle, &OnProcess, GCHandle<JackStopwatch>.ToIntPtr(self)));
        Assert.Equal(0, jack_activate(client.Handle));
    }

    public System.Collections.Concurrent.ConcurrentQueue<long> Delays { get; } = new();

    public void Dispose()
    {
        client.Dispose();
        self.Dispose();
    }

    [UnmanagedCallersOnly]
    private static int OnProcess(int frames, nint state)
    {
        GCHandle<JackStopwatch>.FromIntPtr(state).Target.Process(frames);
        return 0;
    }

    private void Process(int frames)
    {
        MidiEvent next;
        if (jack_midi_event_get(&next, jack_port_get_buffer(midi, frames), 0) == 0 && next.Bytes[0] == 0x90)
            noteAt = frame + next.Frame;
        foreach (var sample in new Span<float>(jack_port_get_buffer(audio, frames), frames))
        {
            if (sample != 0 && frame - soundAt > 100 && noteAt >= 0)
                Delays.Enqueue(frame - noteAt);
            if (sample != 0)
                soundAt = frame;
            frame++;
        }
    }
}
