using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;

namespace LiveScales.Live.News;

/// <summary>A lease is what one subscriber has asked to hear, with one part's prefix or with none.</summary>
internal sealed class Lease(IClock clock)
{
    private readonly double[] endSecondsByTopic = new double[Enum.GetValues<Topic>().Length];

    public OscPeer Subscriber { get; private set; }

    /// <summary>
    /// The name in the prefix, or null if there was none. A lease goes with the name and not with the slot, so that it
    /// is still good when a song brings the part back.
    /// </summary>
    public string? PartName { get; private set; }

    /// <summary>The part that the subscriber is being told of, or null while it is removed.</summary>
    public PartState? Part { get; set; }

    public bool HasPrefix => PartName is not null;

    /// <summary>Whether it no longer covers any topic.</summary>
    public bool HasLapsed
    {
        get
        {
            foreach (var endSeconds in endSecondsByTopic)
            {
                if (endSeconds >= clock.Now)
                    return false;
            }

            return true;
        }
    }

    /// <summary>Becomes a new lease, which covers no topic yet.</summary>
    public void Begin(in OscPeer subscriber, string? partName)
    {
        Subscriber = subscriber;
        PartName = partName;
        Part = null;
        EndAll();
    }

    /// <summary>Says whether the lease is for a part's name in any letter case, or with null for no prefix.</summary>
    public bool IsFor(string? partName) => string.Equals(PartName, partName, StringComparison.OrdinalIgnoreCase);

    public bool Covers(Topic topic) => endSecondsByTopic[(int)topic] >= clock.Now;

    public void Renew(Topic topic) => endSecondsByTopic[(int)topic] = clock.Now + SubscriptionAddresses.LeaseSeconds;

    public void End(Topic topic) => endSecondsByTopic[(int)topic] = double.NegativeInfinity;

    public void EndAll() => Array.Fill(endSecondsByTopic, double.NegativeInfinity);
}
