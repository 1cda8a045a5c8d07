using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>A change sets one offset of some channels of a MIDI port.</summary>
/// <param name="Port">The port that sent it.</param>
/// <param name="ChannelMask">The channels on which it holds; bit 0 is channel 1.</param>
/// <param name="Offset">Which offset it sets.</param>
/// <param name="Amount">The new value, in the offset's unit.</param>
/// <param name="PitchClass">The key that <see cref="TuningOffset.PitchClass"/> moves, from 0 for C.</param>
[AudioThread]
internal readonly record struct OffsetChange(
    int Port, int ChannelMask, TuningOffset Offset, double Amount, int PitchClass = 0);
