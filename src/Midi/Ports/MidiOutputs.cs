using LiveScales.Midi.Routes;

namespace LiveScales.Midi.Ports;

/// <summary>Opens ports to other instruments.</summary>
internal static class MidiOutputs
{
    /// <summary>Opens a port by its name or path.</summary>
    /// <param name="choice">All or part of a port's name, or the path of a device or FIFO.</param>
    /// <exception cref="IOException">The port is absent or cannot be opened.</exception>
    public static IMidiOutput Open(string choice)
    {
        using var system = new SystemRoutes();
        return Open(choice, system.All);
    }

    public static IMidiOutput Open(string choice, IReadOnlyList<ISystemRoute> routes)
    {
        if (DeviceFile.IsPath(choice) && File.Exists(choice))
            return new RawOutput(choice);

        foreach (var route in routes)
        {
            if (MidiPort.Named(route.Destinations(), choice) is [var port, ..])
                return route.OpenOutput(port);
        }

        var present = routes.SelectMany(route => route.Destinations()).Select(port => port.Name);
        throw DeviceNames.NotFoundError("MIDI output", choice, present);
    }
}
