using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Midi;

namespace LiveScales.Audio.Outputs;

/// <summary>
/// A callback block is all that an output hands to its source for one stretch of sound, as <c>clap_process</c> is in
/// CLAP. A member can be added, such as input channels, without a change to any source.
/// </summary>
[AudioThread]
internal readonly ref struct CallbackBlock
{
    /// <summary>The source overwrites these channels.</summary>
    public required AudioBlock Output { get; init; }

    /// <summary>The block was asked for at this time, in seconds of the clock that <c>Stopwatch</c> reads.</summary>
    public required double StartSeconds { get; init; }

    /// <summary>MIDI sent to this port leaves with the block. It is null if the output has no MIDI port.</summary>
    public ITimedMidiOut? MidiOut { get; init; }
}
