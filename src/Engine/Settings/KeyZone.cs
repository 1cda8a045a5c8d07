using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Settings;

/// <summary>A zone is the keys that play a part.</summary>
/// <param name="PortMask">The MIDI ports; bit 0 is port 0.</param>
/// <param name="Channel">The channel, counted from 1, or <see cref="EveryChannel"/>.</param>
/// <param name="Low">The lowest key.</param>
/// <param name="High">The highest key.</param>
[AudioThread]
internal readonly record struct KeyZone(int PortMask, int Channel, int Low, int High)
{
    public const int EveryChannel = 0;
    public const int EveryPort = -1;
    public const int HighestKey = 127;

    public static KeyZone Whole => new(EveryPort, EveryChannel, Low: 0, HighestKey);

    /// <summary>The mask has a bit for each key from the lowest to the highest.</summary>
    public UInt128 KeyMask => (UInt128.MaxValue >> (HighestKey - High)) & (UInt128.MaxValue << Low);

    public bool HasPort(int port) => (PortMask >> port & 1) != 0;

    /// <summary>Says whether the zone is on a channel, which is counted from 0 here.</summary>
    public bool HasChannel(int channel) => Channel == EveryChannel || Channel == channel + 1;
}
