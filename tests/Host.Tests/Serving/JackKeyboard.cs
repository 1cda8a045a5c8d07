using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using LiveScales.Audio.Jack;
using static LiveScales.Audio.Jack.LibJack;

namespace LiveScales.Host.Tests.Serving;

/// <summary>Passes in JACK for a hardware keyboard, <c>piano:keys</c>, and listens at <c>piano:in</c>.</summary>
internal sealed unsafe class JackKeyboard : IDisposable
{
    private readonly JackClient client = new("piano");
    private readonly ConcurrentQueue<byte[]> playing = new();
    private readonly ConcurrentQueue<(long Frame, byte[] Bytes)> heard = new();
    private readonly nint keys;
    private readonly nint input;
    private GCHandle<JackKeyboard> self;
    private long frame;

    public JackKeyboard()
    {
        keys = client.Register("keys", MidiType, IsOutput | IsPhysical);
        input = client.Register("in", MidiType, IsInput);
        self = new(this);
        Assert.Equal(0, jack_set_process_callback(client.Handle, &OnProcess, GCHandle<JackKeyboard>.ToIntPtr(self)));
        Assert.Equal(0, jack_activate(client.Handle));
    }

    /// <summary>A synthesizer that has been played all that has arrived.</summary>
    public ExternalSynth Heard
    {
        get
        {
            var instrument = new ExternalSynth();
            foreach (var (at, bytes) in heard)
                instrument.Take(at, bytes);
            return instrument;
        }
    }

    public void Play(params byte[] message) => playing.Enqueue(message);

    public void Dispose()
    {
        client.Dispose();
        self.Dispose();
    }

    [UnmanagedCallersOnly]
    private static int OnProcess(int frames, nint state)
    {
        GCHandle<JackKeyboard>.FromIntPtr(state).Target.Process(frames);
        return 0;
    }

    private void Process(int frames)
    {
        var buffer = jack_port_get_buffer(keys, frames);
        jack_midi_clear_buffer(buffer);
        while (playing.TryDequeue(out var message))
        {
            fixed (byte* bytes = message)
                _ = jack_midi_event_write(buffer, 0, bytes, (nuint)message.Length);
        }

        buffer = jack_port_get_buffer(input, frames);
        MidiEvent next;
        var count = jack_midi_get_event_count(buffer);
        for (var index = 0; index < count && jack_midi_event_get(&next, buffer, index) == 0; index++)
            heard.Enqueue((frame + next.Frame, new ReadOnlySpan<byte>(next.Bytes, (int)next.Size).ToArray()));
        frame += frames;
    }
}
