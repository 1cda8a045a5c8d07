using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Midi;
using LiveScales.Osc;

namespace LiveScales.Host.Control;

/// <summary>
/// MIDI on its way to the engine, and the part of it that concerns the host: mapped controllers, program changes,
/// and keys retuned by SysEx.
/// </summary>
internal sealed class MidiDesk(Session session) : ICommandSink, IMidiReceiver
{
    /// <summary>Twice what MIDI allows, since on a busy computer a late byte must not cut a chord.</summary>
    private const double SensingSeconds = 0.6;

    /// <summary>For each port that sends active sensing, when its silence will mean that its cable is out.</summary>
    private readonly double?[] unpluggedAt = new double?[Keyboard.PortCount];

    private readonly MidiParser parser = new();
    private readonly OscWriter writer = new(8192);
    private Origin origin;
    private int modWheel;

    /// <summary>Raised for every channel or system message, with the time when it is due.</summary>
    public event Action<Command, Origin>? Heard;

    public ControllerMap Controllers { get; } = new();

    /// <summary>The tunings that program changes choose from.</summary>
    public string[] SetList { get; set; } = [];

    /// <summary>Whether the engine's queue has refused something since this was last cleared.</summary>
    public bool Overflowed { get; set; }

    public void Receive(int port, ReadOnlySpan<byte> message, in Origin from)
    {
        origin = from;
        MidiCommands.Translate(port, message, session.FrameOf(from), from.Arrival, this);
    }

    /// <summary>Bytes from <c>/midi</c>, where a message may be split or shortened just as on a cable.</summary>
    public void Feed(ReadOnlySpan<byte> bytes, in Origin from)
    {
        origin = from;
        parser.Feed(bytes, this);
    }

    /// <summary>For a command that the engine already has, because it arose on the audio thread.</summary>
    public void Observe(in Command command, in Origin from)
    {
        if (command.Kind != CommandKind.ReceiveMidi)
        {
            if ((command.KeyRetuning.ChannelMask & 1) != 0)
                session.Tuning.RetuneKey(command.KeyRetuning.Key, command.KeyRetuning.Pitch);
            return;
        }
        var (port, status, first, second) = command.Midi;
        if (status == MidiStatus.ActiveSensing || unpluggedAt[port] is not null)
            unpluggedAt[port] = status == MidiStatus.Reset ? null : session.Clock.Now + SensingSeconds;
        if ((status & 0xF0) == MidiStatus.Control)
            Control(first, second, from);
        else if ((status & 0xF0) == MidiStatus.Program && SetList.Length > 0)
            Choose(SetList[first % SetList.Length], from);
        Heard?.Invoke(command, from);
    }

    /// <summary>Ends the notes of a keyboard that has been pulled out of an interface which is still there.</summary>
    public void Tick()
    {
        for (var port = 0; port < unpluggedAt.Length; port++)
        {
            if (unpluggedAt[port] < session.Clock.Now)
                Receive(port, [MidiStatus.Reset], new Origin(default, Arrival: session.NextArrival()));
        }
    }

    public Command MappedControllers()
    {
        var settings = new EngineSettings();
        for (var controller = 0; controller <= ControllerMap.Highest; controller++)
        {
            if (Controllers[controller] is not null)
                settings.MappedControllers |= UInt128.One << controller;
        }
        return Command.ChangeSettings(settings, SettingGroups.MappedControllers);
    }

    void IMidiReceiver.Receive(ReadOnlySpan<byte> message) => Receive(MidiCommands.MessagePort, message, origin);

    void ICommandSink.Take(in Command command)
    {
        if (MidiCommands.IsForEngine(command) && !session.Synth.Commands.TryPost(command))
            Overflowed = true;
        else
            Observe(command, origin);
    }

    private void Control(int controller, int value, in Origin from)
    {
        if (Controllers.Learn(controller))
        {
            session.Synth.Commands.TryPost(MappedControllers());
            session.Settings.Touch();
        }
        // A wheel that has not been moved must not undo a setting made in some other way.
        if ((Controller)controller == Controller.ResetControllers && modWheel != 0)
        {
            controller = (int)Controller.ModWheel;
            value = 0;
        }
        if ((Controller)controller == Controller.ModWheel)
            modWheel = value;
        if (Controllers[controller] is { } mapping)
            session.Dispatcher.Dispatch(OscMessage.From(mapping.Message(value, writer)), from);
    }

    /// <summary>Only someone trusted can have put a file on the set list, so a guest may choose it.</summary>
    private void Choose(string entry, in Origin by)
    {
        var message = OscMessage.From(writer.Begin(Addresses.TuningAddresses.AddressFor(entry)).Text(entry).Finish());
        session.Dispatcher.Dispatch(message, session.Trust.Covers(by.Sender) ? by : by with { Sender = default });
    }
}
