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

    /// <summary>Gives a note's written pitch on a MIDI channel, or NaN if the tuning leaves its key out.</summary>
    public double PitchOf(NoteSettings note, in KeySource source, int extraPeriods)
    {
        var periods = note[CommonParameters.Octave] + extraPeriods;
        var detune = note[CommonParameters.Detune] / 1200;
        if (note.Has(CommonParameters.Freq))
            return Math.Log2(note[CommonParameters.Freq]) + periods + detune;
        var pitch = note.Has(CommonParameters.Degree)
            ? map.PitchOfDegree(note[CommonParameters.Degree])
            : PitchOfKey(note[CommonParameters.Key], source);
        return pitch + periods * map.Period + detune;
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

    private double PitchOfKey(double key, in KeySource source)
    {
        var below = (int)key;
        if (key != below)
            return double.Lerp(PitchOfKey(below, source), PitchOfKey(below + 1, source), key - below);

        var retuned = RetunedPitchOf(below, source);
        var pitch = double.IsNaN(retuned) ? map.Keys[below] : retuned;
        return source.Tuning?.Detune(pitch, below) ?? pitch;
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
