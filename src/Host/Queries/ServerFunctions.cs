using LiveScales.Host.Serving;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Queries;

internal static class ServerFunctions
{
    /// <summary>In a worker, the port of its own host.</summary>
    public static int? OwnPort { get; set; }

    [Function("server/stats", "A running server's counts: voices, frames, dropouts, load, allocation, late bundles and more.")]
    public static object? Stats(
        [Parameter("The port of the server on this machine; a server always tells of itself.", Min = 1, Max = ushort.MaxValue)]
        int port = ServerOptions.DefaultPort)
    {
        using var client = new OscClient(OwnPort ?? port);
        return Json.Parse((string)client.Ask("server/stats")[0]!);
    }
}
