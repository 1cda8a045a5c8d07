using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;

namespace LiveScales.Live.News;

/// <summary>Sends the news of the topic <c>parts</c>: which parts there are, and their strips of the mixer.</summary>
internal sealed class MixReporter(PartTable parts, LeaseTable leases, NewsSender sender)
{
    private readonly PartListNews names = new(sender, "/news/parts", (writer, part) => writer.Text(part.Name));

    /// <summary>Each slot has here the name that it was last known by, or null if it was empty.</summary>
    private readonly string?[] sentNames = new string[PartSlots.Count];

    private readonly MixSettings[] sentMixes = new MixSettings[PartSlots.Count];

    /// <summary>Sends the strip of a lease's part or, if the lease has no prefix, the list and every strip.</summary>
    public void SendPresent(Lease lease, PartState part)
    {
        if (!lease.HasPrefix)
            names.Send(lease, parts);

        SendMixes(lease, lease.HasPrefix ? PartSet.Of(part.Slot) : parts.Filled);
    }

    public void SendChanges()
    {
        var renamed = TakeRenamedSlots();
        var changed = TakeRemixedSlots().With(renamed);
        foreach (var lease in leases.All)
        {
            if (lease.Part is not { } part || !lease.Covers(Topic.Parts))
                continue;

            if (!lease.HasPrefix && !renamed.IsEmpty)
                names.Send(lease, parts);

            SendMixes(lease, lease.HasPrefix ? changed.Within(PartSet.Of(part.Slot)) : changed);
        }
    }

    /// <summary>Finds the slots that have gained or lost a part since this was last called.</summary>
    private PartSet TakeRenamedSlots()
    {
        var renamed = PartSet.None;
        foreach (var slot in PartSet.All)
        {
            var name = parts[slot]?.Name;
            if (name != sentNames[slot])
                renamed = renamed.With(slot);

            sentNames[slot] = name;
        }

        return renamed;
    }

    /// <summary>Finds the slots whose strips have changed since this was last called.</summary>
    private PartSet TakeRemixedSlots()
    {
        var remixed = PartSet.None;
        foreach (var part in parts)
        {
            if (part.Settings.Mix != sentMixes[part.Slot])
                remixed = remixed.With(part.Slot);

            sentMixes[part.Slot] = part.Settings.Mix;
        }

        return remixed;
    }

    /// <summary>The arguments are those of <c>/part/NAME/mix</c>, so a client can send them back.</summary>
    private void SendMixes(Lease lease, PartSet slots)
    {
        foreach (var slot in slots)
        {
            if (parts[slot] is not { } part)
                continue;

            var mix = part.Settings.Mix;
            sender.Begin(lease.PartName ?? part.Name, "/news/mix")
                .Text("level").Portable(mix.Level)
                .Text("pan").Portable(mix.Pan)
                .Text("mute").Int(mix.IsMuted ? 1 : 0)
                .Text("solo").Int(mix.IsSoloed ? 1 : 0)
                .Text("reverb").Portable(mix.Reverb)
                .Text("delay").Portable(mix.Delay)
                .Text("out").Int(mix.FirstChannel + 1);
            sender.Send(lease);
        }
    }
}
