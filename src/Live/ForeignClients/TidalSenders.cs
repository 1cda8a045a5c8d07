using LiveScales.Osc;

namespace LiveScales.Live.ForeignClients;

/// <summary>
/// Remembers which senders are Tidal, and how each numbers its buses. The events of <c>once</c> and of transitions do
/// not show it themselves.
/// </summary>
internal sealed class TidalSenders
{
    /// <summary>The handshake offers Tidal the last buses, since sclang takes its own from the first.</summary>
    public const int FirstOfferedBus = ControlBuses.Count - OfferedBuses;

    private const int OfferedBuses = 512;

    private readonly Entry?[] entries = new Entry?[32];
    private int next;

    public bool Has(in OscPeer sender) => IndexOf(sender) >= 0;

    /// <summary>Adds a sender, unless it is known. A full table forgets the one that was added first.</summary>
    public void Add(in OscPeer sender)
    {
        if (Has(sender))
            return;
        entries[next] = new Entry(PatternSource.Of(sender), UsesOfferedBuses: false);
        next = (next + 1) % entries.Length;
    }

    /// <summary>Records that a Tidal has been offered a bus, or has named one in an event.</summary>
    public void RecordBus(in OscPeer sender, int bus)
    {
        Add(sender);
        entries[IndexOf(sender)] = new Entry(PatternSource.Of(sender), UsesOfferedBuses: bus >= FirstOfferedBus);
    }

    /// <summary>
    /// Gives the bus that a sender means to set. After the handshake, Tidal 1.7 names an offered bus in an event, but
    /// sets it by its place among them.
    /// </summary>
    public int BusMeant(in OscPeer sender, int bus)
    {
        var index = IndexOf(sender);
        var isPlace = bus < FirstOfferedBus && index >= 0 && entries[index] is { UsesOfferedBuses: true };
        return isPlace ? FirstOfferedBus + bus % OfferedBuses : bus;
    }

    private int IndexOf(in OscPeer sender)
    {
        var source = PatternSource.Of(sender);
        for (var index = 0; index < entries.Length; index++)
        {
            if (entries[index]?.Source == source)
                return index;
        }
        return -1;
    }

    private readonly record struct Entry(OscPeer Source, bool UsesOfferedBuses);
}
