using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Parts;

/// <summary>
/// The map says which parts a keyboard plays. Zones that overlap are layered, and while <c>main</c> has no zone it
/// takes the keys that no other part does. A zone on the master channel of MPE covers that channel's members.
/// </summary>
[AudioThread]
internal sealed class ZoneMap
{
    private readonly KeyZone[] zones = new KeyZone[PartSlots.Count];
    private PartSet partsWithZones;

    /// <summary>Gives a part its zone, or with null takes it away.</summary>
    public void Set(int slot, KeyZone? zone)
    {
        zones[slot] = zone.GetValueOrDefault();
        partsWithZones = zone.HasValue ? partsWithZones.With(slot) : partsWithZones.Without(slot);
    }

    /// <summary>Gives the parts that some keys of a channel play.</summary>
    /// <param name="port">The MIDI port.</param>
    /// <param name="channel">The channel, counted from 0.</param>
    /// <param name="master">The master channel of the MPE zone that it is a member of, if any.</param>
    /// <param name="keyMask">A bit for each of the keys.</param>
    public PartSet PartsOn(int port, int channel, int? master, UInt128 keyMask)
    {
        var parts = PartSet.None;
        var unclaimedKeys = keyMask;
        foreach (var slot in partsWithZones)
        {
            var zone = zones[slot];
            var isOnChannel = zone.HasChannel(channel) || zone.HasChannel(master ?? channel);
            if (!isOnChannel || !zone.HasPort(port) || (zone.KeyMask & keyMask) == 0)
                continue;

            parts = parts.With(slot);
            unclaimedKeys &= ~zone.KeyMask;
        }

        if (unclaimedKeys != 0 && !partsWithZones.Has(PartSlots.Main))
            parts = parts.With(PartSlots.Main);

        return parts;
    }

    /// <summary>Gives the parts that any key of a channel plays, which are those that its controllers reach.</summary>
    public PartSet PartsOn(int port, int channel, int? master) => PartsOn(port, channel, master, UInt128.MaxValue);
}
