using LiveScales.Engine.Keys;
using LiveScales.Engine.Parts;
using LiveScales.Live.Access;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Playback;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Live.MidiIn;

/// <summary>
/// Turns mapped controllers and program changes into the messages that they stand for, in each part that their
/// keyboard plays.
/// </summary>
internal sealed class MidiControls(
    PartTable parts, SetList setList, EngineLink engine, Dispatcher dispatcher, TrustedNetworks trust)
{
    private const int LeastPressed = 64;

    private readonly OscWriter writer = new(8192);

    /// <summary>These parts have had their modulation wheel moved away from 0.</summary>
    private PartSet movedWheels;

    /// <summary>Each port has a bit for each pressed controller. A pedal sends many values on its way down.</summary>
    private readonly UInt128[] pressedControllers = new UInt128[KeyboardPorts.Count];

    public void Receive(MidiMessage midi, Origin origin)
    {
        var kind = midi.Status & 0xF0;
        if (kind == MidiStatus.Control)
            MoveController(PartsPlayedBy(midi, origin), midi, origin);
        else if (kind == MidiStatus.Program && origin.Part is null && !setList.Entries.IsEmpty)
            ChooseSong(midi.First, origin);
        else if (kind == MidiStatus.Program)
            ChooseTunings(PartsPlayedBy(midi, origin), midi.First, origin);
        else if (midi.Status == MidiStatus.Reset)
            ResetWheels(midi.Port, origin);
    }

    /// <summary>Says whether a part's mapping answers to a keyboard that plays some parts.</summary>
    private static bool IsReached(int slot, ControllerMapping mapping, PartSet played) =>
        played.Has(slot) || (slot == PartSlots.Main && mapping.Range.IsInstrumentWide);

    private PartSet PartsPlayedBy(MidiMessage midi, in Origin origin)
    {
        if (origin.Part is { } slot)
            return PartSet.Of(slot);

        var channel = midi.Status & 0x0F;
        return parts.Zones.PartsOn(midi.Port, channel, engine.Synth.MasterChannelOf(midi.Port, channel));
    }

    /// <summary>Records whether a controller is pressed, and says whether it has only now become so.</summary>
    private bool RecordPress(MidiMessage midi)
    {
        var bit = UInt128.One << midi.First;
        var isPressed = midi.Second >= LeastPressed;
        var before = pressedControllers[midi.Port];
        pressedControllers[midi.Port] = isPressed ? before | bit : before & ~bit;
        return isPressed && (before & bit) == 0;
    }

    private void MoveController(PartSet played, MidiMessage midi, in Origin origin)
    {
        var controller = midi.First;
        var position = midi.Second;
        Learn(played, controller);
        var isNewPress = RecordPress(midi);

        // A wheel that has not been moved must not undo a setting that was made in some other way.
        if ((Controller)controller == Controller.ResetControllers)
        {
            played = played.Within(movedWheels);
            if (played.IsEmpty)
                return;

            controller = (int)Controller.ModWheel;
            position = 0;
        }

        if ((Controller)controller == Controller.ModWheel)
            movedWheels = position == 0 ? movedWheels.Without(played) : movedWheels.With(played);

        foreach (var slot in played.With(PartSlots.Main))
        {
            if (parts[slot]?.Controllers[controller] is not { } mapping)
                continue;

            if (IsReached(slot, mapping, played) && (isNewPress || !mapping.Range.IsButton))
                Dispatch(mapping.Message(position, writer), slot, mapping.Range.IsInstrumentWide, origin);
        }
    }

    private void ResetWheels(int port, in Origin origin)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            var reset = new MidiMessage(port, MidiStatus.Control | channel, (int)Controller.ResetControllers, 0);
            MoveController(PartsPlayedBy(reset, origin), reset, origin);
        }
    }

    private void Learn(PartSet played, int controller)
    {
        foreach (var part in parts)
        {
            if (part.Controllers.Learning is not { } learnt || !ControllerMap.CanBeLearnt(controller))
                continue;

            if (!IsReached(part.Slot, learnt, played))
                continue;

            part.Controllers.Learning = null;
            part.MapController(controller, learnt);
            engine.SendStateChanges(frame: 0);
        }
    }

    private void ChooseSong(int program, in Origin origin)
    {
        var message = writer.Begin(SongAddresses.Number.Address).Int(program + 1).Finish();
        Dispatch(message, PartSlots.Main, isInstrumentWide: true, origin);
    }

    /// <summary>Only someone trusted can have put a file on a list, so a guest may choose it.</summary>
    private void ChooseTunings(PartSet played, int program, in Origin origin)
    {
        var chooser = trust.Covers(origin.Sender) ? origin : origin with { Sender = default };
        foreach (var slot in played)
        {
            if (parts[slot]?.TuningList is not { Count: > 0 } list)
                continue;

            var entry = list[program % list.Count];
            var message = writer.Begin(TuningAddresses.ForEntry(entry).Address).Text(entry).Finish();
            Dispatch(message, slot, isInstrumentWide: false, chooser);
        }
    }

    /// <summary>A message for <c>main</c> names no part, so that a mapped <c>/panic</c> is the whole panic.</summary>
    private void Dispatch(ReadOnlySpan<byte> message, int slot, bool isInstrumentWide, in Origin origin)
    {
        int? part = isInstrumentWide || slot == PartSlots.Main ? null : slot;
        dispatcher.Dispatch(OscMessage.From(message), origin with { Part = part });
    }
}
