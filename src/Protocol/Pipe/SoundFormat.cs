namespace LiveScales.Protocol.Pipe;

/// <summary>The size and rate of a sound that the worker is sending to the host.</summary>
internal readonly record struct SoundFormat(int Frames, int Channels, int SampleRate);
