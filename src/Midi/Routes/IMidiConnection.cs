namespace LiveScales.Midi.Routes;

/// <summary>A connection is an open input. Disposing it returns after its last message.</summary>
internal interface IMidiConnection : IDisposable
{
    /// <summary>
    /// Tells whether the input must be opened again even if its port is still listed. It makes no garbage.
    /// </summary>
    bool IsBroken { get; }
}
