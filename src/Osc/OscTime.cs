namespace LiveScales.Osc;

/// <summary>A time tag counts seconds since 1900 in 32.32 fixed point.</summary>
internal readonly record struct OscTime(ulong Bits)
{
    private const double UnitsPerSecond = 4294967296.0;
    private static readonly DateTime Epoch = new(1900, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public static OscTime Immediately => new(1);

    public static OscTime Now => From(DateTime.UtcNow);

    /// <summary>
    /// Tells whether the tag means "at once". The standard says 1 for that, but some senders write 0.
    /// </summary>
    public bool IsImmediate => Bits <= 1;

    public static OscTime From(DateTime utc) =>
        new((ulong)(((Int128)(utc - Epoch).Ticks << 32) / TimeSpan.TicksPerSecond));

    public OscTime Plus(double seconds) => new(unchecked(Bits + (ulong)(long)Math.Round(seconds * UnitsPerSecond)));

    /// <summary>Gives the seconds since an earlier tag. It stays right across 2036, when the count wraps.</summary>
    public double SecondsAfter(OscTime earlier) => unchecked((long)(Bits - earlier.Bits)) / UnitsPerSecond;
}
