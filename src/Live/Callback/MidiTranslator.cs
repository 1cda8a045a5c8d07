using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Callback;

/// <summary>Turns whole MIDI messages into commands. Each thread on which MIDI arrives has one of its own.</summary>
[AudioThread]
internal sealed class MidiTranslator
{
    /// <summary>Notes from <c>/midi</c>, <c>/note/on</c> and MIDI files are played on this port.</summary>
    public const int MessagePort = KeyboardPorts.Messages;

    /// <summary>MIDI that the audio output brings, as JACK does, is played on this port.</summary>
    public const int OutputPort = 1;

    /// <summary>A tuning dump becomes a command for each key.</summary>
    private readonly Command[] commands = new Command[PitchMap.KeyCount];

    /// <summary>Clock bytes mean nothing to the engine, and would wake it two dozen times a beat.</summary>
    public static bool IsForEngine(in Command command) =>
        command.Kind != CommandKind.ReceiveMidi || command.Midi.Status is < MidiStatus.System or MidiStatus.Reset;

    /// <summary>Gives the commands of one message, which last until the next is translated.</summary>
    /// <remarks>A message that names no part is played by the zones, and its SysEx retunes <c>main</c>.</remarks>
    public ReadOnlySpan<Command> Translate(
        int port, ReadOnlySpan<byte> message, long frame, long arrival, int? part = null)
    {
        if (message is not [var status, .. var data])
            return [];
        if (status == MidiStatus.System)
            return TranslateTuning(message, frame, part ?? PartSlots.Main);
        var midi = new MidiMessage(port, status, data.Length > 0 ? data[0] : 0, data.Length > 1 ? data[1] : 0);
        var named = part is { } slot ? PartSet.Of(slot) : PartSet.None;
        commands[0] = Command.ReceiveMidi(midi).In(named).At(frame, arrival);
        return commands.AsSpan(0, 1);
    }

    private ReadOnlySpan<Command> TranslateTuning(ReadOnlySpan<byte> message, long frame, int part)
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
            var retuning = new KeyRetuning(key, header.ChannelMask, pitch, header.IsRealTime);
            commands[count] = Command.RetuneKey(retuning, part).At(frame);
            count++;
        }
        return commands.AsSpan(0, count);
    }
}
