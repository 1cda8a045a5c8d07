using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>These options hold for every MIDI port alike.</summary>
[AudioThread]
internal sealed class KeyboardOptions
{
    public BendSettings Bend { get; set; }

    /// <summary>Each channel lies this many periods above the one before.</summary>
    public int ChannelShift { get; set; }
}
