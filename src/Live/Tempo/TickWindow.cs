namespace LiveScales.Live.Tempo;

/// <summary>The times of the latest ticks of MIDI clock, with the straight line that fits them best.</summary>
internal sealed class TickWindow
{
    /// <summary>Two beats of ticks average out a cable's jitter, and still follow a ritardando.</summary>
    private const int Capacity = 2 * MidiClockStatus.TicksPerBeat;

    private readonly List<double> times = new(Capacity);

    public int Count => times.Count;

    /// <summary>The time of the latest tick, or minus infinity if there is none.</summary>
    public double LatestSeconds => times.Count > 0 ? times[^1] : double.NegativeInfinity;

    public void Clear() => times.Clear();

    public void Add(double seconds)
    {
        if (times.Count == Capacity)
            times.RemoveAt(0);
        times.Add(seconds);
    }

    /// <summary>Fits by least squares, without garbage. It needs at least two ticks.</summary>
    /// <returns>When the latest tick would have come without jitter, and the time from one tick to the next.</returns>
    public (double LatestSeconds, double TickSeconds) Fit()
    {
        var middle = (times.Count - 1) / 2.0;
        var sum = 0.0;
        var covariance = 0.0;
        var variance = 0.0;
        for (var tick = 0; tick < times.Count; tick++)
        {
            var elapsed = times[tick] - times[0];
            var offset = tick - middle;
            sum += elapsed;
            covariance += offset * elapsed;
            variance += offset * offset;
        }
        var tickSeconds = covariance / variance;
        var middleSeconds = times[0] + sum / times.Count;
        return (middleSeconds + middle * tickSeconds, tickSeconds);
    }
}
