using LiveScales.Engine;
using LiveScales.Engine.Threading;

namespace LiveScales.Host.Audio;

/// <summary>An open sound device, or a stand-in for one. Disposing it returns after the last callback.</summary>
internal interface IAudioOutput : IDisposable
{
    /// <summary>For the user: "JACK", "Built-in Audio (SDL3, pulseaudio)", "null output".</summary>
    string Description { get; }

    int SampleRate { get; }

    /// <summary>The usual number of frames in a callback. Any one callback may ask for more or fewer.</summary>
    int BlockFrames { get; }

    /// <summary>Times since the first callback that the device ran dry or a deadline was missed.</summary>
    long Dropouts { get; }

    /// <summary>Managed bytes allocated by the audio thread inside callbacks, from the first one on.</summary>
    long AllocatedBytes { get; }

    /// <summary>Whether the audio thread has real-time priority.</summary>
    bool IsRealTime { get; }

    /// <summary>True once the device or its server has gone away; no more callbacks will come.</summary>
    bool IsLost { get; }

    void Start(IAudioSource source);
}

/// <summary>What an output plays.</summary>
internal interface IAudioSource
{
    /// <summary>Bytes from the output's own MIDI port, due so many frames into the next <see cref="Render"/>.</summary>
    [AudioThread]
    void ReceiveMidi(int frameOffset, ReadOnlySpan<byte> bytes);

    /// <summary>Overwrites both channels. <paramref name="midi"/> is null if the output has no MIDI port.</summary>
    [AudioThread]
    void Render(Span<float> left, Span<float> right, ITimedMidiOut? midi);
}

/// <summary>A MIDI port whose messages leave with the block being rendered.</summary>
internal interface ITimedMidiOut
{
    /// <summary>
    /// One whole message, at an offset no earlier than the last. False if the block has no more room.
    /// </summary>
    [AudioThread]
    bool TrySend(int frameOffset, ReadOnlySpan<byte> message);
}
