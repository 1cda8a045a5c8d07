using LiveScales.Engine.Keys;
using LiveScales.Live.Access;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Playback;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;

namespace LiveScales.Live.MidiIn;

/// <summary>Turns mapped controllers and program changes into the messages that they stand for.</summary>
internal sealed class MidiControls(
    InstrumentState state, EngineLink engine, Dispatcher dispatcher, TrustedNetworks trust)
{
    private readonly OscWriter writer = new(8192);
    private int modWheelPosition;

    public void Receive(MidiMessage midi, Origin origin)
    {
        var kind = midi.Status & 0xF0;
        if (kind == MidiStatus.Control)
            MoveController(midi.First, midi.Second, origin);
        else if (kind == MidiStatus.Program && state.SetList.Count > 0)
            ChooseTuning(state.SetList[midi.First % state.SetList.Count], origin);
    }

    private void MoveController(int controller, int position, in Origin origin)
    {
        if (state.Controllers.Learning is { } learnt && ControllerMap.CanBeLearnt(controller))
        {
            state.Controllers.Learning = null;
            state.MapController(controller, learnt);
            engine.SendStateChanges(frame: 0);
        }
        // A wheel that has not been moved must not undo a setting that was made in some other way.
        if ((Controller)controller == Controller.ResetControllers && modWheelPosition != 0)
        {
            controller = (int)Controller.ModWheel;
            position = 0;
        }
        if ((Controller)controller == Controller.ModWheel)
            modWheelPosition = position;
        if (state.Controllers[controller] is { } mapping)
            dispatcher.Dispatch(OscMessage.From(mapping.Message(position, writer)), origin);
    }

    /// <summary>Only someone trusted can have put a file on the set list, so a guest may choose it.</summary>
    private void ChooseTuning(string entry, in Origin origin)
    {
        var message = OscMessage.From(writer.Begin(TuningAddresses.ForEntry(entry).Address).Text(entry).Finish());
        dispatcher.Dispatch(message, trust.Covers(origin.Sender) ? origin : origin with { Sender = default });
    }
}
