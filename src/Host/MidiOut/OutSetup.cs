using LiveScales.Engine.Commands;

namespace LiveScales.Host.MidiOut;

/// <summary>How another instrument is told a pitch.</summary>
internal enum OutMode
{
    Off,
    Mpe,
    Channels,
    Mts,
}

/// <summary>What <c>/midi/out</c> has chosen.</summary>
/// <param name="Mode">How pitches are sent.</param>
/// <param name="BendRange">In semitones.</param>
/// <param name="ChannelMask">The channels that carry notes; bit 0 is channel 1.</param>
internal readonly record struct OutSetup(OutMode Mode, int BendRange, int ChannelMask)
{
    /// <summary>General MIDI keeps channel 10 for drums.</summary>
    private const int DrumChannelMask = 1 << 9;

    public static OutSetup UsualFor(OutMode mode) => mode switch
    {
        OutMode.Mpe => new(mode, 48, MaskOf(2, 16)),
        OutMode.Channels => new(mode, 2, MaskOf(1, 16) & ~DrumChannelMask),
        _ => new(mode, 2, MaskOf(1, 1)),
    };

    /// <summary>Of channels as musicians count them, from 1.</summary>
    public static int MaskOf(int first, int last) => (1 << last) - (1 << (first - 1));

    public static OutSetup From(in Command command) =>
        new((OutMode)command.Target, (int)command.Value, command.Index);

    public bool Uses(int channel) => Mode != OutMode.Off && (ChannelMask >> channel & 1) != 0;

    public Command ToCommand() =>
        new(CommandKind.SetMidiOut) { Target = (int)Mode, Value = BendRange, Index = ChannelMask };
}
