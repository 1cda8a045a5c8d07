using LiveScales.Engine.Blocks;

namespace LiveScales.Audio.Outputs;

/// <summary>A request names the output that the user wants. A JACK server keeps its own rate and block size.</summary>
/// <param name="Device">All or part of a device's name; under JACK, of the client to connect to.</param>
internal sealed record AudioRequest(
    AudioKind Kind = AudioKind.Auto,
    string? Device = null,
    int SampleRate = 48000,
    int BlockFrames = 128,
    int Channels = AudioBuffer.Stereo);
