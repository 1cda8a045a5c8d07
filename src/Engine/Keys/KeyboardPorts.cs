using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Keys;

/// <summary>
/// These are the ports on which MIDI arrives, and the parts that each plays. The keyboards' ports come first, and play
/// by the zones. After them each part has a port of its own, for the messages that are addressed to it.
/// </summary>
[AudioThread]
internal sealed class KeyboardPorts
{
    /// <summary>The notes and MIDI of messages with no part's prefix are played on this port.</summary>
    public const int Messages = 0;

    /// <summary>This many ports play by the zones.</summary>
    public const int ZonedCount = 16;

    public const int Count = ZonedCount + PartSlots.Count;

    private readonly MidiPortState[] ports = new MidiPortState[Count];

    public KeyboardPorts()
    {
        for (var port = 0; port < Count; port++)
            ports[port] = new MidiPortState(TunedSlotOf(port));
    }

    public ZoneMap Zones { get; } = new();

    public MidiPortState this[int port] => ports[port];

    /// <summary>
    /// Gives the port of the messages that are addressed to a part. That of <c>main</c> is the usual one.
    /// </summary>
    public static int PortOf(int slot) => slot == PartSlots.Main ? Messages : ZonedCount + slot;

    /// <summary>Gives the part whose own port this is, or none for a port that plays by the zones.</summary>
    public static PartSet OwnerOf(int port) => port < ZonedCount ? PartSet.None : PartSet.Of(port - ZonedCount);

    /// <summary>Gives the slot of the part whose tuning a port's SysEx changes.</summary>
    public static int TunedSlotOf(int port) => port < ZonedCount ? PartSlots.Main : port - ZonedCount;

    public MidiChannelState ChannelOf(KeyAddress at) => ports[at.Port].Channels[at.Channel];

    public PartSet PartsOnKey(KeyAddress at) => PartsOn(at.Port, at.Channel, UInt128.One << at.Key);

    public PartSet PartsOnChannel(int port, int channel) => PartsOn(port, channel, UInt128.MaxValue);

    private PartSet PartsOn(int port, int channel, UInt128 keyMask) =>
        port < ZonedCount ? Zones.PartsOn(port, channel, ports[port].MasterOf(channel), keyMask) : OwnerOf(port);
}
