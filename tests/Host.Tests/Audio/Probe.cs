using System.Runtime;
using LiveScales.Audio.Outputs;

namespace LiveScales.Host.Tests.Audio;

/// <summary>Plays a ramp on the left and its negative on the right, and logs and answers MIDI.</summary>
internal sealed class Probe : IAudioSource
{
    public const int RampFrames = 1024;

    private readonly (long Frame, byte Status)[] midi = new (long, byte)[10_000];
    private readonly byte[] echo = [0x91, 0x45, 0x33];
    private int midiCount;
    private int stallMs;
    private int garbageBytes;
    private int echoOffset = -1;
    private long frames;

    public long Frames => Volatile.Read(ref frames);

    public long MethodsCompiledOnAudioThread { get; private set; }

    public byte[]? Garbage { get; private set; }

    public (long Frame, byte Status)[] Midi => midi[..Volatile.Read(ref midiCount)];

    /// <summary>The steps between neighbouring frames that are not the ramp's, from its first sample on.</summary>
    public static int BreaksIn(float[] samples, float tolerance)
    {
        var frames = samples.Chunk(2).Where(frame => frame.Length == 2).SkipWhile(frame => frame[0] == 0).ToArray();
        Assert.True(frames.Length > RampFrames);
        Assert.All(frames, frame => Assert.Equal(-frame[0], frame[1], tolerance));
        // A gap counts by its ends, however long it is.
        return frames.Zip(frames.Skip(1)).Where(pair => pair is not ([0, _], [0, _]))
            .Select(pair => (pair.Second[0] - pair.First[0] + 0.5f) % 0.5f)
            .Count(step => Math.Abs(step - 0.5f / RampFrames) > tolerance);
    }

    public void StallOnce(int milliseconds) => Volatile.Write(ref stallMs, milliseconds);

    public void AllocateOnce(int bytes) => Volatile.Write(ref garbageBytes, bytes);

    public void ReceiveMidi(int frameOffset, ReadOnlySpan<byte> bytes)
    {
        midi[midiCount] = (frames + frameOffset, bytes[0]);
        Volatile.Write(ref midiCount, midiCount + 1);
        echoOffset = frameOffset;
    }

    public void Render(in CallbackBlock block)
    {
        var left = block.Output[0];
        var right = block.Output[1];
        for (var i = 0; i < left.Length; i++)
            right[i] = -(left[i] = (frames + i) % RampFrames * 0.5f / RampFrames);
        if (echoOffset >= 0)
            block.MidiOut?.TrySend(echoOffset, echo);
        echoOffset = -1;
        if (Interlocked.Exchange(ref stallMs, 0) is > 0 and var stall)
            Thread.Sleep(stall);
        if (Interlocked.Exchange(ref garbageBytes, 0) is > 0 and var bytes)
            Garbage = new byte[bytes];
        MethodsCompiledOnAudioThread = JitInfo.GetCompiledMethodCount(currentThread: true);
        Volatile.Write(ref frames, frames + left.Length);
    }

    /// <summary>Starts an output, and checks all that every output promises, ending with its disposal.</summary>
    public static void CheckContract(IAudioOutput output)
    {
        var probe = new Probe();
        output.Start(probe);
        Wait.Until(() => probe.Frames > output.SampleRate / 5);
        Assert.Equal(0, output.AllocatedBytes);
        Assert.Equal(0, probe.MethodsCompiledOnAudioThread);

        probe.AllocateOnce(1000);
        Wait.Until(() => output.AllocatedBytes >= 1000);
        var dropouts = output.Dropouts;
        probe.StallOnce(300);
        Wait.Until(() => output.Dropouts > dropouts);

        Assert.False(output.IsLost);
        output.Dispose();
        var frames = probe.Frames;
        Thread.Sleep(50);
        Assert.Equal(frames, probe.Frames);
    }
}
