namespace LiveScales.Midi.Routes;

/// <summary>Works out which ports the user's <c>--midi</c> means at the moment.</summary>
internal sealed class InputSelector(string choice, Func<IMidiRoute?>? jack, IReadOnlyList<IMidiRoute> system)
{
    private readonly PathRoute? path =
        choice is not ("auto" or "none") && DeviceFile.IsPath(choice) ? new(choice) : null;

    public bool IsAuto => choice == "auto";

    /// <summary>
    /// Gives a number that changes when <see cref="Find"/> may have something new. It makes no garbage.
    /// </summary>
    public int Fingerprint()
    {
        if (choice == "none")
            return 0;
        if (path is not null)
            return path.Fingerprint();

        var server = jack?.Invoke();
        var hash = HashCode.Combine(server, server?.Fingerprint());
        for (var index = 0; index < system.Count; index++)
            hash = HashCode.Combine(hash, system[index].Fingerprint());
        return hash;
    }

    /// <summary>
    /// Finds the chosen ports on the first route that has any. One keyboard shows on several routes under unrelated
    /// names, so taking from two would play each of its notes twice.
    /// </summary>
    /// <param name="required">Whether it is an error for a named port to be absent.</param>
    public List<(IMidiRoute Route, MidiPort Port)> Find(bool required)
    {
        if (choice == "none")
            return [];

        IReadOnlyList<IMidiRoute> routes = jack?.Invoke() is { } server ? [server, .. system] : system;
        foreach (var route in path is null ? routes : [path])
        {
            var sources = route.Sources();
            var chosen = IsAuto ? sources.FindAll(port => port.IsKeyboard) : MidiPort.Named(sources, choice);
            if (chosen.Count > 0)
                return chosen.ConvertAll(port => (route, port));
        }

        if (!required || IsAuto)
            return [];
        var present = routes.SelectMany(route => route.Sources()).Select(port => port.Name);
        throw DeviceNames.NotFoundError("MIDI input", choice, present);
    }
}
