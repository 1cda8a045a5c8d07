namespace LiveScales.Midi.Routes;

/// <summary>Holds the routes that this operating system has, best first.</summary>
internal sealed class SystemRoutes(params ISystemRoute[] routes) : IDisposable
{
    public SystemRoutes()
        : this(ForThisSystem())
    {
    }

    public IReadOnlyList<ISystemRoute> All => routes;

    public void Dispose()
    {
        foreach (var route in routes.OfType<IDisposable>())
            route.Dispose();
    }

    private static ISystemRoute[] ForThisSystem()
    {
        if (OperatingSystem.IsWindows())
            return [new WinMmRoute()];
        if (OperatingSystem.IsMacOS())
            return [new RtMidiRoute(RtMidiApi.CoreMidi)];
        // The sequencer shares a keyboard with other programs, while a raw device is held by one.
        return [new RtMidiRoute(RtMidiApi.Alsa), new RawRoute()];
    }
}
