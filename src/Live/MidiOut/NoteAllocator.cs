using System.Numerics;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.MidiOut;

/// <summary>
/// Plays notes of any pitch on another instrument. Each takes a carrier that can be tuned by itself: a channel with its
/// bend, or under MTS a key. When the carriers run out the oldest note gives way, so none is ever out of tune.
/// All the parts on a port draw on the same carriers, so none of them can bend or retune another's note.
/// </summary>
[AudioThread]
internal sealed class NoteAllocator
{
    /// <summary>
    /// A released note is taken to ring on for this long. Retuning its carrier meanwhile would be heard.
    /// </summary>
    private const double TailSeconds = 2;

    /// <summary>MTS can send no higher pitch, since the value above this one means "no change".</summary>
    private const double HighestMtsPitch = Pitch.KeyCount - 2.0 / (1 << 14);

    private const double Rounding = 1e-9;
    private const int None = -1;

    private const int Channels = MidiPortState.ChannelCount;

    private readonly MidiOutQueue queue;
    private readonly int sampleRate;

    /// <summary>There is a carrier for each channel, and then one for each key.</summary>
    private readonly Carrier[] carriers = new Carrier[Channels + Pitch.KeyCount];

    /// <summary>Each channel has here the range, in semitones, that the instrument was last told.</summary>
    private readonly int[] bendRanges = new int[Channels];

    /// <summary>Marks each slot whose note is held, but silent until it is given a pitch that can be sent.</summary>
    private readonly bool[] awaitsPitch;

    /// <summary>Each slot has here the settings that its note began with.</summary>
    private readonly MidiOutSettings[] settingsBySlot;

    private int lastRetuned;
    private long eventCount;

    public NoteAllocator(MidiOutQueue queue, int sampleRate, int slots)
    {
        this.queue = queue;
        this.sampleRate = sampleRate;
        awaitsPitch = new bool[slots];
        settingsBySlot = new MidiOutSettings[slots];
        Reset(MidiOutQueue.EveryChannel);
    }

    /// <summary>Begins afresh on some channels. The queue must have silenced them.</summary>
    public void Reset(int channelMask)
    {
        for (var slot = 0; slot < awaitsPitch.Length; slot++)
            awaitsPitch[slot] &= (settingsBySlot[slot].ChannelMask & channelMask) == 0;

        for (var index = 0; index < carriers.Length; index++)
        {
            if ((channelMask >> carriers[index].Channel & 1) != 0)
                carriers[index] = index < Channels ? new(isKey: false, index, key: 0) : new(true, 0, index - Channels);
        }
    }

    /// <summary>Takes note of the range that some channels have just been told.</summary>
    public void NoteBendRange(MidiOutSettings settings)
    {
        for (var channel = 0; channel < Channels; channel++)
        {
            if (settings.Uses(channel) && settings.Mode != MidiOutMode.Mts)
                bendRanges[channel] = settings.BendRange;
        }
    }

    public void Start(in NoteEvent note, MidiOutSettings settings)
    {
        settingsBySlot[note.Slot] = settings;
        StartNote(note.Slot, PitchOf(note), note.Velocity);
    }

    /// <summary>Retunes or ends a note.</summary>
    public void Follow(in NoteEvent note)
    {
        var index = CarrierOf(note.Slot);
        var begins = note.Kind == NoteEventKind.Retuned && awaitsPitch[note.Slot];
        awaitsPitch[note.Slot] = false;
        if (begins)
        {
            StartNote(note.Slot, PitchOf(note), note.Velocity);
        }
        else if (index != None && note.Kind == NoteEventKind.Retuned)
        {
            carriers[index].Pitch = PitchOf(note);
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
        for (var left = carriers.Length; left > 0 && !queue.IsBusy; left--)
        {
            lastRetuned = (lastRetuned + 1) % carriers.Length;
            RetuneIfStale(ref carriers[lastRetuned]);
        }
    }

    private static int NearestKey(double pitch) => (int)Math.Clamp(Math.Round(pitch), 0, Pitch.KeyCount - 1);

    private static double PitchOf(in NoteEvent note) => 69 + 12 * Math.Log2(note.Hz / 440);

    private bool Reaches(in Carrier carrier, int key, double pitch)
    {
        if (carrier.IsKey)
            return pitch is >= -Rounding and <= HighestMtsPitch;

        return Math.Abs(pitch - key) <= bendRanges[carrier.Channel] + Rounding;
    }

    /// <summary>Finds the best carrier that some settings allow, or none if they allow none.</summary>
    private int ChooseCarrier(MidiOutSettings settings, double pitch)
    {
        var best = None;
        for (var index = 0; index < carriers.Length; index++)
        {
            var isAllowed = settings.Mode == MidiOutMode.Mts
                ? carriers[index].IsKey
                : !carriers[index].IsKey && settings.Uses(index);
            if (isAllowed && (best == None || CostOf(carriers[index], pitch) < CostOf(carriers[best], pitch)))
                best = index;
        }

        return best;
    }

    private int CarrierOf(int slot)
    {
        for (var carrier = 0; carrier < carriers.Length; carrier++)
        {
            if (carriers[carrier].Slot == slot)
                return carrier;
        }
        return None;
    }

    private void StartNote(int slot, double pitch, int velocity)
    {
        var settings = settingsBySlot[slot];
        var index = ChooseCarrier(settings, pitch);
        awaitsPitch[slot] = index != None && !Reaches(carriers[index], NearestKey(pitch), pitch);
        if (index == None || awaitsPitch[slot] || queue.IsFull)
            return;

        ref var carrier = ref carriers[index];
        if (carrier.Slot != None)
            EndNote(ref carrier);
        carrier.Slot = slot;
        carrier.Pitch = pitch;
        carrier.Velocity = velocity;
        carrier.EventNumber = NextEventNumber();
        if (carrier.IsKey)
            carrier.Channel = BitOperations.TrailingZeroCount(settings.ChannelMask);
        else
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
        return carrier.IsKey && isQuiet ? Math.Abs(carrier.Key - pitch) : Pitch.KeyCount + carrier.EventNumber;
    }

    /// <summary>
    /// Sends a carrier's new pitch. A note beyond the reach of its key starts again from a nearer one.
    /// </summary>
    private void RetuneIfStale(ref Carrier carrier)
    {
        if (!carrier.IsStale || queue.IsBusy)
            return;
        if (Reaches(carrier, carrier.Key, carrier.Pitch))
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
        if (carrier.IsKey)
            queue.Post(change[..Mts.EncodeChange(change, carrier.Key, carrier.Pitch)]);
        else
            queue.Bend(carrier.Channel, (carrier.Pitch - carrier.Key) / bendRanges[carrier.Channel]);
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

    private struct Carrier(bool isKey, int channel, int key)
    {
        public readonly bool IsKey = isKey;
        public int Channel = channel;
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
