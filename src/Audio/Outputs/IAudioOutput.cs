namespace LiveScales.Audio.Outputs;

/// <summary>An open sound device, or a stand-in for one. Disposing it returns after the last callback.</summary>
internal interface IAudioOutput : IDisposable
{
    /// <summary>For the user: "JACK", "Built-in Audio (SDL3, pulseaudio)", "null output".</summary>
    string Description { get; }

    int SampleRate { get; }

    int Channels { get; }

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
