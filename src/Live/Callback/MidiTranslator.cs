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

    private readonly ProgramChoices[] choicesByPort =
        [.. Enumerable.Range(0, KeyboardPorts.Count).Select(_ => new ProgramChoices())];

    private readonly TuningSysEx sysEx = new();
    private int count;

    /// <summary>
    /// Whether every tuning dump stays on its own port. Otherwise one from a port that chooses no tuning programs
    /// retunes the instrument, since a librarian has no keys of its own.
    /// </summary>
    public bool KeepsDumpsOnPort { get; set; }

    /// <summary>
    /// This says why the last message was ignored, if it is damaged and would have changed the tuning.
    /// </summary>
    public string? Damage { get; private set; }

    /// <summary>Clock bytes mean nothing to the engine, and would wake it two dozen times a beat.</summary>
    public static bool IsForEngine(in Command command) => command.Kind != CommandKind.ReceiveMidi
        || command.Midi.Status < MidiStatus.System
        || MidiStatus.LiftsAll(command.Midi.Status);

    /// <summary>Gives the commands of one message, which last until the next is translated.</summary>
    /// <remarks>A message that names no part is played by the zones, and its SysEx retunes <c>main</c>.</remarks>
    public ReadOnlySpan<Command> Translate(
        int port, ReadOnlySpan<byte> message, long frame, long arrival, int? part = null)
    {
        count = 0;
        Damage = null;
        if (message is [MidiStatus.System, ..])
        {
            AddRetunedKeys(port, message);
            AddOffsetsAndReset(port, message, part);
        }
        else if (message is [var status, .. var data])
        {
            var first = data.Length > 0 ? data[0] : 0;
            var second = data.Length > 1 ? data[1] : 0;
            AddMessage(new MidiMessage(port, status, first, second), part);
        }

        var added = commands.AsSpan(0, count);
        foreach (ref var command in added)
            command = command.At(frame, arrival);
        return added;
    }

    private void AddMessage(MidiMessage midi, int? part)
    {
        Add(Command.ReceiveMidi(midi).In(part is { } slot ? PartSet.Of(slot) : PartSet.None));

        var choices = choicesByPort[midi.Port];
        var hadChosen = choices.HasChosen;
        choices.Follow(midi);

        // The first choice of a program shows that the port's dumps were meant for its own channels.
        if (midi.Status == MidiStatus.Reset || (choices.HasChosen && !hadChosen))
            Add(Command.ForgetRetunedKeys(midi.Port, KeyboardPorts.TunedSlotOf(midi.Port)));
    }

    private void AddOffsetsAndReset(int port, ReadOnlySpan<byte> message, int? part)
    {
        sysEx.Read(message, port);
        if (sysEx.HasWrongChecksum)
            Damage = "a GS or XG message has a wrong checksum, and was ignored";
        if (sysEx.IsReset)
            AddMessage(new MidiMessage(port, MidiStatus.Reset, 0, 0), part);
        foreach (var change in sysEx.Changes)
            Add(Command.SetTuningOffset(change));
    }

    private void AddRetunedKeys(int port, ReadOnlySpan<byte> message)
    {
        Span<double> notes = stackalloc double[PitchMap.KeyCount];
        var status = Mts.Decode(message, notes, out var header);
        if (status == MtsStatus.Malformed)
            Damage = "a MIDI Tuning Standard message has the wrong length, and was ignored";
        if (status == MtsStatus.WrongChecksum)
            Damage = "a MIDI Tuning Standard message has a wrong checksum, and was ignored";
        if (status != MtsStatus.Decoded)
            return;

        for (var key = 0; key < notes.Length; key++)
        {
            var pitch = Math.Log2(440) + (notes[key] - 69) / 12;
            if (double.IsNaN(pitch))
                continue;

            var retuning = new KeyRetuning(key, header.ChannelMask, pitch, header.IsRealTime)
            {
                Port = port,
                Program = header.Program is { } number ? new TuningProgram(header.Bank ?? 0, number) : null,
                StaysOnPort = KeepsDumpsOnPort || choicesByPort[port].HasChosen,
            };
            Add(Command.RetuneKey(retuning, KeyboardPorts.TunedSlotOf(port)));
        }
    }

    private void Add(in Command command)
    {
        commands[count] = command;
        count++;
    }
}
