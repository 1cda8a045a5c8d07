using LiveScales.Engine.Keys;
using LiveScales.Engine.Threading;
using LiveScales.Midi;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.MidiOut;

/// <summary>
/// The queue holds MIDI on its way from the audio thread to a port, which may be slow or full. What it accepts is never
/// lost, and it always has room to end every note that it has begun.
/// </summary>
[AudioThread]
internal sealed class MidiOutQueue
{
    public const int LongestMessage = 1024;
    public const int EveryChannel = 0xFFFF;

    /// <summary>Beyond this backlog only releases are taken. A cable needs over a second for it.</summary>
    private const int FullBytes = 4096;

    /// <summary>Beyond this backlog the queue is busy. A cable needs an eighth of a second for it.</summary>
    private const int BusyBytes = 384;

    /// <summary>
    /// The queue holds the backlog, a note-off for every key of every channel, and ample for all that follows them.
    /// </summary>
    private const int Capacity = 16384;

    private readonly WaitFreeQueue<TimedByte> waiting = new(Capacity);
    private readonly UInt128[] keysDown = new UInt128[MidiPortState.ChannelCount];
    private readonly byte[] next = new byte[LongestMessage];
    private int usedChannels;
    private int nextLength;
    private long nextFrame;

    /// <summary>The messages that are posted next are due at this frame.</summary>
    public long Frame { get; set; }

    /// <summary>While the queue is full, nothing should be posted but releases.</summary>
    public bool IsFull => Capacity - waiting.Room > FullBytes;

    /// <summary>While the queue is busy, what can wait should wait, so as not to delay notes.</summary>
    public bool IsBusy => Capacity - waiting.Room > BusyBytes;

    /// <summary>Says whether any channel has been sent something since it was last silenced.</summary>
    public bool HasUsedChannels => usedChannels != 0;

    /// <summary>Has the next silencing reach every channel, for an instrument whose state is unknown.</summary>
    public void MarkEveryChannelUsed() => usedChannels = EveryChannel;

    public void Post(ReadOnlySpan<byte> message)
    {
        if (message is [< MidiStatus.System and var status, var first, var second])
        {
            if (MidiStatus.StartsNote(status, second))
                keysDown[status & 15] |= UInt128.One << first;
            else if ((status & 0xF0) is MidiStatus.NoteOn or MidiStatus.NoteOff)
                keysDown[status & 15] &= ~(UInt128.One << first);
            usedChannels |= 1 << (status & 15);
        }
        for (var i = 0; i < message.Length; i++)
            waiting.TryWrite(new(Frame, message[i], IsLast: i == message.Length - 1));
    }

    public void Post(int status, int channel, int first, int second) =>
        Post([(byte)(status | channel), (byte)first, (byte)second]);

    public void Control(int channel, Controller controller, int value) =>
        Post(MidiStatus.Control, channel, (int)controller, value);

    /// <summary>Posts a pitch bend, as a share of the full range from -1 to 1.</summary>
    public void Bend(int channel, double share)
    {
        var value = (int)Math.Clamp(Math.Round(8192 * (1 + share)), 0, 16383);
        Post(MidiStatus.Bend, channel, value & 127, value >> 7);
    }

    public void ReleaseKey(int channel, int key)
    {
        const int NeutralVelocity = 64;
        if ((keysDown[channel] >> key & 1) != 0)
            Post(MidiStatus.NoteOff, channel, key, NeutralVelocity);
    }

    /// <summary>
    /// Ends every note. Each key is also released by name, since many instruments ignore All Notes Off.
    /// </summary>
    /// <param name="channelMask">Of these channels, those used since they were last silenced are reached.</param>
    public void Silence(int channelMask)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (((usedChannels & channelMask) >> channel & 1) == 0)
                continue;
            while (keysDown[channel] != 0)
                ReleaseKey(channel, (int)UInt128.TrailingZeroCount(keysDown[channel]));
            Control(channel, Controller.Sustain, 0);
            Control(channel, Controller.Sostenuto, 0);
            Control(channel, Controller.AllNotesOff, 0);
        }
        usedChannels &= ~channelMask;
    }

    public void Publish() => waiting.Publish();

    /// <summary>Sends what is due in a block, as far as the port takes it. Only one thread may call it.</summary>
    /// <param name="port">The port, or null to throw the messages away.</param>
    /// <param name="start">The block's first frame. What was due earlier goes then.</param>
    /// <param name="frames">The block's length.</param>
    public void Deliver(ITimedMidiOut? port, long start, int frames)
    {
        var isFirst = true;
        while (TryFillNext() && nextFrame < start + frames)
        {
            var isSent = port?.TrySend((int)Math.Max(nextFrame - start, 0), next.AsSpan(0, nextLength)) ?? true;
            // SysEx that an empty block cannot hold would stand in the way of every release behind it.
            var willNeverFit = isFirst && nextLength > Mts.SingleChangeLength;
            if (!isSent && !willNeverFit)
                return;
            nextLength = 0;
            isFirst = false;
        }
    }

    /// <summary>Takes the next message from the queue, unless the last has yet to be sent.</summary>
    private bool TryFillNext()
    {
        var isWhole = nextLength > 0;
        while (!isWhole && waiting.TryTake(out var item))
        {
            next[nextLength] = item.Value;
            nextLength++;
            nextFrame = item.Frame;
            isWhole = item.IsLast;
        }
        return nextLength > 0;
    }

    private readonly record struct TimedByte(long Frame, byte Value, bool IsLast);
}
