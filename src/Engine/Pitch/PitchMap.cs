namespace LiveScales.Engine.Pitch;

/// <summary>
/// Where every key and scale degree lies, as pitches: log2 of a frequency in Hz. It is filled off the audio thread
/// and then lent to the engine, which hands it back when the next one arrives; so retuning makes no garbage.
/// </summary>
internal sealed class PitchMap
{
    public const int KeyCount = 128;
    public const int MostDegrees = 4096;

    private volatile bool lent;

    /// <summary>NaN for a key that is not mapped.</summary>
    public double[] Keys { get; } = new double[KeyCount];

    /// <summary>The scale, in octaves above the root.</summary>
    public double[] Degrees { get; } = new double[MostDegrees];

    public int DegreeCount { get; set; }

    public double Root { get; set; }

    /// <summary>In octaves.</summary>
    public double Period { get; set; }

    /// <summary>Of two maps the later made wins, even if the other was scheduled for a later frame.</summary>
    public long Version { get; set; }

    /// <summary>True from when it is posted until the engine has done with it.</summary>
    public bool IsLent { get => lent; set => lent = value; }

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

    public double PitchOfDegree(double degree)
    {
        var below = (long)Math.Floor(degree);
        return degree == below
            ? PitchOfWhole(below)
            : double.Lerp(PitchOfWhole(below), PitchOfWhole(below + 1), degree - below);
    }

    /// <summary>The highest degree that is not above <paramref name="pitch"/>, allowing for rounding.</summary>
    public long DegreeAtOrBelow(double pitch)
    {
        var above = pitch + 1e-9 - Root;
        var periods = Math.Floor((above - Degrees[0]) / Period);
        var found = Degrees.AsSpan(0, DegreeCount).BinarySearch(above - periods * Period);
        return (long)periods * DegreeCount + (found >= 0 ? found : ~found - 1);
    }

    private double PitchOfWhole(long degree)
    {
        var periods = (long)Math.Floor((double)degree / DegreeCount);
        return Root + periods * Period + Degrees[degree - periods * DegreeCount];
    }
}
