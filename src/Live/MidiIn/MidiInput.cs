using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Live.Callback;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Time;
using LiveScales.Midi;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;

namespace LiveScales.Live.MidiIn;

/// <summary>
/// Takes MIDI on its way to the engine, and tells the host of it. It also ends the notes of a keyboard whose active
/// sensing has stopped, since its cable has been pulled out.
/// </summary>
internal sealed class MidiInput(EngineLink engine, PartTable parts, ReplySender replies, IClock clock) : IMidiReceiver
{
    /// <summary>This is twice what MIDI allows, since on a busy computer a late byte must not cut a chord.</summary>
    private const double SensingSeconds = 0.6;

    /// <summary>For each port that sends active sensing, when its silence will mean that its cable is out.</summary>
    private readonly double?[] unpluggedAt = new double?[KeyboardPorts.Count];

    /// <summary>The bytes for each part are a stream of their own, with its own running status.</summary>
    private readonly MidiParser[] parsers = [.. Enumerable.Range(0, PartSlots.Count).Select(_ => new MidiParser())];

    private readonly MidiTranslator translator = new();
    private Origin fedOrigin;
    private bool wasRefused;

    /// <summary>Raised for every channel or system message, with its origin.</summary>
    public event Action<MidiMessage, Origin>? Received;

    /// <summary>Raised just before <see cref="Received"/> with the whole command, which may name parts.</summary>
    public event Action<Command, Origin>? CommandReceived;

    /// <summary>Keeps each later tuning dump on its own port, as the ports of a MIDI file need.</summary>
    public void KeepDumpsOnPort() => translator.KeepsDumpsOnPort = true;

    /// <summary>Takes one whole message from a port.</summary>
    public void Receive(int port, ReadOnlySpan<byte> message, in Origin from, NoteSettings? own = null)
    {
        var commands = translator.Translate(port, message, engine.FrameOf(from), from.Arrival, from.Part);
        if (translator.Damage is { } damage)
            replies.Warn(from.Sender, KeyboardAddresses.Midi.Address, damage);

        foreach (ref readonly var command in commands)
        {
            if (MidiTranslator.IsForEngine(command) && !engine.TryPost(command.WithNote(own)))
                wasRefused = true;
            else
                Observe(command, from);
        }
    }

    /// <summary>
    /// Tells the engine of a message that a file will play at some time, if it presses or lifts a key.
    /// </summary>
    public void Preview(int port, ReadOnlySpan<byte> message, double seconds, NoteSettings? own)
    {
        if (message is not [var status, var key, var velocity])
            return;

        var command = Command.ReceiveMidi(new MidiMessage(port, status, key, velocity), own);
        if ((status & 0xF0) is MidiStatus.NoteOn or MidiStatus.NoteOff)
            engine.TryPost(command.AsPreviewOf(clock.FrameAt(seconds)));
    }

    /// <summary>Takes bytes from <c>/midi</c>, where a message may be split or shortened just as on a cable.</summary>
    /// <returns>False if the engine's queue refused some of them.</returns>
    public bool Feed(ReadOnlySpan<byte> bytes, in Origin from)
    {
        fedOrigin = from;
        wasRefused = false;
        parsers[from.Part ?? PartSlots.Main].Feed(bytes, this);
        return !wasRefused;
    }

    /// <summary>Takes note of a command that the engine has already been given.</summary>
    public void Observe(in Command command, in Origin from)
    {
        switch (command.Kind)
        {
            case CommandKind.ReceiveMidi:
                ObserveMessage(command, from);
                break;
            case CommandKind.RetuneKey when !command.KeyRetuning.StaysOnPort:
                RecordRetunedKey(command.Part, command.KeyRetuning, command.Frame);
                break;
            case CommandKind.ForgetRetunedKeys:
                ForgetRetunedKeys(command.Part, command.Port);
                break;
        }
    }

    public void Tick()
    {
        for (var port = 0; port < unpluggedAt.Length; port++)
        {
            if (unpluggedAt[port] < clock.Now)
                Receive(port, [MidiStatus.Disconnected], Origin.Local with { Arrival = engine.NextArrival() });
        }
    }

    void IMidiReceiver.Receive(ReadOnlySpan<byte> message) =>
        Receive(KeyboardPorts.PortOf(fedOrigin.Part ?? PartSlots.Main), message, fedOrigin);

    private void ObserveMessage(in Command command, in Origin from)
    {
        var midi = command.Midi;
        if (midi.Status == MidiStatus.ActiveSensing || unpluggedAt[midi.Port] is not null)
            unpluggedAt[midi.Port] = MidiStatus.LiftsAll(midi.Status) ? null : clock.Now + SensingSeconds;
        CommandReceived?.Invoke(command, from);
        Received?.Invoke(midi, from);
    }

    private void ForgetRetunedKeys(int slot, int port)
    {
        if (parts[slot] is not { } part || !engine.TryForgetRetunedKeys(part, port))
            return;

        for (var key = 0; key < PitchMap.KeyCount; key++)
            part.Tuner.RetuneKey(key, double.NaN);
    }

    /// <summary>A part whose keys are retuned by themselves has a tuning of its own from then on.</summary>
    private void RecordRetunedKey(int slot, KeyRetuning retuning, long frame)
    {
        if (parts[slot] is not { } part)
            return;

        if (!part.Tuner.HasOwnSteps)
        {
            part.Tuner.Edit();
            part.Tuner.Commit();
            engine.SendStateChanges(frame);
        }

        engine.RecordRetunedKey(part, retuning);
        var reachesFirstChannel = (retuning.ChannelMask & 1) != 0;
        if (reachesFirstChannel)
            part.Tuner.RetuneKey(retuning.Key, retuning.Pitch);
    }
}
