using System.Diagnostics;

namespace LiveScales.Protocol.Messages;

/// <summary>The clock by which a server stamps messages. It is the same in every process of the machine.</summary>
internal static class SystemClock
{
    public static double Seconds => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;
}
