using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.News;

/// <summary>Keeps every subscriber's leases, in memory that is fixed.</summary>
internal sealed class LeaseTable(IClock clock)
{
    public const int MostSubscribers = 64;

    /// <summary>One turn of a knob can retune every part, and each of these is then sent its own lists.</summary>
    public const int MostPartLeases = 256;

    private const int Capacity = MostSubscribers + MostPartLeases;

    private readonly Lease[] leases = [.. Enumerable.Range(0, Capacity).Select(_ => new Lease(clock))];
    private readonly HashSet<OscPeer> subscribers = new(Capacity);
    private int count;

    /// <summary>The leases, some of which may have lapsed since <see cref="RemoveLapsed"/> was called.</summary>
    public ReadOnlySpan<Lease> All => leases.AsSpan(0, count);

    /// <summary>Finds the lease of a request's sender, or adds one.</summary>
    /// <param name="request">Fails if there is no room.</param>
    /// <param name="partName">The name in the prefix, or null if there is none.</param>
    /// <returns>The lease, or null if the request has failed.</returns>
    public Lease? FindOrAdd(Request request, string? partName)
    {
        RemoveLapsed();
        foreach (var lease in All)
        {
            if (lease.Subscriber == request.Origin.Sender && lease.IsFor(partName))
                return lease;
        }

        if (!HasRoomFor(request, hasPrefix: partName is not null))
            return null;

        var added = leases[count];
        count++;
        added.Begin(request.Origin.Sender, partName);
        return added;
    }

    public void RemoveLapsed()
    {
        var kept = 0;
        for (var index = 0; index < count; index++)
        {
            if (leases[index].HasLapsed)
                continue;

            (leases[kept], leases[index]) = (leases[index], leases[kept]);
            kept++;
        }

        count = kept;
    }

    private bool HasRoomFor(Request request, bool hasPrefix)
    {
        var partLeases = 0;
        subscribers.Clear();
        subscribers.Add(request.Origin.Sender);
        foreach (var lease in All)
        {
            subscribers.Add(lease.Subscriber);
            if (lease.HasPrefix)
                partLeases++;
        }

        if (subscribers.Count > MostSubscribers)
            return request.Fail($"there are already {MostSubscribers} subscribers");

        if (hasPrefix && partLeases == MostPartLeases)
            return request.Fail($"there are already {MostPartLeases} subscriptions to parts");

        return true;
    }
}
