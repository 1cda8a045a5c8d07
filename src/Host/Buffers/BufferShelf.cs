using System.Runtime.InteropServices;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Loop;
using LiveScales.Host.Control;

namespace LiveScales.Host.Buffers;

/// <summary>
/// The host's side of the loop voice's buffers. The worker decodes a file and sends it in pieces; the engine gets it
/// only when it is whole, and its memory is freed only when the engine has retired it.
/// </summary>
internal sealed class BufferShelf
{
    public const long MostBytes = 2L << 30;

    private readonly SampleBuffer?[] slots = new SampleBuffer?[SampleBuffer.Slots];
    private readonly List<SampleBuffer> leaving = new(64);
    private SampleBuffer? arriving;
    private long bytes;

    public SampleBuffer? this[int slot] => slots[slot];

    /// <summary>A buffer that was left half sent, by a worker that died, is dropped.</summary>
    public void Begin(int frames, int channels, int rate, Request request)
    {
        Free(arriving);
        arriving = null;
        var size = (long)frames * channels * sizeof(float);
        if (bytes + size <= MostBytes
            || request.Fail($"the buffers may hold {MostBytes >> 20} MB in all; free some first"))
        {
            arriving = new SampleBuffer(frames, channels, rate);
            bytes = bytes + size;
        }
    }

    public void Fill(int offset, ReadOnlySpan<byte> samples)
    {
        if (arriving is not null)
            samples.CopyTo(MemoryMarshal.AsBytes(arriving.Samples[offset..]));
    }

    /// <returns>The buffer, or null if it could not be taken.</returns>
    public SampleBuffer? Finish(int slot, Request request, Session session)
    {
        var buffer = arriving;
        arriving = null;
        if (buffer is not null && Put(slot, buffer, request, session))
            return buffer;
        Free(buffer);
        return null;
    }

    /// <summary>Replaces what is in a slot; with null, empties it.</summary>
    public bool Put(int slot, SampleBuffer? buffer, Request request, Session session)
    {
        session.Post(Command.SetBuffer(slot, buffer), request);
        if (request.HasFailed)
            return false;
        if (slots[slot] is { } old)
            leaving.Add(old);
        slots[slot] = buffer;
        return true;
    }

    /// <summary>Gives every buffer to a new engine. The old one must have stopped.</summary>
    public void MoveTo(CommandQueue queue)
    {
        FreeRetired(long.MaxValue);
        for (var slot = 0; slot < slots.Length; slot++)
        {
            if (slots[slot] is { } buffer)
                queue.TryPost(Command.SetBuffer(slot, buffer));
        }
    }

    public void FreeRetired(long frame)
    {
        for (var index = leaving.Count - 1; index >= 0; index--)
        {
            if (leaving[index].RetiredAtFrame > frame)
                continue;
            Free(leaving[index]);
            leaving.RemoveAt(index);
        }
    }

    private void Free(SampleBuffer? buffer)
    {
        bytes -= (long)(buffer?.Samples.Length ?? 0) * sizeof(float);
        buffer?.Dispose();
    }
}
