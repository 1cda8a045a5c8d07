using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Settings;

/// <summary>These settings say how notes reach another instrument.</summary>
/// <param name="Mode">How pitches are sent.</param>
/// <param name="BendRange">A full bend, in semitones.</param>
/// <param name="ChannelMask">The channels that carry notes; bit 0 is channel 1.</param>
/// <param name="Port">The port, counted from 0.</param>
[AudioThread]
internal readonly record struct MidiOutSettings(MidiOutMode Mode, int BendRange, int ChannelMask, int Port = 0)
{
    public const int MostPorts = 16;

    /// <summary>General MIDI keeps channel 10 for drums.</summary>
    private const int DrumChannelMask = 1 << 9;

    public static MidiOutSettings Starting => UsualFor(MidiOutMode.Mpe);

    /// <summary>The mask is empty while the mode is off.</summary>
    public int UsedChannels => Mode == MidiOutMode.Off ? 0 : ChannelMask;

    public static MidiOutSettings UsualFor(MidiOutMode mode) => mode switch
    {
        MidiOutMode.Mpe => new(mode, 48, MaskOf(2, 16)),
        MidiOutMode.Channels => new(mode, 2, MaskOf(1, 16) & ~DrumChannelMask),
        _ => new(mode, 2, MaskOf(1, 1)),
    };

    /// <summary>Makes the mask for a run of channels, which are counted from 1 as musicians count them.</summary>
    public static int MaskOf(int first, int last) => (1 << last) - (1 << (first - 1));

    /// <summary>Says whether a channel, counted from 0, carries notes.</summary>
    public bool Uses(int channel) => (UsedChannels >> channel & 1) != 0;
}
