namespace LiveScales.Midi.Routes;

/// <summary>A route is one way of reaching keyboards, such as JACK or raw devices.</summary>
internal interface IMidiRoute
{
    /// <summary>
    /// Gives a number that changes when the sources do. It is asked several times a second, and so makes no garbage.
    /// </summary>
    int Fingerprint();

    /// <summary>Lists the ports that can send to this program, without its own.</summary>
    List<MidiPort> Sources();

    /// <exception cref="IOException">The port is busy, forbidden or gone.</exception>
    IMidiConnection OpenInput(MidiPort port, InputFeed feed);
}
