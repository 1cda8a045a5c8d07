using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// A map says where every key, step and degree lies, as log2 of a frequency in Hz. It is filled off the audio thread
/// and then lent to the engine, which copies it and hands it back, so retuning makes no garbage.
/// </summary>
internal sealed class PitchMap
{
    public const int KeyCount = 128;
    public const int MostDegrees = 4096;

    private volatile bool isLent;

    /// <summary>Each key has its pitch here, or NaN if it is not mapped.</summary>
    public double[] Keys { [AudioThread] get; } = new double[KeyCount];

    /// <summary>The degrees of the scale are in octaves above the root.</summary>
    public double[] Degrees { [AudioThread] get; } = new double[MostDegrees];

    public int DegreeCount { [AudioThread] get; [AudioThread] set; }

    /// <summary>The steps of the tuning are in octaves above the root too, from step 0.</summary>
    public double[] Steps { [AudioThread] get; } = new double[MostDegrees];

    public int StepCount { [AudioThread] get; [AudioThread] set; }

    public double Root { [AudioThread] get; [AudioThread] set; }

    /// <summary>The period is in octaves.</summary>
    public double Period { [AudioThread] get; [AudioThread] set; }

    /// <summary>This number changes with each new tuning, and stays as it is while a morph moves.</summary>
    public long TuningNumber { [AudioThread] get; [AudioThread] set; }

    /// <summary>The position of the morph, or NaN if there is none.</summary>
    public double MorphPosition { [AudioThread] get; [AudioThread] set; } = double.NaN;

    /// <summary>Whether the keys are in a morph between two tunings that put the scale on different keys.</summary>
    public bool MorphsBetweenSizes { [AudioThread] get; [AudioThread] set; }

    /// <summary>Of two maps the later made wins, even if the other was scheduled for a later frame.</summary>
    public long Version { [AudioThread] get; [AudioThread] set; }

    /// <summary>A map is lent from when it is posted until the engine has done with it.</summary>
    public bool IsLent
    {
        get => isLent;
        [AudioThread]
        set => isLent = value;
    }

    /// <summary>Makes the map of the <see cref="StartingTuning"/>.</summary>
    public static PitchMap Standard()
    {
        var map = new PitchMap { Root = Math.Log2(StartingTuning.RootHz), Period = 1 };
        for (var key = 0; key < KeyCount; key++)
            map.Keys[key] = map.Root + (double)(key - StartingTuning.RootKey) / StartingTuning.Divisions;
        map.StepCount = StartingTuning.Divisions;
        for (var step = 0; step < map.StepCount; step++)
            map.Steps[step] = (double)step / StartingTuning.Divisions;
        foreach (var step in StartingTuning.ScaleSteps)
        {
            map.Degrees[map.DegreeCount] = (double)step / StartingTuning.Divisions;
            map.DegreeCount++;
        }
        return map;
    }

    [AudioThread]
    public void CopyFrom(PitchMap other)
    {
        other.Keys.AsSpan().CopyTo(Keys);
        other.Degrees.AsSpan(0, other.DegreeCount).CopyTo(Degrees);
        DegreeCount = other.DegreeCount;
        other.Steps.AsSpan(0, other.StepCount).CopyTo(Steps);
        StepCount = other.StepCount;
        TuningNumber = other.TuningNumber;
        MorphPosition = other.MorphPosition;
        MorphsBetweenSizes = other.MorphsBetweenSizes;
        Root = other.Root;
        Period = other.Period;
        Version = other.Version;
    }

    [AudioThread]
    public double PitchOfDegree(double degree) => PitchAmong(Degrees, DegreeCount, degree);

    [AudioThread]
    public double PitchOfStep(double step) => PitchAmong(Steps, StepCount, step);

    /// <summary>Gives the highest degree not above <paramref name="pitch"/>, allowing for rounding.</summary>
    [AudioThread]
    public long DegreeAtOrBelow(double pitch)
    {
        var above = pitch + 1e-9 - Root;
        var periods = Math.Floor((above - Degrees[0]) / Period);
        var found = Degrees.AsSpan(0, DegreeCount).BinarySearch(above - periods * Period);
        return (long)periods * DegreeCount + (found >= 0 ? found : ~found - 1);
    }

    [AudioThread]
    public long NearestDegree(double pitch)
    {
        var below = DegreeAtOrBelow(pitch);
        return PitchOfDegree(below + 1) - pitch < pitch - PitchOfDegree(below) ? below + 1 : below;
    }

    /// <summary>Counts along pitches that repeat at the period. A fraction lies between two of them.</summary>
    [AudioThread]
    private double PitchAmong(double[] pitches, int count, double place)
    {
        var below = (long)Math.Floor(place);
        var pitch = PitchOfWhole(pitches, count, below);
        return place == below ? pitch : double.Lerp(pitch, PitchOfWhole(pitches, count, below + 1), place - below);
    }

    [AudioThread]
    private double PitchOfWhole(double[] pitches, int count, long place)
    {
        // The remainder is exact for any place, where a division of doubles would round a far one out of the array.
        var index = (place % count + count) % count;
        var periods = Math.Floor((double)place / count);
        return Root + periods * Period + pitches[index];
    }
}
