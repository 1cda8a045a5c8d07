namespace LiveScales.Live.Tempo;

/// <summary>
/// A clock that follows MIDI changes its tempo with every tick. This is a tempo that holds still until the leader
/// really moves, since a delay that kept changing its time would flange.
/// </summary>
internal sealed class SteadyTempo(double tempo)
{
    private const double WindowSeconds = 1;

    /// <summary>A change by less than this share is taken for jitter.</summary>
    private const double SmallestChange = 0.005;

    /// <summary>A tempo that has just moved follows smaller changes too, so that it does not stop short.</summary>
    private const double SmallestChangeWhileMoving = 0.001;

    private double windowStartSeconds;
    private double latestSeconds;
    private double beatsInWindow;
    private bool isMoving;

    /// <summary>The tempo is in beats a second.</summary>
    public double Tempo { get; private set; } = tempo;

    /// <summary>Takes a tempo that is exact, at once.</summary>
    public void Restart(double seconds, double exactTempo)
    {
        Tempo = exactTempo;
        StartWindow(seconds);
    }

    /// <summary>Takes the wavering tempo that the clock has had since the last call.</summary>
    public void Add(double seconds, double waveringTempo)
    {
        beatsInWindow += waveringTempo * (seconds - latestSeconds);
        latestSeconds = seconds;
        var elapsed = seconds - windowStartSeconds;
        if (elapsed < WindowSeconds)
            return;
        var mean = beatsInWindow / elapsed;
        isMoving = Math.Abs(mean / Tempo - 1) > (isMoving ? SmallestChangeWhileMoving : SmallestChange);
        if (isMoving)
            Tempo = mean;
        StartWindow(seconds);
    }

    private void StartWindow(double seconds)
    {
        windowStartSeconds = seconds;
        latestSeconds = seconds;
        beatsInWindow = 0;
    }
}
