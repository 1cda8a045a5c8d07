namespace LiveScales.Midi;

/// <summary>Holds one whole message of a song, and when it is played.</summary>
internal readonly record struct TimedMidi(double Seconds, byte[] Bytes);
