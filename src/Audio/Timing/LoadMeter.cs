using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Timing;

/// <summary>
/// How much of each block's time the callback takes, and how many voices must go when that is too much.
/// </summary>
internal sealed class LoadMeter
{
    private const double Overloaded = 0.85;
    private const double Comfortable = 0.7;

    /// <summary>
    /// So few voices cannot be the cause, and taking them away would only add silence to the trouble.
    /// </summary>
    private const int FewestWorthShedding = 64;

    /// <summary>One slow callback is the system's doing. Only an unbroken run of them is the voices'.</summary>
    private const int CallbacksToBeSure = 8;

    private const double SecondsToBeSure = 0.03;

    /// <summary>Callback times are counted in steps of 2 %, from a microsecond up.</summary>
    private const double BinsPerDoubling = 35;

    private readonly long[] timesTaken = new long[24 * (int)BinsPerDoubling];
    private (int Callbacks, double Seconds, double LeastLoad) run;

    /// <summary>From 0 to 1, averaged over about half a second.</summary>
    public double Average { get; private set; }

    public long VoicesShed { get; private set; }

    /// <returns>How many voices to shed.</returns>
    [AudioThread]
    public int Observe(double takenSeconds, double blockSeconds, int voices)
    {
        if (blockSeconds == 0)
            return 0;
        var load = takenSeconds / blockSeconds;
        Average += (load - Average) * Math.Min(blockSeconds / 0.5, 1);
        timesTaken[(int)Math.Clamp(Math.Log2(takenSeconds * 1e6) * BinsPerDoubling, 0, timesTaken.Length - 1)]++;

        run = load < Overloaded ? default : (run.Callbacks + 1, run.Seconds + blockSeconds,
            run.Callbacks == 0 ? load : Math.Min(run.LeastLoad, load));
        if (run.Callbacks < CallbacksToBeSure || run.Seconds < SecondsToBeSure || voices <= FewestWorthShedding)
            return 0;
        var excess = Math.Min((int)(voices * (1 - Comfortable / run.LeastLoad)), voices - FewestWorthShedding);
        run = default;
        VoicesShed = VoicesShed + excess;
        return excess;
    }

    /// <summary>The time within which this share of all callbacks so far have finished.</summary>
    public double MillisecondsWithin(double share)
    {
        var above = timesTaken.Sum() * (1 - share);
        var bin = timesTaken.Length - 1;
        while (bin > 0 && (above -= timesTaken[bin]) >= 0)
            bin--;
        return double.Exp2((bin + 1) / BinsPerDoubling) / 1000;
    }
}
