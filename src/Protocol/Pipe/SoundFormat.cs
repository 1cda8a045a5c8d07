using LiveScales.Engine.Models.Loop;

namespace LiveScales.Protocol.Pipe;

/// <summary>The size, rate, root and loop of a sound that the worker is sending to the host.</summary>
internal readonly record struct SoundFormat(
    int Frames, int Channels, int SampleRate, SamplerSettings Sampler = default);
