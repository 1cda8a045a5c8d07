using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>
/// The setter gives each port the widest MPE zone that any part on it asks for. A port is left alone until that
/// changes or is asked for again, so that what a controller has announced outlasts a change of zones or of song.
/// </summary>
[AudioThread]
internal sealed class MpeZoneSetter(PartRack parts, ChannelControls controls)
{
    /// <summary>Each port that plays by the zones has here the member channels that it was last given.</summary>
    private readonly int[] membersByPort = new int[KeyboardPorts.ZonedCount];

    private PartSet newlySetParts;

    /// <summary>Takes note that a part has been given its number of member channels.</summary>
    public void NoteSetting(int slot) => newlySetParts = newlySetParts.With(slot);

    /// <summary>Brings the ports into line with the parts as they now stand.</summary>
    public void Apply()
    {
        for (var port = 0; port < KeyboardPorts.ZonedCount; port++)
            ApplyTo(port);

        foreach (var slot in newlySetParts.Within(parts.Filled).Without(PartSlots.Main))
        {
            var members = parts[slot]!.Settings.MpeChannels;
            controls.SetMpeZone(KeyboardPorts.PortOf(slot), MidiPortState.LowerMaster, members);
        }

        newlySetParts = PartSet.None;
    }

    private static bool IsOnPort(PlayingPart part, int port) =>
        part.Settings.Zone is { } zone ? zone.HasPort(port) : part.Slot == PartSlots.Main;

    private void ApplyTo(int port)
    {
        var members = 0;
        var isNewlySet = false;
        foreach (var slot in parts.Filled)
        {
            var part = parts[slot]!;
            if (!IsOnPort(part, port))
                continue;

            members = Math.Max(members, part.Settings.MpeChannels);
            isNewlySet |= newlySetParts.Has(slot);
        }

        if (isNewlySet || members != membersByPort[port])
            controls.SetMpeZone(port, MidiPortState.LowerMaster, members);

        membersByPort[port] = members;
    }
}
