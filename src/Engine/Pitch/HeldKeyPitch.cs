using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// Keeps a held key's note on its degree through a morph between tunings of different sizes. There the key itself
/// changes its meaning: the fifth of 31-EDO is on the key that 12-EDO gives to the eleventh, and a note that followed
/// its key would sweep an octave while the scale moved by three cents. A note that is on no degree keeps its share of
/// the period, as the tuning's steps do.
/// </summary>
[AudioThread]
internal struct HeldKeyPitch
{
    /// <summary>Pitches this close, in octaves, are the same.</summary>
    private const double SamePitch = 1e-9;

    private bool isStruck;
    private int struckKey;
    private long struckTuningNumber;

    // These say where the note was in the last map.
    private double periodsAboveRoot;
    private double morphPosition;
    private int degreeCount;
    private long degree;
    private bool isOnDegree;

    /// <summary>Gives the pitch of the note on a key, which is to be asked for again with each new map.</summary>
    public double Follow(PitchMap map, int key)
    {
        var pitch = map.Keys[key];
        if (!isStruck || key != struckKey || double.IsNaN(periodsAboveRoot))
        {
            isStruck = true;
            struckKey = key;
            struckTuningNumber = map.TuningNumber;
        }
        else if (map.MorphsBetweenSizes && map.TuningNumber == struckTuningNumber)
        {
            pitch = PitchInMorph(map);
        }

        Remember(map, pitch);
        return pitch;
    }

    private readonly double PitchInMorph(PitchMap map)
    {
        var stretched = map.Root + periodsAboveRoot * map.Period;

        // A key does not follow a change of scale, which is what has happened if the morph has not moved.
        if (!isOnDegree || map.MorphPosition == morphPosition)
            return stretched;

        // Degrees that a small tuning had merged come apart as a morph begins, and so are numbered afresh.
        return map.PitchOfDegree(map.DegreeCount == degreeCount ? degree : map.NearestDegree(stretched));
    }

    private void Remember(PitchMap map, double pitch)
    {
        periodsAboveRoot = (pitch - map.Root) / map.Period;
        morphPosition = map.MorphPosition;
        degreeCount = map.DegreeCount;
        if (double.IsNaN(pitch))
            return;
        degree = map.DegreeAtOrBelow(pitch);
        isOnDegree = Math.Abs(map.PitchOfDegree(degree) - pitch) < SamePitch;
    }
}
