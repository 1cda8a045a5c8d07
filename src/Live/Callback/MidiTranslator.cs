using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Callback;

/// <summary>Turns whole MIDI messages into commands. Each thread on which MIDI arrives has one of its own.</summary>
[AudioThread]
internal sealed class MidiTranslator
{
    /// <summary>Notes from <c>/midi</c>, <c>/note/on</c> and MIDI files are played on this port.</summary>
    public const int MessagePort = 0;

    /// <summary>MIDI that the audio output brings, as JACK does, is played on this port.</summary>
    public const int OutputPort = 1;

    /// <summary>A tuning dump becomes a command for each key.</summary>
    private readonly Command[] commands = new Command[PitchMap.KeyCount];

    /// <summary>Clock bytes mean nothing to the engine, and would wake it two dozen times a beat.</summary>
    public static bool IsForEngine(in Command command) =>
        command.Kind != CommandKind.ReceiveMidi || command.Midi.Status is < MidiStatus.System or MidiStatus.Reset;

    /// <summary>Gives the commands of one message, which last until the next is translated.</summary>
    public ReadOnlySpan<Command> Translate(int port, ReadOnlySpan<byte> message, long frame, long arrival)
    {
        if (message is not [var status, .. var data])
            return [];
        if (status == MidiStatus.System)
            return TranslateTuning(message, frame);
        var midi = new MidiMessage(port, status, data.Length > 0 ? data[0] : 0, data.Length > 1 ? data[1] : 0);
        commands[0] = Command.ReceiveMidi(midi).At(frame, arrival);
        return commands.AsSpan(0, 1);
    }

    private ReadOnlySpan<Command> TranslateTuning(ReadOnlySpan<byte> message, long frame)
    {
        Span<double> notes = stackalloc double[PitchMap.KeyCount];
        if (Mts.Decode(message, notes, out var header) != MtsStatus.Decoded)
            return [];
        var count = 0;
        for (var key = 0; key < notes.Length; key++)
        {
            var pitch = Math.Log2(440) + (notes[key] - 69) / 12;
            if (double.IsNaN(pitch))
                continue;
            commands[count] = Command.RetuneKey(new(key, header.ChannelMask, pitch, header.IsRealTime)).At(frame);
            count++;
        }
        return commands.AsSpan(0, count);
    }
}
