using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// The resolver says what pitch a note has at this moment, from the current map and from single keys that MIDI has
/// retuned over it. A pitch is the base-2 logarithm of a frequency in Hz.
/// </summary>
[AudioThread]
internal sealed class PitchResolver
{
    private const int Channels = 16;

    /// <summary>Each key of each channel has its own pitch here, or NaN unless MIDI has retuned it.</summary>
    private readonly double[] retunedKeys = new double[Channels * PitchMap.KeyCount];
    private readonly PitchMap map = PitchMap.Standard();

    public PitchResolver() => ForgetRetunedKeys();

    /// <summary>This MIDI port was the last to retune a key, so its reset undoes them all.</summary>
    public int RetuningPort { get; private set; }

    /// <summary>This is the present map, which only the resolver may change.</summary>
    public PitchMap Map => map;

    /// <summary>Copies a map, unless the present one was made later.</summary>
    public void Adopt(PitchMap offered)
    {
        if (offered.Version >= map.Version)
            map.CopyFrom(offered);
    }

    public void CopyFrom(PitchResolver other)
    {
        map.CopyFrom(other.map);
        CopyRetunedKeysFrom(other);
    }

    public void CopyRetunedKeysFrom(PitchResolver other)
    {
        other.retunedKeys.AsSpan().CopyTo(retunedKeys);
        RetuningPort = other.RetuningPort;
    }

    public void ForgetRetunedKeys() => retunedKeys.AsSpan().Fill(double.NaN);

    public void RetuneKey(KeyRetuning retuning)
    {
        RetuningPort = retuning.Port;
        for (var channel = 0; channel < Channels; channel++)
        {
            if ((retuning.ChannelMask >> channel & 1) != 0)
                retunedKeys[channel * PitchMap.KeyCount + retuning.Key] = retuning.Pitch;
        }
    }

    /// <summary>Gives the written pitch of a note that is about to begin, or NaN if its key is left out.</summary>
    public double PitchOf(NoteSettings note, in KeySource source, int extraPeriods)
    {
        var notYetHeld = default(HeldKeyPitch);
        return PitchOf(note, source, extraPeriods, ref notYetHeld);
    }

    /// <summary>Gives a note's written pitch on a MIDI channel, or NaN if the tuning leaves its key out.</summary>
    public double PitchOf(NoteSettings note, in KeySource source, int extraPeriods, ref HeldKeyPitch held)
    {
        var periods = note[CommonParameters.Octave] + extraPeriods;
        var detune = note[CommonParameters.Detune] / 1200;
        if (note.Has(CommonParameters.Freq))
            return AddHertz(Math.Log2(note[CommonParameters.Freq]) + periods + detune, note);
        double pitch;
        if (note.Has(CommonParameters.Degree))
            pitch = map.PitchOfDegree(note[CommonParameters.Degree]);
        else if (note.Has(CommonParameters.TuningStep))
            pitch = map.PitchOfStep(note[CommonParameters.TuningStep]);
        else
            pitch = PitchOfKey(note[CommonParameters.Key], source, ref held);
        return AddHertz(pitch + periods * map.Period + detune, note);
    }

    /// <summary>
    /// Gives the octaves by which a bend moves a pitch. A full bend along the scale lands on a degree, even from a key
    /// that is not on one.
    /// </summary>
    public double BendOctaves(double pitch, in PitchBend bend)
    {
        if (bend.AlongScale == 0 || bend.Degrees == 0 || !double.IsFinite(pitch))
            return bend.Cents / 1200;
        var below = map.DegreeAtOrBelow(pitch);
        var isBetween = pitch - map.PitchOfDegree(below) > 1e-9;
        var above = isBetween ? below + 1 : below;
        var target = bend.AlongScale > 0 ? below + bend.Degrees : above - bend.Degrees;
        return bend.Cents / 1200 + Math.Abs(bend.AlongScale) * (map.PitchOfDegree(target) - pitch);
    }

    /// <summary>Moves a pitch by the note's <c>detuneHz</c>. A note that this takes to 0 Hz has no pitch.</summary>
    private static double AddHertz(double pitch, NoteSettings note)
    {
        if (note[CommonParameters.DetuneHz] == 0)
            return pitch;
        var hz = double.Exp2(pitch) + note[CommonParameters.DetuneHz];
        return hz > 0 ? Math.Log2(hz) : double.NaN;
    }

    private double PitchOfKey(double key, in KeySource source, ref HeldKeyPitch held)
    {
        var below = (int)key;
        if (key == below)
            return WithMidiTuning(held.Follow(map, below), below, source);

        var lower = WithMidiTuning(map.Keys[below], below, source);
        var upper = WithMidiTuning(map.Keys[below + 1], below + 1, source);
        return double.Lerp(lower, upper, key - below);
    }

    /// <summary>Lays what MIDI has done to a key over the pitch that the tuning gives it.</summary>
    private double WithMidiTuning(double tuned, int key, in KeySource source)
    {
        var retuned = RetunedPitchOf(key, source);
        var pitch = double.IsNaN(retuned) ? tuned : retuned;
        return source.Tuning?.Detune(pitch, key) ?? pitch;
    }

    /// <summary>
    /// Gives the pitch that MIDI has given a key, or NaN. What the key's own port has sent comes first.
    /// </summary>
    private double RetunedPitchOf(int key, in KeySource source)
    {
        if (source is { TakesKeyPitches: true, Tuning: { } tuning })
        {
            if (tuning.IgnoresOtherPorts || !double.IsNaN(tuning.KeyPitches[key]))
                return tuning.KeyPitches[key];
        }

        return retunedKeys[source.Channel * PitchMap.KeyCount + key];
    }
}
