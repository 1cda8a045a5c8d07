namespace LiveScales.Script.Time;

/// <summary>Notices a runaway: more things in one second of music than any music needs.</summary>
internal sealed class Throttle(int perSecond)
{
    private double second = double.NaN;
    private int count;

    public bool Admits(double seconds)
    {
        if (Math.Floor(seconds) != second)
        {
            second = Math.Floor(seconds);
            count = 0;
        }
        return ++count <= perSecond;
    }
}
