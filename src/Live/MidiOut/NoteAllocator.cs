using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.MidiOut;

/// <summary>
/// Plays notes of any pitch on another instrument. Each takes a carrier that can be tuned by itself: a channel with its
/// bend, or under MTS a key. When the carriers run out the oldest note gives way, so none is ever out of tune.
/// </summary>
[AudioThread]
internal sealed class NoteAllocator(MidiOutQueue queue, int sampleRate, int slots)
{
    /// <summary>
    /// A released note is taken to ring on for this long. Retuning its carrier meanwhile would be heard.
    /// </summary>
    private const double TailSeconds = 2;

    /// <summary>MTS can send no higher pitch, since the value above this one means "no change".</summary>
    private const double HighestMtsPitch = Pitch.KeyCount - 2.0 / (1 << 14);

    private const double Rounding = 1e-9;
    private const int None = -1;

    private readonly Carrier[] carriers = new Carrier[Pitch.KeyCount];

    /// <summary>Marks each slot whose note is held, but silent until it is given a pitch that can be sent.</summary>
    private readonly bool[] awaitsPitch = new bool[slots];

    private MidiOutSettings settings;
    private int carrierCount;
    private int lastRetuned;
    private long eventCount;

    private Span<Carrier> Carriers => carriers.AsSpan(0, carrierCount);

    private bool UsesMts => settings.Mode == MidiOutMode.Mts;

    /// <summary>Begins afresh. The queue must have been silenced.</summary>
    public void Reset(MidiOutSettings next)
    {
        settings = next;
        carrierCount = 0;
        Array.Clear(awaitsPitch);
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (!settings.Uses(channel))
                continue;
            var keys = UsesMts ? Pitch.KeyCount : 1;
            for (var key = 0; key < keys; key++)
            {
                carriers[carrierCount] = new(channel, key);
                carrierCount++;
            }
        }
    }

    public void Notice(in NoteEvent note)
    {
        var pitch = 69 + 12 * Math.Log2(note.Hz / 440);
        var index = CarrierOf(note.Slot);
        var begins = note.Kind == NoteEventKind.Started
            || (note.Kind == NoteEventKind.Retuned && awaitsPitch[note.Slot]);
        awaitsPitch[note.Slot] = false;
        if (begins)
        {
            StartNote(note.Slot, pitch, note.Velocity);
        }
        else if (index != None && note.Kind == NoteEventKind.Retuned)
        {
            carriers[index].Pitch = pitch;
            carriers[index].IsStale = true;
            RetuneIfStale(ref carriers[index]);
        }
        else if (index != None)
        {
            EndNote(ref carriers[index]);
        }
    }

    /// <summary>Sends the retunings that a busy port had put off: the latest pitch, to each carrier in turn.</summary>
    public void SendWaitingRetunings()
    {
        for (var left = carrierCount; left > 0 && !queue.IsBusy; left--)
        {
            lastRetuned = (lastRetuned + 1) % carrierCount;
            RetuneIfStale(ref carriers[lastRetuned]);
        }
    }

    private static int NearestKey(double pitch) => (int)Math.Clamp(Math.Round(pitch), 0, Pitch.KeyCount - 1);

    private bool Reaches(int key, double pitch)
    {
        if (UsesMts)
            return pitch is >= -Rounding and <= HighestMtsPitch;
        return Math.Abs(pitch - key) <= settings.BendRange + Rounding;
    }

    private int CarrierOf(int slot)
    {
        for (var carrier = 0; carrier < carrierCount; carrier++)
        {
            if (carriers[carrier].Slot == slot)
                return carrier;
        }
        return None;
    }

    private void StartNote(int slot, double pitch, int velocity)
    {
        awaitsPitch[slot] = !Reaches(NearestKey(pitch), pitch);
        if (awaitsPitch[slot] || carrierCount == 0 || queue.IsFull)
            return;
        ref var carrier = ref carriers[0];
        foreach (ref var other in Carriers)
        {
            if (CostOf(other, pitch) < CostOf(carrier, pitch))
                carrier = ref other;
        }
        if (carrier.Slot != None)
            EndNote(ref carrier);
        carrier.Slot = slot;
        carrier.Pitch = pitch;
        carrier.Velocity = velocity;
        carrier.EventNumber = NextEventNumber();
        if (!UsesMts)
            carrier.Key = NearestKey(pitch);
        SendPitch(ref carrier);
        queue.Post(MidiStatus.NoteOn, carrier.Channel, carrier.Key, velocity);
    }

    /// <summary>
    /// Ranks a carrier for a note. The least is the best: a quiet one, else the one that was released first, else the
    /// one that was started first.
    /// </summary>
    private double CostOf(in Carrier carrier, double pitch)
    {
        if (carrier.Slot != None)
            return Pitch.KeyCount + eventCount + carrier.EventNumber + 1;
        // Sampled instruments choose their sound by the key, so it should be near the pitch.
        var isQuiet = queue.Frame >= carrier.RingsUntil || carrier.Pitch == pitch;
        return UsesMts && isQuiet ? Math.Abs(carrier.Key - pitch) : Pitch.KeyCount + carrier.EventNumber;
    }

    /// <summary>
    /// Sends a carrier's new pitch. A note beyond the reach of its key starts again from a nearer one.
    /// </summary>
    private void RetuneIfStale(ref Carrier carrier)
    {
        if (!carrier.IsStale || queue.IsBusy)
            return;
        if (Reaches(carrier.Key, carrier.Pitch))
        {
            SendPitch(ref carrier);
            return;
        }
        var slot = carrier.Slot;
        EndNote(ref carrier);
        StartNote(slot, carrier.Pitch, carrier.Velocity);
    }

    private void SendPitch(ref Carrier carrier)
    {
        carrier.IsStale = false;
        Span<byte> change = stackalloc byte[Mts.SingleChangeLength];
        if (UsesMts)
            queue.Post(change[..Mts.EncodeChange(change, carrier.Key, carrier.Pitch)]);
        else
            queue.Bend(carrier.Channel, (carrier.Pitch - carrier.Key) / settings.BendRange);
    }

    private void EndNote(ref Carrier carrier)
    {
        queue.ReleaseKey(carrier.Channel, carrier.Key);
        carrier.Slot = None;
        carrier.IsStale = false;
        carrier.EventNumber = NextEventNumber();
        carrier.RingsUntil = queue.Frame + (long)(TailSeconds * sampleRate);
    }

    private long NextEventNumber()
    {
        eventCount++;
        return eventCount;
    }

    private struct Carrier(int channel, int key)
    {
        public readonly int Channel = channel;
        public int Key = key;
        public int Slot = None;
        public int Velocity;

        /// <summary>The pitch is a MIDI note number with a fraction.</summary>
        public double Pitch;

        /// <summary>The carrier is stale while the instrument has yet to be told of its pitch.</summary>
        public bool IsStale;

        /// <summary>
        /// The starts and releases of all carriers are numbered, and this is the latest of this one's.
        /// </summary>
        public long EventNumber;

        public long RingsUntil;
    }
}
