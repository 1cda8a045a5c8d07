using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>An address says which key of which keyboard a note is on.</summary>
[AudioThread]
internal readonly record struct KeyAddress(int Port, int Channel, int Key)
{
    public bool IsSameChannelAs(KeyAddress other) => Port == other.Port && Channel == other.Channel;

    public bool IsSameKeyAs(KeyAddress other) => IsSameChannelAs(other) && Key == other.Key;
}
