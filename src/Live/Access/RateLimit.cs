namespace LiveScales.Live.Access;

/// <summary>How much may be sent: a burst at once, and after that a steady rate.</summary>
internal readonly record struct RateLimit(double Burst, double PerSecond)
{
    /// <summary>How long it takes to earn a whole burst back.</summary>
    public double Seconds => Burst / PerSecond;

    /// <summary>Spends from a token bucket, which is kept as the one moment at which it will be full again.</summary>
    /// <returns>False if too little is left, and then nothing is spent.</returns>
    public bool TrySpend(ref double fullAt, double amount, double now)
    {
        var owedSeconds = Math.Max(fullAt - now, 0) + amount / PerSecond;
        if (owedSeconds > Seconds)
            return false;
        fullAt = now + owedSeconds;
        return true;
    }
}
