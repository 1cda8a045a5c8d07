using LiveScales.Host.Serving;
using LiveScales.Host.Workers;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Queries;

internal static class ServerFunctions
{
    /// <summary>In a worker, the port of its own host.</summary>
    public static int? OwnPort { get; set; }

    [Function("server/stats",
        "A running server's counts: voices, frames, dropouts, load, allocation, late bundles and more.")]
    public static object? Stats([Port] int port = ServerOptions.DefaultPort) => Ask("server/stats", port);

    [Function("server/state",
        "A running server's tuning, scale, settings and controller maps, as `/state/save` writes them.")]
    public static object? State(CallContext context, [Port] int port = ServerOptions.DefaultPort) =>
        context.Caller is Worker worker ? worker.SavedState : Ask("server/state", port);

    public static object? Ask(string function, int port, params object?[] arguments)
    {
        using var client = new OscClient(OwnPort ?? port);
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
