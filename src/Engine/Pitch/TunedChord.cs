using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>A tuned chord holds some pitch classes, each with the octaves by which it is moved to be just.</summary>
[AudioThread]
internal sealed class TunedChord
{
    private const double SameClassOctaves = 1e-6;

    private readonly double[] classes = new double[ChordTuner.MostClasses];
    private readonly double[] moves = new double[ChordTuner.MostClasses];
    private int count;

    /// <summary>The classes are sorted, so that the order in which the keys went down makes no difference.</summary>
    public ReadOnlySpan<double> Classes => classes.AsSpan(0, count);

    public Span<double> Moves => moves.AsSpan(0, count);

    public bool IsFull => count == classes.Length;

    public void Clear() => count = 0;

    /// <summary>Adds a pitch's class to a chord that is not full, unless the chord has it already.</summary>
    public void Add(double pitch)
    {
        if (IndexOf(pitch) >= 0)
            return;
        var pitchClass = pitch - Math.Floor(pitch);
        var place = count;
        while (place > 0 && pitchClass < classes[place - 1])
        {
            classes[place] = classes[place - 1];
            place--;
        }
        classes[place] = pitchClass;
        count++;
    }

    /// <summary>Finds the class of a pitch, or gives -1.</summary>
    public int IndexOf(double pitch)
    {
        for (var i = 0; i < count; i++)
        {
            if (Math.Abs(ChordTuner.ShortestWay(pitch - classes[i])) < SameClassOctaves)
                return i;
        }
        return -1;
    }
}
