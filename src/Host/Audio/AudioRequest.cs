namespace LiveScales.Host.Audio;

internal enum AudioKind
{
    Auto,
    Jack,
    System,
    Null,
}

/// <summary>The output that the user asked for. A JACK server keeps its own rate and block size.</summary>
/// <param name="Device">All or part of a device's name; under JACK, of the client to connect to.</param>
internal sealed record AudioRequest(
    AudioKind Kind = AudioKind.Auto, string? Device = null, int Rate = 48000, int Block = 128);
