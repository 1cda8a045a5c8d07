namespace LiveScales.Midi.Routes;

/// <summary>The routes that this operating system has, best first.</summary>
internal sealed class SystemRoutes(params ISystemRoute[] routes) : IDisposable
{
    public SystemRoutes()
        : this(OperatingSystem.IsWindows() ? [new WinMmRoute()]
            : OperatingSystem.IsMacOS() ? [new RtMidiRoute(RtMidiApi.CoreMidi)]
            // The sequencer shares a keyboard with other programs, while a raw device is held by one.
            : [new RtMidiRoute(RtMidiApi.Alsa), new RawRoute()])
    {
    }

    public IReadOnlyList<ISystemRoute> All => routes;

    public void Dispose()
    {
        foreach (var route in routes.OfType<IDisposable>())
            route.Dispose();
    }
}
