using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Loop;
using LiveScales.Live.Replying;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;
using LiveScales.Theory;

namespace LiveScales.Live.Playback;

/// <summary>
/// The host's side of the loop voice's buffers. The worker decodes a file and sends it in pieces. The engine gets it
/// only when it is whole, and its memory is freed only when the engine has retired it.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The sounds last as long as the process that plays them.")]
internal sealed class BufferStore(EngineLink engine, InstrumentState state, ReplySender replies)
{
    public const long MostBytes = 2L << 30;

    private readonly SampleBuffer?[] slots = new SampleBuffer?[SampleBuffer.Slots];
    private readonly List<SampleBuffer> replaced = new(64);
    private SampleBuffer? arriving;
    private int arrivedBytes;
    private long totalBytes;

    public SampleBuffer? this[int slot] => slots[slot];

    /// <summary>Takes memory for a sound. One that was left half sent, by a worker that died, is dropped.</summary>
    public void BeginSound(SoundFormat format, in Origin origin)
    {
        Dispose(arriving);
        arriving = null;
        var size = (long)format.Frames * format.Channels * sizeof(float);
        if (totalBytes + size > MostBytes)
        {
            replies.Error(origin.Sender, BufferAddresses.Read.Address,
                $"the buffers may hold {MostBytes >> 20} MB in all; free some first");
            return;
        }
        try
        {
            arriving = new SampleBuffer(format.Frames, format.Channels, format.SampleRate);
        }
        catch (OutOfMemoryException error)
        {
            replies.Error(origin.Sender, BufferAddresses.Read.Address, Failure.Describe(error));
            return;
        }
        arrivedBytes = 0;
        totalBytes += size;
    }

    public void AddSamples(ReadOnlySpan<byte> samples)
    {
        if (arriving is null)
            return;
        samples.CopyTo(MemoryMarshal.AsBytes(arriving.Samples)[arrivedBytes..]);
        arrivedBytes += samples.Length;
    }

    /// <summary>Puts the sound that has arrived into its buffer, and tells whoever asked for it.</summary>
    public void FinishSound(SoundPlace place, in Origin origin)
    {
        if (arriving is not { } buffer)
            return;
        arriving = null;
        if (!TryReplace(place.Slot, buffer, place.Path, origin))
        {
            Dispose(buffer);
            replies.Error(origin.Sender, BufferAddresses.Read.Address, EngineLink.QueueIsFull);
            return;
        }
        var reply = replies.Begin("/reply/buffer/read").Int(place.Slot);
        replies.Send(reply.Int(buffer.Frames).Int(buffer.Channels).Int(buffer.SampleRate), origin.Sender);
    }

    public void Empty(int slot, in Origin origin)
    {
        if (!TryReplace(slot, null, "", origin))
            replies.Error(origin.Sender, BufferAddresses.Free.Address, EngineLink.QueueIsFull);
    }

    /// <summary>Gives every buffer to a new engine. The old one must have stopped.</summary>
    public void SendAll()
    {
        DisposeRetired(long.MaxValue);
        for (var slot = 0; slot < slots.Length; slot++)
        {
            if (slots[slot] is { } buffer)
                engine.TryPost(Command.SetBuffer(slot, buffer));
        }
    }

    /// <summary>Frees the memory of the sounds that no voice reads any more at this frame.</summary>
    public void DisposeRetired(long frame)
    {
        for (var index = replaced.Count - 1; index >= 0; index--)
        {
            if (replaced[index].RetiredAtFrame > frame)
                continue;
            Dispose(replaced[index]);
            replaced.RemoveAt(index);
        }
    }

    private bool TryReplace(int slot, SampleBuffer? buffer, string path, in Origin origin)
    {
        if (!engine.TryPost(Command.SetBuffer(slot, buffer).At(engine.FrameOf(origin))))
            return false;
        if (slots[slot] is { } old)
            replaced.Add(old);
        slots[slot] = buffer;
        state.SetBufferFile(slot, path);
        return true;
    }

    private void Dispose(SampleBuffer? buffer)
    {
        if (buffer is null)
            return;
        totalBytes -= (long)buffer.Samples.Length * sizeof(float);
        buffer.Dispose();
    }
}
