using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Control;

internal interface ICommandSink
{
    void Take(in Command command);
}

/// <summary>Turns a whole MIDI message into commands, on whichever thread it arrived.</summary>
internal static class MidiCommands
{
    /// <summary>The port of <c>/midi</c>, <c>/note/on</c> and MIDI files.</summary>
    public const int MessagePort = 0;

    /// <summary>The port that belongs to the audio output, as JACK's does.</summary>
    public const int OutputPort = 1;

    [AudioThread]
    public static void Translate(int port, ReadOnlySpan<byte> message, long frame, long arrival, ICommandSink sink)
    {
        if (message is [MidiStatus.System, ..])
        {
            TranslateTuning(message, frame, sink);
        }
        else if (message is [var status, .. var data])
        {
            var midi = new MidiMessage(port, status, data.Length > 0 ? data[0] : 0, data.Length > 1 ? data[1] : 0);
            sink.Take(Command.ReceiveMidi(midi).At(frame, arrival));
        }
    }

    /// <summary>Clock bytes mean nothing to the engine, and would wake it two dozen times a beat.</summary>
    public static bool IsForEngine(in Command command) =>
        command.Kind != CommandKind.ReceiveMidi || command.Midi.Status is < MidiStatus.System or MidiStatus.Reset;

    private static void TranslateTuning(ReadOnlySpan<byte> message, long frame, ICommandSink sink)
    {
        Span<double> notes = stackalloc double[PitchMap.KeyCount];
        if (Mts.Decode(message, notes, out var header) != MtsStatus.Decoded)
            return;
        for (var key = 0; key < notes.Length; key++)
        {
            var pitch = Math.Log2(440) + (notes[key] - 69) / 12;
            if (!double.IsNaN(pitch))
                sink.Take(Command.RetuneKey(new(key, header.ChannelMask, pitch, header.IsRealTime)).At(frame));
        }
    }
}
