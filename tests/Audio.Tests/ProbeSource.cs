using System.Runtime;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.RealTime;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Tests;

/// <summary>This source plays <see cref="Ramp"/>, logs and answers MIDI, and misbehaves when it is told to.</summary>
internal sealed class ProbeSource : IAudioSource
{
    /// <summary>The loss of a source is logged as this status, which no source sends.</summary>
    public const byte LostSource = 0;

    private readonly byte[] loss = [LostSource];
    private readonly (long Frame, byte Status)[] midi = new (long, byte)[10_000];
    private readonly byte[] echo = [0x91, 0x45, 0x33];
    private int midiCount;
    private int stallMs;
    private int garbageBytes;
    private int echoOffset = -1;
    private long frames;

    public ProbeSource() => Precompiler.CompileType(typeof(ProbeSource));

    public long Frames => Volatile.Read(ref frames);

    public int Channels { get; private set; }

    public double LatestStartSeconds { get; private set; }

    public long MethodsCompiledOnAudioThread { get; private set; }

    /// <summary>A callback has begun a stall that it was told to make.</summary>
    public bool HasStalled { get; private set; }

    public bool IsRendering { get; private set; }

    public byte[]? Garbage { get; private set; }

    public (long Frame, byte Status)[] Midi => midi[..Volatile.Read(ref midiCount)];

    public void StallOnce(int milliseconds)
    {
        HasStalled = false;
        Volatile.Write(ref stallMs, milliseconds);
    }

    public void AllocateOnce(int bytes) => Volatile.Write(ref garbageBytes, bytes);

    public void LoseMidiSource() => ReceiveMidi(0, loss);

    public void ReceiveMidi(int frameOffset, ReadOnlySpan<byte> bytes)
    {
        midi[midiCount] = (frames + frameOffset, bytes[0]);
        Volatile.Write(ref midiCount, midiCount + 1);
        echoOffset = frameOffset;
    }

    [AudioThread]
    public void Render(in CallbackBlock block)
    {
        IsRendering = true;
        Ramp.Fill(block.Output, frames);
        if (echoOffset >= 0)
            block.MidiOut?.TrySend(echoOffset, echo);
        echoOffset = -1;
        Misbehave();
        Channels = block.Output.Channels;
        LatestStartSeconds = block.StartSeconds;
        MethodsCompiledOnAudioThread = JitInfo.GetCompiledMethodCount(currentThread: true);
        Volatile.Write(ref frames, frames + block.Output.Frames);
        IsRendering = false;
    }

    private void Misbehave()
    {
        var stall = Interlocked.Exchange(ref stallMs, 0);
        if (stall > 0)
        {
            HasStalled = true;
            Thread.Sleep(stall);
        }

        var bytes = Interlocked.Exchange(ref garbageBytes, 0);
        if (bytes > 0)
            Garbage = new byte[bytes];
    }
}
