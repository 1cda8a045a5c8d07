using LiveScales.Live.Time;
using LiveScales.Osc;

namespace LiveScales.Live.ForeignClients;

/// <summary>
/// Remembers the problems that each sender has had. A pattern makes the same mistake at every event, and its player
/// needs to hear of it once.
/// </summary>
internal sealed class RecentProblems(IClock clock)
{
    /// <summary>A problem that has stayed away for this long is new when it comes back.</summary>
    public const double ForgottenAfterSeconds = 20;

    private readonly Occurrence[] latest = new Occurrence[256];

    /// <summary>Records that a sender has had a problem. A full table forgets the one that is longest past.</summary>
    /// <returns>Whether the problem is new, and so should be reported.</returns>
    public bool Record(in OscPeer sender, ReadOnlySpan<char> problem)
    {
        var now = clock.Now;
        var occurrence = new Occurrence(
            PatternSource.Of(sender), string.GetHashCode(problem), now + ForgottenAfterSeconds);
        var oldest = 0;
        for (var index = 0; index < latest.Length; index++)
        {
            var earlier = latest[index];
            if (earlier.TextHash == occurrence.TextHash && earlier.Source == occurrence.Source)
            {
                latest[index] = occurrence;
                return earlier.ForgottenAt <= now;
            }
            if (earlier.ForgottenAt < latest[oldest].ForgottenAt)
                oldest = index;
        }
        latest[oldest] = occurrence;
        return true;
    }

    private readonly record struct Occurrence(OscPeer Source, int TextHash, double ForgottenAt);
}
