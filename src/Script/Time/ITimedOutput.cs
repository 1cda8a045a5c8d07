namespace LiveScales.Script.Time;

/// <summary>A timed output takes time-stamped OSC messages, and tells the time by which they are stamped.</summary>
internal interface ITimedOutput
{
    /// <summary>The present is given in seconds, on the clock that messages are stamped by.</summary>
    double Now { get; }

    /// <summary>Takes an OSC message for a given time, or for at once if that is null.</summary>
    void Send(double? seconds, ReadOnlySpan<byte> message);

    /// <summary>Takes a <c>/midi</c> message that lifts a key or pedal, unless another client holds it too.</summary>
    void LiftUnlessShared(double seconds, ReadOnlySpan<byte> message);
}
