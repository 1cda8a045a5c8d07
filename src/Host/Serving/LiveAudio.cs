using System.Runtime;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.Timing;
using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Threading;
using LiveScales.Host.Control;
using LiveScales.Host.MidiOut;
using LiveScales.Host.Stage;
using LiveScales.Midi;

namespace LiveScales.Host.Serving;

/// <summary>The audio callback of a server.</summary>
[AudioThread]
internal sealed class LiveAudio(Synth synth, DeviceClock clock, StageDesk? stage) : IAudioSource,
    IMidiReceiver, ICommandSink
{
    private readonly MidiParser parser = new();
    private long midiFrame;

    /// <summary>MIDI from the output's own port, which the engine already has, for the host to see.</summary>
    public WaitFreeQueue<Command> HeardMidi { get; } = new(2048);

    public Outlet MidiOut { get; } = new(synth);

    public LoadMeter Load { get; } = new();

    /// <summary>Methods compiled inside callbacks, each of which risks a dropout.</summary>
    public long Compilations { get; private set; }

    public void ReceiveMidi(int frameOffset, ReadOnlySpan<byte> bytes)
    {
        var compiled = JitInfo.GetCompiledMethodCount(currentThread: true);
        midiFrame = synth.Frame + frameOffset;
        parser.Feed(bytes, this);
        HeardMidi.Publish();
        Compilations += JitInfo.GetCompiledMethodCount(currentThread: true) - compiled;
    }

    public void Render(in CallbackBlock block)
    {
        var began = block.StartSeconds;
        var frames = block.Output.Frames;
        var compiled = JitInfo.GetCompiledMethodCount(currentThread: true);
        clock.Observe(began, synth.Frame);
        synth.Render(block.Output);
        MidiOut.EndBlock(block.MidiOut, synth.Frame - frames, frames);
        stage?.Hear(block.Output);
        if (Load.Observe(LiveClock.SystemSeconds - began, (double)frames / synth.SampleRate,
            synth.Voices) is > 0 and var excess)
            synth.Shed(excess);
        Compilations += JitInfo.GetCompiledMethodCount(currentThread: true) - compiled;
    }

    void IMidiReceiver.Receive(ReadOnlySpan<byte> message) =>
        MidiCommands.Translate(MidiCommands.OutputPort, message, midiFrame, 0, this);

    void ICommandSink.Take(in Command command)
    {
        if (MidiCommands.IsForEngine(command))
            synth.Schedule(command);
        HeardMidi.TryWrite(command);
    }
}
