using LiveScales.Engine.Keys;
using LiveScales.Engine.Threading;
using LiveScales.Midi;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.MidiOut;

/// <summary>
/// MIDI on its way from the audio thread to a port, which may be slow or full. What it accepts is never lost, and it
/// always has room to end every note that it has begun.
/// </summary>
[AudioThread]
internal sealed class MidiOutQueue
{
    public const int LongestMessage = 1024;

    /// <summary>Beyond this backlog only releases are taken. A cable needs over a second for it.</summary>
    private const int FullBytes = 4096;

    /// <summary>An eighth of a second on a cable.</summary>
    private const int BusyBytes = 384;

    /// <summary>The backlog, a note-off for every key of every channel, and ample for all that follows them.</summary>
    private const int Capacity = 16384;

    private readonly WaitFreeQueue<TimedByte> waiting = new(Capacity);
    private readonly UInt128[] keysDown = new UInt128[MidiPortState.ChannelCount];
    private readonly byte[] next = new byte[LongestMessage];
    private int usedChannels;
    private int nextLength;
    private long nextFrame;

    /// <summary>The moment of what is posted next.</summary>
    public long Frame { get; set; }

    /// <summary>Nothing more should be posted but releases.</summary>
    public bool IsFull => Capacity - waiting.Room > FullBytes;

    /// <summary>What can wait should wait, so as not to delay notes.</summary>
    public bool IsBusy => Capacity - waiting.Room > BusyBytes;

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

    /// <summary>From -1 to 1.</summary>
    public void Bend(int channel, double share)
    {
        var value = (int)Math.Clamp(Math.Round(8192 * (1 + share)), 0, 16383);
        Post(MidiStatus.Bend, channel, value & 127, value >> 7);
    }

    public void Lift(int channel, int key)
    {
        const int NeutralVelocity = 64;
        if ((keysDown[channel] >> key & 1) != 0)
            Post(MidiStatus.NoteOff, channel, key, NeutralVelocity);
    }

    /// <summary>Lifts each key by name as well, since many instruments ignore All Notes Off.</summary>
    /// <param name="everyChannel">Else only those used since the last time.</param>
    public void Silence(bool everyChannel)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (!everyChannel && (usedChannels >> channel & 1) == 0)
                continue;
            while (keysDown[channel] != 0)
                Lift(channel, (int)UInt128.TrailingZeroCount(keysDown[channel]));
            Control(channel, Controller.Sustain, 0);
            Control(channel, Controller.Sostenuto, 0);
            Control(channel, Controller.AllNotesOff, 0);
        }
        usedChannels = 0;
    }

    public void Publish() => waiting.Publish();

    /// <summary>Sends what is due in a block, as far as the port takes it. For one thread, of any kind.</summary>
    /// <param name="port">Null throws it away.</param>
    /// <param name="start">The block's first frame. What was due earlier goes then.</param>
    /// <param name="frames">The block's length.</param>
    public void Deliver(ITimedMidiOut? port, long start, int frames)
    {
        for (var isFirst = true; TakeNext() && nextFrame < start + frames; isFirst = false)
        {
            var isSent = port?.TrySend((int)Math.Max(nextFrame - start, 0), next.AsSpan(0, nextLength)) ?? true;
            // SysEx that an empty block cannot hold would stand in the way of every release behind it.
            var willNeverFit = isFirst && nextLength > Mts.SingleChangeLength;
            if (!isSent && !willNeverFit)
                return;
            nextLength = 0;
        }
    }

    private bool TakeNext()
    {
        for (var isWhole = nextLength > 0; !isWhole && waiting.TryTake(out var item); isWhole = item.IsLast)
        {
            next[nextLength++] = item.Value;
            nextFrame = item.Frame;
        }
        return nextLength > 0;
    }

    private readonly record struct TimedByte(long Frame, byte Value, bool IsLast);
}
