using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Timing;

/// <summary>
/// The load meter measures how much of each block's time the callback takes, and says how many voices must go when
/// that is too much.
/// </summary>
internal sealed class LoadMeter
{
    private const double OverloadThreshold = 0.85;
    private const double TargetLoad = 0.7;

    /// <summary>
    /// So few voices cannot be the cause, and taking them away would only add silence to the trouble.
    /// </summary>
    private const int FewestWorthShedding = 64;

    /// <summary>One slow callback is the system's doing. Only an unbroken run of them is the voices'.</summary>
    private const int CallbacksToBeSure = 8;

    private const double SecondsToBeSure = 0.03;

    /// <summary>Callback times are counted in steps of 2 %, from a microsecond up.</summary>
    private const double BinsPerDoubling = 35;

    private readonly long[] callbackTimeBins = new long[24 * (int)BinsPerDoubling];

    // These describe the unbroken run of overloaded callbacks that ends with the latest.
    private int overloadedCallbacks;
    private double overloadedSeconds;
    private double leastOverload = double.PositiveInfinity;

    /// <summary>The load runs from 0 to 1, and is averaged here over about half a second.</summary>
    public double Average { get; private set; }

    public long VoicesShed { get; private set; }

    /// <summary>Notes how long a callback took.</summary>
    /// <returns>How many voices to shed.</returns>
    [AudioThread]
    public int Observe(double takenSeconds, double blockSeconds, int voices)
    {
        if (blockSeconds == 0)
            return 0;
        var load = takenSeconds / blockSeconds;
        Average += (load - Average) * Math.Min(blockSeconds / 0.5, 1);
        var bin = Math.Clamp(Math.Log2(takenSeconds * 1e6) * BinsPerDoubling, 0, callbackTimeBins.Length - 1);
        callbackTimeBins[(int)bin]++;

        if (load < OverloadThreshold)
        {
            ForgetOverload();
            return 0;
        }

        overloadedCallbacks++;
        overloadedSeconds += blockSeconds;
        leastOverload = Math.Min(leastOverload, load);
        var isSure = overloadedCallbacks >= CallbacksToBeSure && overloadedSeconds >= SecondsToBeSure;
        if (!isSure || voices <= FewestWorthShedding)
            return 0;

        var excess = Math.Min((int)(voices * (1 - TargetLoad / leastOverload)), voices - FewestWorthShedding);
        ForgetOverload();
        VoicesShed += excess;
        return excess;
    }

    /// <summary>Gives the time within which this share of all callbacks so far have finished.</summary>
    public double MillisecondsWithin(double share)
    {
        var slowerCallbacks = callbackTimeBins.Sum() * (1 - share);
        var bin = callbackTimeBins.Length - 1;
        while (bin > 0 && slowerCallbacks >= callbackTimeBins[bin])
        {
            slowerCallbacks -= callbackTimeBins[bin];
            bin--;
        }

        return double.Exp2((bin + 1) / BinsPerDoubling) / 1000;
    }

    private void ForgetOverload()
    {
        overloadedCallbacks = 0;
        overloadedSeconds = 0;
        leastOverload = double.PositiveInfinity;
    }
}
