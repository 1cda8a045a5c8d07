using System.Runtime;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.Timing;
using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Threading;
using LiveScales.Live.Callback;
using LiveScales.Live.MidiOut;
using LiveScales.Midi;
using LiveScales.Protocol.Messages;

namespace LiveScales.Host.Callback;

/// <summary>The audio callback of a server.</summary>
[AudioThread]
internal sealed class AudioCallback(Synth synth, DeviceClock clock, OutputTap tap, int midiOutPorts = 1)
    : IAudioSource, IMidiReceiver
{
    private readonly MidiParser parser = new();
    private readonly MidiTranslator translator = new();
    private long midiFrame;

    /// <summary>MIDI from the output's own port, which the engine already has, for the host to see.</summary>
    public WaitFreeQueue<Command> ReceivedMidi { get; } = new(2048);

    public MidiOutRouter MidiOut { get; } = new(synth, midiOutPorts);

    public LoadMeter Load { get; } = new();

    /// <summary>How many methods have been compiled inside callbacks, each of which risks a dropout.</summary>
    public long Compilations { get; private set; }

    private static long CompiledOnThisThread => JitInfo.GetCompiledMethodCount(currentThread: true);

    public void ReceiveMidi(int frameOffset, ReadOnlySpan<byte> bytes)
    {
        var compiledBefore = CompiledOnThisThread;
        midiFrame = synth.Frame + frameOffset;
        parser.Feed(bytes, this);
        ReceivedMidi.Publish();
        Compilations += CompiledOnThisThread - compiledBefore;
    }

    public void LoseMidiSource()
    {
        midiFrame = synth.Frame;
        Play([MidiStatus.Disconnected]);
        ReceivedMidi.Publish();
    }

    public void Render(in CallbackBlock block)
    {
        var compiledBefore = CompiledOnThisThread;
        var firstFrame = synth.Frame;
        var frames = block.Output.Frames;
        clock.Observe(block.StartSeconds, firstFrame);
        tap.Render(synth, block.Output);
        MidiOut.EndBlock(block.MidiOut, firstFrame, frames);

        var takenSeconds = SystemClock.Seconds - block.StartSeconds;
        var excessVoices = Load.Observe(takenSeconds, (double)frames / synth.SampleRate, synth.Voices);
        if (excessVoices > 0)
            synth.Shed(excessVoices);
        Compilations += CompiledOnThisThread - compiledBefore;
    }

    void IMidiReceiver.Receive(ReadOnlySpan<byte> message) => Play(message);

    private void Play(ReadOnlySpan<byte> message)
    {
        foreach (ref readonly var command in translator.Translate(MidiTranslator.OutputPort, message, midiFrame, 0))
        {
            if (MidiTranslator.IsForEngine(command))
                synth.Schedule(command);
            ReceivedMidi.TryWrite(command);
        }
    }
}
