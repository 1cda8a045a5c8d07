namespace LiveScales.Audio.Outputs;

/// <summary>
/// An output is an open sound device, or a stand-in. Disposing it waits for the last callback. Opening, starting and
/// disposing can each take for ever if the device is frozen.
/// </summary>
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

    /// <summary>The device has begun this many callbacks, with or without a source.</summary>
    long Callbacks { get; }

    /// <summary>This is true while a callback is running.</summary>
    bool IsInCallback { get; }

    /// <summary>Begins the callbacks, which play silence while there is no source.</summary>
    void Start(IAudioSource? source = null);

    /// <summary>Plays a source from the next callback. Its code should have been precompiled by now.</summary>
    void Attach(IAudioSource source);

    /// <summary>
    /// Takes the source away, and waits for a callback that is using it. It asks nothing of the device, so a frozen
    /// one cannot hold it up; if that wakes, it plays silence.
    /// </summary>
    void Detach();

    /// <summary>
    /// Returns once the sound server answers or has gone, which may be never. It returns at once if the server cannot
    /// be asked.
    /// </summary>
    void WaitForServer();
}
