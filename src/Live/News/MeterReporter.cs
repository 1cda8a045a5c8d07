using LiveScales.Engine.Parts;
using LiveScales.Live.Playback;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;

namespace LiveScales.Live.News;

/// <summary>Sends the news of the topic <c>meters</c>. Meters that are at rest make none.</summary>
internal sealed class MeterReporter
{
    private readonly PartTable parts;
    private readonly EngineLink engine;
    private readonly LeaseTable leases;
    private readonly NewsSender sender;
    private readonly PartListNews allMeters;
    private readonly double[] sentPeaks = new double[PartSlots.Count];
    private PartSet sentSlots;

    public MeterReporter(PartTable parts, EngineLink engine, LeaseTable leases, NewsSender sender)
    {
        this.parts = parts;
        this.engine = engine;
        this.leases = leases;
        this.sender = sender;
        allMeters = new PartListNews(
            sender, "/news/meters", (writer, part) => writer.Text(part.Name).Float((float)sentPeaks[part.Slot]));
    }

    /// <summary>Sends the meters as they were when <see cref="SendChanges"/> last read them.</summary>
    public void SendLastReading(Lease lease, PartState part)
    {
        if (!lease.HasPrefix)
        {
            allMeters.Send(lease, parts);
        }
        else
        {
            sender.Begin(lease.PartName, "/news/meter").Float((float)sentPeaks[part.Slot]);
            sender.Send(lease);
        }
    }

    public void SendChanges()
    {
        var haveSlotsChanged = sentSlots != parts.Filled;
        sentSlots = parts.Filled;
        var moved = ReadMeters();
        foreach (var lease in leases.All)
        {
            if (lease.Part is not { } part || !lease.Covers(Topic.Meters))
                continue;

            var hasNews = lease.HasPrefix ? moved.Has(part.Slot) : haveSlotsChanged || !moved.IsEmpty;
            if (hasNews)
                SendLastReading(lease, part);
        }
    }

    /// <summary>Reads every meter, and gives the slots of those that have moved.</summary>
    private PartSet ReadMeters()
    {
        var moved = PartSet.None;
        foreach (var slot in parts.Filled)
        {
            var peak = engine.ReadMeter(slot);
            if (peak != sentPeaks[slot])
                moved = moved.With(slot);

            sentPeaks[slot] = peak;
        }

        return moved;
    }
}
