using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.MidiOut;

/// <summary>
/// Plays notes of any pitch on another instrument. Each takes a seat that can be tuned by itself: a channel with its
/// bend, or under MTS a key. When the seats run out the oldest note gives way, so none is ever out of tune.
/// </summary>
[AudioThread]
internal sealed class NoteAllocator(MidiOutQueue queue, int sampleRate, int slots)
{
    /// <summary>How long a released note is taken to ring on. Retuning its seat meanwhile would be heard.</summary>
    private const double TailSeconds = 2;

    /// <summary>The value above this one means "no change".</summary>
    private const double HighestMtsPitch = Pitch.KeyCount - 2.0 / (1 << 14);

    private const double Rounding = 1e-9;
    private const int Nobody = -1;

    private readonly Seat[] seats = new Seat[Pitch.KeyCount];

    /// <summary>By slot: held, but silent until it is given a pitch that can be sent.</summary>
    private readonly bool[] awaitsPitch = new bool[slots];

    private MidiOutSettings settings;
    private int seatCount;
    private int nextToCatchUp;
    private long turns;

    private Span<Seat> Seats => seats.AsSpan(0, seatCount);

    private bool ByMts => settings.Mode == MidiOutMode.Mts;

    /// <summary>Begins afresh. The queue must have been silenced.</summary>
    public void Reset(MidiOutSettings next)
    {
        settings = next;
        seatCount = 0;
        Array.Clear(awaitsPitch);
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            for (var key = 0; settings.Uses(channel) && key < (ByMts ? Pitch.KeyCount : 1); key++)
                seats[seatCount++] = new(channel, key);
        }
    }

    public void Notice(in NoteEvent note)
    {
        var pitch = 69 + 12 * Math.Log2(note.Hz / 440);
        var seated = SeatOf(note.Slot);
        var begins = note.Kind == NoteEventKind.Started
            || (note.Kind == NoteEventKind.Retuned && awaitsPitch[note.Slot]);
        awaitsPitch[note.Slot] = false;
        if (begins)
        {
            Strike(note.Slot, pitch, note.Velocity);
        }
        else if (seated != Nobody && note.Kind == NoteEventKind.Retuned)
        {
            seats[seated].Pitch = pitch;
            seats[seated].IsStale = true;
            Follow(ref seats[seated]);
        }
        else if (seated != Nobody)
        {
            Vacate(ref seats[seated]);
        }
    }

    /// <summary>Sends the retuning that a busy port had put off: the latest pitch, to each seat in turn.</summary>
    public void CatchUp()
    {
        for (var left = seatCount; left > 0 && !queue.IsBusy; left--)
            Follow(ref seats[nextToCatchUp = (nextToCatchUp + 1) % seatCount]);
    }

    private static int NearestKey(double pitch) => (int)Math.Clamp(Math.Round(pitch), 0, Pitch.KeyCount - 1);

    private bool Reaches(int key, double pitch) =>
        ByMts ? pitch is >= -Rounding and <= HighestMtsPitch : Math.Abs(pitch - key) <= settings.BendRange + Rounding;

    private int SeatOf(int slot)
    {
        for (var seat = 0; seat < seatCount; seat++)
        {
            if (seats[seat].Slot == slot)
                return seat;
        }
        return Nobody;
    }

    private void Strike(int slot, double pitch, int velocity)
    {
        awaitsPitch[slot] = !Reaches(NearestKey(pitch), pitch);
        if (awaitsPitch[slot] || seatCount == 0 || queue.IsFull)
            return;
        ref var seat = ref seats[0];
        foreach (ref var other in Seats)
        {
            if (CostOf(other, pitch) < CostOf(seat, pitch))
                seat = ref other;
        }
        if (seat.Slot != Nobody)
            Vacate(ref seat);
        seat.Slot = slot;
        seat.Pitch = pitch;
        seat.Velocity = velocity;
        seat.Turn = ++turns;
        seat.Key = ByMts ? seat.Key : NearestKey(pitch);
        Tune(ref seat);
        queue.Post(MidiStatus.NoteOn, seat.Channel, seat.Key, velocity);
    }

    /// <summary>The least is the best: a quiet seat, else the one released first, else the one struck first.</summary>
    private double CostOf(in Seat seat, double pitch)
    {
        if (seat.Slot != Nobody)
            return Pitch.KeyCount + turns + seat.Turn + 1;
        // Sampled instruments choose their sound by the key, so it should be near the pitch.
        var isQuiet = queue.Frame >= seat.RingsUntil || seat.Pitch == pitch;
        return ByMts && isQuiet ? Math.Abs(seat.Key - pitch) : Pitch.KeyCount + seat.Turn;
    }

    /// <summary>A note that has gone beyond the reach of its key is struck again from a nearer one.</summary>
    private void Follow(ref Seat seat)
    {
        if (!seat.IsStale || queue.IsBusy)
            return;
        if (Reaches(seat.Key, seat.Pitch))
        {
            Tune(ref seat);
            return;
        }
        var slot = seat.Slot;
        Vacate(ref seat);
        Strike(slot, seat.Pitch, seat.Velocity);
    }

    private void Tune(ref Seat seat)
    {
        seat.IsStale = false;
        Span<byte> change = stackalloc byte[Mts.SingleChangeLength];
        if (ByMts)
            queue.Post(change[..Mts.EncodeChange(change, seat.Key, seat.Pitch)]);
        else
            queue.Bend(seat.Channel, (seat.Pitch - seat.Key) / settings.BendRange);
    }

    private void Vacate(ref Seat seat)
    {
        queue.Lift(seat.Channel, seat.Key);
        seat.Slot = Nobody;
        seat.IsStale = false;
        seat.Turn = ++turns;
        seat.RingsUntil = queue.Frame + (long)(TailSeconds * sampleRate);
    }

    private struct Seat(int channel, int key)
    {
        public readonly int Channel = channel;
        public int Key = key;
        public int Slot = Nobody;
        public int Velocity;

        /// <summary>As a MIDI note number with a fraction.</summary>
        public double Pitch;

        /// <summary>The instrument has yet to be told of its pitch.</summary>
        public bool IsStale;

        /// <summary>Its place in the order of all strikes and releases.</summary>
        public long Turn;

        public long RingsUntil;
    }
}
