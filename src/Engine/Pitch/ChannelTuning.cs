using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// This holds what a MIDI port's own messages have done to the tuning of one of its channels. A pitch is the base-2
/// logarithm of a frequency in Hz.
/// </summary>
[AudioThread]
internal sealed class ChannelTuning
{
    public const int PitchClasses = 12;

    /// <summary>A key that is detuned to below this frequency stays at it, since it would have no logarithm.</summary>
    private const double LowestHz = 1;

    private readonly double[] offsets = new double[(int)TuningOffset.PitchClass];
    private readonly double[] centsByPitchClass = new double[PitchClasses];
    private readonly double[] keyPitches = new double[PitchMap.KeyCount];

    /// <param name="slot">The slot of the part that the port's SysEx retunes.</param>
    public ChannelTuning(int slot)
    {
        Slot = slot;
        Reset();
    }

    /// <summary>The <see cref="KeyPitches"/> hold in the part of this slot, and in those that follow it.</summary>
    public int Slot { get; }

    /// <summary>Each key has here the pitch that the MIDI Tuning Standard has given it, or NaN.</summary>
    public Span<double> KeyPitches => keyPitches;

    /// <summary>The port has retuned keys itself, so it takes none that another port has retuned.</summary>
    public bool IgnoresOtherPorts { get; set; }

    /// <summary>The keys were tuned by a message for this channel, and not only by one for a program.</summary>
    public bool HasOctaveTuning { get; set; }

    public int Bank { get; set; }

    /// <summary>
    /// The channel plays this tuning program of its <see cref="Bank"/>, or null until it chooses one.
    /// </summary>
    public int? Program { get; set; }

    /// <summary>The offsets move every note of the channel by this many cents.</summary>
    public double Cents => this[TuningOffset.MasterFine] + this[TuningOffset.MasterCoarse]
        + this[TuningOffset.Fine] + this[TuningOffset.Coarse] + this[TuningOffset.KeyShift];

    /// <summary>Gives any offset but those of the pitch classes.</summary>
    public double this[TuningOffset offset] => offsets[(int)offset];

    public void Apply(in OffsetChange change)
    {
        if (change.Offset == TuningOffset.PitchClass)
            centsByPitchClass[change.PitchClass] = change.Amount;
        else
            offsets[(int)change.Offset] = change.Amount;
    }

    /// <summary>Moves the pitch of a key by the offsets that differ from key to key.</summary>
    public double Detune(double pitch, int key)
    {
        var moved = pitch + centsByPitchClass[key % PitchClasses] / 1200;
        var hz = this[TuningOffset.DetuneHz];
        return hz == 0 ? moved : Math.Log2(Math.Max(double.Exp2(moved) + hz, LowestHz));
    }

    /// <summary>Forgets the pitches of single keys and pitch classes, which would not suit a new tuning.</summary>
    public void ForgetKeys()
    {
        KeyPitches.Fill(double.NaN);
        centsByPitchClass.AsSpan().Clear();
        IgnoresOtherPorts = false;
        HasOctaveTuning = false;
    }

    public void Reset()
    {
        ForgetKeys();
        offsets.AsSpan().Clear();
        Bank = 0;
        Program = null;
    }

    public void CopyFrom(ChannelTuning other)
    {
        other.offsets.AsSpan().CopyTo(offsets);
        other.centsByPitchClass.AsSpan().CopyTo(centsByPitchClass);
        other.KeyPitches.CopyTo(keyPitches);
        IgnoresOtherPorts = other.IgnoresOtherPorts;
        HasOctaveTuning = other.HasOctaveTuning;
        Bank = other.Bank;
        Program = other.Program;
    }
}
