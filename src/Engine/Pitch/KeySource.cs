using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>A source is the MIDI channel that a note's key is on, as far as that bears on its pitch.</summary>
/// <param name="Channel">The channel, counted from 0.</param>
/// <param name="Tuning">How the port has tuned that channel, or null for a note that is on no keyboard.</param>
/// <param name="TakesKeyPitches">False for a part with a tuning of its own, which takes only the offsets.</param>
[AudioThread]
internal readonly record struct KeySource(int Channel, ChannelTuning? Tuning, bool TakesKeyPitches);
