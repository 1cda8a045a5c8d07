using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// A map says where every key and scale degree lies, as log2 of a frequency in Hz. It is filled off the audio thread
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

    public double Root { [AudioThread] get; [AudioThread] set; }

    /// <summary>The period is in octaves.</summary>
    public double Period { [AudioThread] get; [AudioThread] set; }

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
        Root = other.Root;
        Period = other.Period;
        Version = other.Version;
    }

    [AudioThread]
    public double PitchOfDegree(double degree)
    {
        var below = (long)Math.Floor(degree);
        return degree == below
            ? PitchOfWhole(below)
            : double.Lerp(PitchOfWhole(below), PitchOfWhole(below + 1), degree - below);
    }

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
    private double PitchOfWhole(long degree)
    {
        var periods = (long)Math.Floor((double)degree / DegreeCount);
        return Root + periods * Period + Degrees[degree - periods * DegreeCount];
    }
}
