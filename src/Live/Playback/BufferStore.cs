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

    private readonly SharedSound?[] slots = new SharedSound?[SampleBuffer.Slots];

    /// <summary>
    /// Each buffer holds here what a song took out of it, until its next change, for the notes that ring.
    /// </summary>
    private readonly SharedSound?[] ringingSounds = new SharedSound?[SampleBuffer.Slots];

    /// <summary>Nobody holds these, but the engine's queue has had no room for their retirement.</summary>
    private readonly Queue<SampleBuffer> unheld = new(64);

    private readonly List<SampleBuffer> retiring = new(64);
    private SampleBuffer? arriving;
    private int arrivedBytes;
    private long totalBytes;

    /// <summary>
    /// No command is due before this, so that a sound is never retired while it is still in a buffer.
    /// </summary>
    private long latestFrame;

    public SampleBuffer? this[int slot] => slots[slot]?.Buffer;

    public SharedSound? SoundIn(int slot) => slots[slot];

    /// <summary>Takes memory for a sound. One that was left half sent, by a worker that died, is dropped.</summary>
    public void BeginSound(SoundFormat format, in Origin origin)
    {
        Dispose(arriving);
        arriving = null;
        var size = (long)format.Frames * format.Channels * sizeof(float);
        if (totalBytes + size > MostBytes)
        {
            replies.Error(origin.Sender, BufferAddresses.Read.Address,
                $"the buffers may hold {MostBytes >> 20} MiB in all; free some first");
            return;
        }
        try
        {
            arriving = new SampleBuffer(format.Frames, format.Channels, format.SampleRate, format.Sampler);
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

    /// <summary>Gives the sound that has arrived to a caller who must release it, or null if it was refused.</summary>
    public SharedSound? TakeArrived(string path)
    {
        var buffer = arriving;
        arriving = null;
        return buffer is null ? null : new SharedSound(buffer, path);
    }

    /// <summary>Puts the sound that has arrived into its buffer, and tells whoever asked for it.</summary>
    public void FinishSound(SoundPlace place, in Origin origin)
    {
        if (TakeArrived(place.Path) is not { } sound)
            return;

        if (TryReplace(place.Slot, sound, engine.FrameOf(origin), ringsOut: false))
        {
            var buffer = sound.Buffer;
            var reply = replies.Begin("/reply/buffer/read").Int(place.Slot);
            replies.Send(reply.Int(buffer.Frames).Int(buffer.Channels).Int(buffer.SampleRate), origin.Sender);
        }
        else
        {
            replies.Error(origin.Sender, BufferAddresses.Read.Address, EngineLink.QueueIsFull);
        }

        Release(sound);
    }

    public void Empty(int slot, in Origin origin)
    {
        if (!TryReplace(slot, null, engine.FrameOf(origin), ringsOut: false))
            replies.Error(origin.Sender, BufferAddresses.Free.Address, EngineLink.QueueIsFull);
    }

    /// <summary>Puts a sound into a buffer, or empties it.</summary>
    /// <param name="slot">The number of the buffer.</param>
    /// <param name="sound">The sound, or null for none.</param>
    /// <param name="frame">When the buffer changes.</param>
    /// <param name="ringsOut">Whether the notes that play the old sound go on, or else fade.</param>
    /// <returns>False if the engine's queue is full, and nothing has changed.</returns>
    public bool TryReplace(int slot, SharedSound? sound, long frame, bool ringsOut)
    {
        latestFrame = Math.Max(frame, latestFrame);
        if (!engine.TryPost(Command.SetBuffer(slot, sound?.Buffer).At(latestFrame)))
            return false;

        var old = slots[slot];
        slots[slot] = sound;
        sound?.Holders += 1;
        state.SetBufferFile(slot, sound?.Path ?? "");
        if (!ringsOut && old is { Holders: > 1 })
            engine.TryPost(Command.FadeBuffer(old.Buffer, retires: false).At(latestFrame));

        Release(ringingSounds[slot]);
        ringingSounds[slot] = ringsOut ? old : null;
        if (!ringsOut)
            Release(old);

        return true;
    }

    /// <summary>Lets go of a sound. Once nobody holds it, its notes fade and its memory is freed.</summary>
    public void Release(SharedSound? sound)
    {
        if (sound is null)
            return;

        sound.Holders--;
        if (sound.Holders == 0)
            unheld.Enqueue(sound.Buffer);

        RetireUnheld();
    }

    /// <summary>Gives every buffer to a new engine. The old one must have stopped.</summary>
    public void SendAll()
    {
        latestFrame = 0;
        DisposeRetired(long.MaxValue);
        for (var slot = 0; slot < slots.Length; slot++)
        {
            if (slots[slot] is { } sound)
                engine.TryPost(Command.SetBuffer(slot, sound.Buffer));
        }
    }

    /// <summary>Frees the memory of the sounds that no voice reads any more at this frame.</summary>
    public void DisposeRetired(long frame)
    {
        for (var index = retiring.Count - 1; index >= 0; index--)
        {
            if (retiring[index].RetiredAtFrame > frame)
                continue;
            Dispose(retiring[index]);
            retiring.RemoveAt(index);
        }

        RetireUnheld();
    }

    private void RetireUnheld()
    {
        while (unheld.Count > 0 && engine.TryPost(Command.FadeBuffer(unheld.Peek(), retires: true).At(latestFrame)))
            retiring.Add(unheld.Dequeue());
    }

    private void Dispose(SampleBuffer? buffer)
    {
        if (buffer is null)
            return;
        totalBytes -= (long)buffer.Samples.Length * sizeof(float);
        buffer.Dispose();
    }
}
