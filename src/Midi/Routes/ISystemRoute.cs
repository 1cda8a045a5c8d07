namespace LiveScales.Midi.Routes;

/// <summary>A system route is one that the operating system offers. It reaches other instruments too.</summary>
internal interface ISystemRoute : IMidiRoute
{
    string Name { get; }

    /// <summary>Gets what stops this route from working and how to mend that, or null.</summary>
    string? Missing { get; }

    List<MidiPort> Destinations();

    /// <summary>Opens a port that stays usable after the route has been disposed.</summary>
    IMidiOutput OpenOutput(MidiPort port);
}
