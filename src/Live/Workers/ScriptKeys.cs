using LiveScales.Engine.Keys;
using LiveScales.Engine.Parts;
using LiveScales.Live.Playback;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Workers;

/// <summary>
/// Knows who holds the keys and pedals that messages play. Scripts share them with every other client, so one that a
/// script has left down is lifted only if nobody else holds it.
/// </summary>
internal sealed class ScriptKeys(MessageSchedule schedule, EngineLink engine, IClock clock)
{
    private const int Channels = 16;
    private const int Numbers = 128;
    private const int PerPart = Channels * Numbers;
    private const int LeastPedalDown = 64;

    /// <summary>A lift is a script's own message, so that no handler takes it for the performer's.</summary>
    private static readonly OscPeer Script = new(Routes.Local, Port: Routes.ScriptPort);

    private readonly OscWriter writer = new();

    // Each part has its own port for messages. Those with no prefix count as main's.
    private readonly Holders[] keys = new Holders[PartSlots.Count * PerPart];
    private readonly Holders[] pedals = new Holders[PartSlots.Count * PerPart];

    /// <summary>A script's message that arrived before this came from a worker that has gone.</summary>
    private long firstLiveArrival;

    [Flags]
    private enum Holders : byte
    {
        None = 0,
        Scripts = 1,
        Others = 2,
    }

    /// <summary>Takes note of MIDI that the engine has been given.</summary>
    public void Observe(MidiMessage midi, in Origin origin)
    {
        var slot = origin.Part ?? PartSlots.Main;
        if (midi.Port != KeyboardPorts.PortOf(slot))
            return;
        var firstOfChannel = IndexOf(slot, midi.Status, number: 0);
        switch (midi.Status & 0xF0, (Controller)midi.First)
        {
            case (MidiStatus.NoteOn or MidiStatus.NoteOff, _):
                var isDown = MidiStatus.StartsNote(midi.Status, midi.Second);
                Set(keys, firstOfChannel + midi.First, isDown, origin);
                break;
            case (MidiStatus.Control, Controller.Sustain or Controller.Sostenuto):
                Set(pedals, firstOfChannel + midi.First, midi.Second >= LeastPedalDown, origin);
                break;
            case (MidiStatus.Control, Controller.ResetControllers):
                Array.Clear(pedals, firstOfChannel, Numbers);
                break;
            case (MidiStatus.Control, Controller.AllSoundOff or >= Controller.AllNotesOff):
                Array.Clear(keys, firstOfChannel, Numbers);
                break;
            case (MidiStatus.System, _) when MidiStatus.LiftsAll(midi.Status):
                Array.Clear(keys, slot * PerPart, PerPart);
                Array.Clear(pedals, slot * PerPart, PerPart);
                break;
        }
    }

    /// <summary>Carries out a <c>/midi</c> message that lifts what a replaced patch has left down.</summary>
    public void LiftUnlessShared(OscMessage message, PartSet slots, double seconds)
    {
        var values = message.Arguments;
        var status = (int)values.Next().Number;
        var number = (int)values.Next().Number;
        var holders = (status & 0xF0) == MidiStatus.Control ? pedals : keys;
        foreach (var slot in slots)
            LiftUnlessShared(holders, IndexOf(slot, status, number), seconds);
    }

    /// <summary>Lifts all that scripts hold, and from now on also what their waiting messages press.</summary>
    public void ForgetWorker()
    {
        firstLiveArrival = engine.NextArrival();
        // The engine may already have a press that is due within the lookahead.
        var seconds = clock.Now + clock.Lookahead;
        for (var index = 0; index < keys.Length; index++)
        {
            if (keys[index] == Holders.Scripts)
                LiftUnlessShared(keys, index, seconds);
            if (pedals[index] == Holders.Scripts)
                LiftUnlessShared(pedals, index, seconds);
        }
    }

    public void Clear()
    {
        Array.Clear(keys);
        Array.Clear(pedals);
    }

    private static int IndexOf(int slot, int status, int number) => slot * PerPart + (status & 0x0F) * Numbers + number;

    private void Set(Holders[] holders, int index, bool isDown, in Origin origin)
    {
        if (!isDown)
            holders[index] = Holders.None;
        else if (origin.Sender.Port != Routes.ScriptPort)
            holders[index] |= Holders.Others;
        else if (origin.Arrival < firstLiveArrival)
            LiftUnlessShared(holders, index, clock.Now + clock.Lookahead);
        else
            holders[index] |= Holders.Scripts;
    }

    private void LiftUnlessShared(Holders[] holders, int index, double seconds)
    {
        if ((holders[index] & Holders.Others) != 0)
            return;
        var status = (holders == pedals ? MidiStatus.Control : MidiStatus.NoteOff) | index % PerPart / Numbers;
        var lift = writer.Begin(KeyboardAddresses.Midi.Address).Int(status).Int(index % Numbers).Int(0).Finish();
        // A lift with no prefix ends the key in every part, as it must if a parameter named the key's part.
        var slot = index / PerPart;
        var due = new Origin(Script, seconds, engine.NextArrival()) { Part = slot == PartSlots.Main ? null : slot };
        schedule.TryAdd(lift, due, seconds, mayUseReserve: true);
    }
}
