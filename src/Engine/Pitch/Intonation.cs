using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// Says what pitch a note has at this moment: the current map, and single keys retuned over it by MIDI.
/// </summary>
[AudioThread]
internal sealed class Intonation
{
    private const int Channels = 16;

    private readonly double[] retunedKeys = [.. Enumerable.Repeat(double.NaN, Channels * PitchMap.KeyCount)];

    public PitchMap Map { get; private set; } = PitchMap.Standard();

    public double GlideSeconds { get; set; }

    /// <param name="map">The new map; the old one is handed back.</param>
    /// <param name="resetKeys">It is a new tuning, so keys retuned by MIDI are forgotten.</param>
    public void Adopt(PitchMap map, bool resetKeys)
    {
        if (map.Version >= Map.Version)
            (map, Map) = (Map, map);
        map.IsLent = false;
        if (resetKeys)
            retunedKeys.AsSpan().Fill(double.NaN);
    }

    public void RetuneKey(int key, int channelMask, double pitch)
    {
        for (var channel = 0; channel < Channels; channel++)
        {
            if ((channelMask >> channel & 1) != 0)
                retunedKeys[channel * PitchMap.KeyCount + key] = pitch;
        }
    }

    /// <summary>NaN unless MIDI has retuned the key. Safe to ask from any thread.</summary>
    public double RetunedKey(int key, int channel = 0) => retunedKeys[channel * PitchMap.KeyCount + key];

    public double PitchOf(NoteSettings note, int channel, int periods)
    {
        var shift = note[CommonParameters.Octave] + periods;
        var detune = note[CommonParameters.Detune] / 1200;
        if (note.Has(CommonParameters.Freq))
            return Math.Log2(note[CommonParameters.Freq]) + shift + detune;
        var pitch = note.Has(CommonParameters.Degree)
            ? Map.PitchOfDegree(note[CommonParameters.Degree])
            : PitchOfKey(note[CommonParameters.Key], channel);
        return pitch + shift * Map.Period + detune;
    }

    /// <summary>
    /// In octaves. A full bend along the scale lands on a degree, even from a key that is not on one.
    /// </summary>
    public double Bend(double pitch, in Touch touch)
    {
        if (touch.ScaleBend == 0 || touch.ScaleBendDegrees == 0 || !double.IsFinite(pitch))
            return touch.BendCents / 1200;
        var degree = Map.DegreeAtOrBelow(pitch);
        var isBetween = pitch - Map.PitchOfDegree(degree) > 1e-9;
        degree += touch.ScaleBend > 0 ? touch.ScaleBendDegrees : (isBetween ? 1 : 0) - touch.ScaleBendDegrees;
        return touch.BendCents / 1200 + Math.Abs(touch.ScaleBend) * (Map.PitchOfDegree(degree) - pitch);
    }

    private double PitchOfKey(double key, int channel)
    {
        var below = (int)key;
        if (key != below)
            return double.Lerp(PitchOfKey(below, channel), PitchOfKey(below + 1, channel), key - below);
        return RetunedKey(below, channel) is var retuned && !double.IsNaN(retuned) ? retuned : Map.Keys[below];
    }
}
