namespace LiveScales.Midi;

/// <summary>An event of a MIDI file's track is a whole message or a change of tempo.</summary>
/// <param name="Tick">When it happens.</param>
/// <param name="Track">Its track, counted from 1.</param>
/// <param name="Message">The message, or null for a change of tempo.</param>
/// <param name="PortName">The port that the track has named for it, or null.</param>
/// <param name="MicrosecondsPerBeat">The new tempo, if there is no message.</param>
internal readonly record struct TrackEvent(
    long Tick, int Track, byte[]? Message, string? PortName = null, int MicrosecondsPerBeat = 0);
