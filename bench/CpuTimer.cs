namespace LiveScales.Bench;

/// <summary>Times by the process's CPU clock, which other work on the machine disturbs less than the wall's.</summary>
internal static class CpuTimer
{
    private const double BatchNanoseconds = 8e6;
    private const int Batches = 5;

    /// <summary>Doubles a batch until it is long enough to time, then takes the median of several.</summary>
    public static double NanosecondsPerCall(Action call)
    {
        call();
        var calls = 1;
        while (Time(call, calls) < BatchNanoseconds)
            calls *= 2;
        return Enumerable.Range(0, Batches).Select(_ => Time(call, calls) / calls).Order().ElementAt(Batches / 2);
    }

    private static double Time(Action call, int calls)
    {
        var start = Environment.CpuUsage.TotalTime;
        for (var i = 0; i < calls; i++)
            call();
        return (Environment.CpuUsage.TotalTime - start).TotalNanoseconds;
    }
}
