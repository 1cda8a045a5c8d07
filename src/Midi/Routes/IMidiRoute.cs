namespace LiveScales.Midi.Routes;

/// <summary>One way of reaching keyboards.</summary>
internal interface IMidiRoute
{
    /// <summary>Changes when the sources do. It is asked several times a second, and so makes no garbage.</summary>
    int Fingerprint();

    /// <summary>The ports that can be heard, without this program's own.</summary>
    List<MidiPort> Sources();

    /// <exception cref="IOException">The port is busy, forbidden or gone.</exception>
    IMidiConnection OpenInput(MidiPort port, InputFeed feed);
}

/// <summary>A route that the operating system offers. It reaches other instruments too.</summary>
internal interface ISystemRoute : IMidiRoute
{
    string Name { get; }

    /// <summary>What stops this route from working and how to get it, or null.</summary>
    string? Missing { get; }

    List<MidiPort> Destinations();

    /// <summary>Opens a port that stays usable after the route has been disposed.</summary>
    IMidiOutput OpenOutput(MidiPort port);
}

/// <summary>An open input. Disposing it returns after its last message.</summary>
internal interface IMidiConnection : IDisposable
{
    /// <summary>Whether it must be opened again even if its port is still listed. Makes no garbage.</summary>
    bool IsBroken { get; }
}
