using LiveScales.Audio.Outputs;
using LiveScales.Engine.Threading;
using LiveScales.Midi;
using static LiveScales.Audio.Jack.LibJack;

namespace LiveScales.Audio.Jack;

/// <summary>These are the ports <c>midi_in</c> and <c>midi_out</c>, whose events travel with each block.</summary>
internal sealed unsafe class JackMidiPorts(JackClient client) : ITimedMidiOut
{
    private readonly nint output = client.Register("midi_out", MidiType, IsOutput);
    private void* outputBuffer;
    private int blockFrames;
    private int pieceStart;
    private bool sourceDisconnected;
    private bool isDisconnectionDue;

    public nint Input { get; } = client.Register("midi_in", MidiType, IsInput);

    /// <summary>A source that has gone will send no note-offs, so its keys must be lifted for it.</summary>
    public void OnSourceDisconnected() => Volatile.Write(ref sourceDisconnected, true);

    /// <summary>Empties the output for a new block, and passes on what has arrived.</summary>
    [AudioThread]
    public void BeginBlock(int frames, IAudioSource? source)
    {
        blockFrames = frames;
        outputBuffer = jack_port_get_buffer(output, frames);
        jack_midi_clear_buffer(outputBuffer);
        if (source is null)
            return;

        // The news waits a block, since this one may still hold the last note-on of the source that left.
        if (isDisconnectionDue)
            source.LoseMidiSource();
        isDisconnectionDue = Interlocked.Exchange(ref sourceDisconnected, false);

        var inputBuffer = jack_port_get_buffer(Input, frames);
        var count = jack_midi_get_event_count(inputBuffer);
        for (var index = 0; index < count; index++)
        {
            MidiEvent next;
            if (jack_midi_event_get(&next, inputBuffer, index) == 0)
                source.ReceiveMidi(next.Frame, new ReadOnlySpan<byte>(next.Bytes, (int)next.Size));
        }
    }

    /// <summary>Makes the offsets of later messages count from this frame of the block.</summary>
    [AudioThread]
    public void BeginPiece(int firstFrame) => pieceStart = firstFrame;

    [AudioThread]
    public bool TrySend(int frameOffset, ReadOnlySpan<byte> message)
    {
        var frame = Math.Max(0, Math.Min(pieceStart + frameOffset, blockFrames - 1));
        fixed (byte* bytes = message)
            return jack_midi_event_write(outputBuffer, frame, bytes, (nuint)message.Length) == 0;
    }
}
