namespace LiveScales.Audio.Outputs;

/// <summary>An output is an open sound device, or a stand-in. Disposing it waits for the last callback.</summary>
internal interface IAudioOutput : IDisposable
{
    /// <summary>The user knows the output by this text, such as "Built-in Audio (SDL3, pulseaudio)".</summary>
    string Description { get; }

    int SampleRate { get; }

    int Channels { get; }

    /// <summary>A callback usually has this many frames. Any one callback may ask for more or fewer.</summary>
    int BlockFrames { get; }

    /// <summary>The device has run dry, or missed a deadline, this often since the first callback.</summary>
    long Dropouts { get; }

    /// <summary>The audio thread has allocated this many managed bytes inside callbacks.</summary>
    long AllocatedBytes { get; }

    /// <summary>This is true if the audio thread has real-time priority.</summary>
    bool IsRealTime { get; }

    /// <summary>This is true once the device or its server has gone away; no more callbacks will come.</summary>
    bool IsLost { get; }

    /// <summary>Begins the callbacks. The source's own code should have been precompiled by now.</summary>
    void Start(IAudioSource source);
}
