using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Pipe;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Spectra;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Queries;

/// <summary>The functions that tell of a running server: the caller's own, or else one on this machine.</summary>
internal static class ServerFunctions
{
    [Function("server/stats",
        "A running server's counts: voices, frames, dropouts, load, allocation, late bundles and more.")]
    public static object? Stats(CallContext context, [Port] int port = OscClient.DefaultPort) =>
        Ask(context, "server/stats", port);

    [Function("server/state",
        "A running server's tuning, scale, settings and parts, as `/state/save` writes them, less the songs.")]
    public static object? State(CallContext context, [Port] int port = OscClient.DefaultPort) =>
        context.Caller is OwnServer { Mirror: { } mirror }
            ? SavedState.Of(mirror.Current)
            : Ask(context, "server/state", port);

    [Function("server/parts",
        "A running server's parts: name, mix, keys, orbits, what each follows `main` in, and its tuning's name.")]
    public static object? Parts(CallContext context, [Port] int port = OscClient.DefaultPort) =>
        context.Caller is OwnServer { Mirror: { } mirror }
            ? PartDescription.AllOf(mirror.Current.State.Parts)
            : Ask(context, "server/parts", port);

    [Function("server/meters",
        "The recent peak of each of a running server's parts, by name: linear, and after the part's fader.")]
    public static object? Meters(CallContext context, [Port] int port = OscClient.DefaultPort) =>
        Ask(context, "server/meters", port);

    [Function("server/songs", "A running server's songs, its set list, and the song that is playing or coming.")]
    public static object? Songs(CallContext context, [Port] int port = OscClient.DefaultPort) =>
        context.Caller is OwnServer { Mirror: { } mirror }
            ? SongsDescription.Of(mirror.Current.State)
            : Ask(context, "server/songs", port);

    [Function("server/spectrum",
        "The spectrum of what a running server is playing: bin_hz, peak_hz, and db for each bin.")]
    public static object? LiveSpectrum(
        CallContext context,
        [Parameter(SpectrumPicture.ChannelMeaning)] StereoSide channel = StereoSide.Both,
        [Parameter(SpectrumPicture.SizeMeaning)] int size = Spectrum.UsualSize,
        [Port] int port = OscClient.DefaultPort)
    {
        Spectrum.RequireSize(size);
        if (context.Caller is OwnServer { Snapshots: { } snapshots })
            return snapshots.GetSpectrum(channel, size, context.Cancellation).GetAwaiter().GetResult();
        return Ask(context, "server/spectrum", port, "channel", $"{channel}", "size", size);
    }

    private static object? Ask(CallContext context, string function, int port, params object?[] arguments)
    {
        using var client = new OscClient((context.Caller as OwnServer)?.Port ?? port);
        return Json.Parse((string)client.Ask(function, arguments)[0]!);
    }

    private sealed class PortAttribute : ParameterAttribute
    {
        public PortAttribute() : base("The port of the server on this machine; a server always tells of itself.")
        {
            Min = 1;
            Max = ushort.MaxValue;
        }
    }
}
