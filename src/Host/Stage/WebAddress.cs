using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace LiveScales.Host.Stage;

/// <summary>The page's address. The host settles it once, so that it is the same for every worker.</summary>
internal static class WebAddress
{
    public const int DefaultPort = 57131;

    /// <summary>How workers learn it. Other users can read a command line, and the address may hold a token.</summary>
    private const string Variable = "LIVESCALES_WORKER_PAGE";

    /// <summary>In a worker: where to serve the page, if anywhere.</summary>
    public static Uri? Inherited => Environment.GetEnvironmentVariable(Variable) is { } text ? new Uri(text) : null;

    /// <summary>Call it before the first worker starts.</summary>
    /// <param name="port">0 for any free one, or null for no page.</param>
    /// <param name="resumes">Keep the token of the last server on this port.</param>
    /// <returns>What to tell the performer, if anything.</returns>
    public static string? Settle(IPAddress bind, int? port, bool resumes)
    {
        Environment.SetEnvironmentVariable(Variable, null);
        if (port is null)
            return null;
        try
        {
            using var trial = new TcpListener(bind, port.Value);
            trial.Start();
            port = ((IPEndPoint)trial.LocalEndpoint).Port;
        }
        catch (SocketException error)
        {
            var cause = error.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? "is in use"
                : $"cannot be opened ({error.Message})";
            return $"There is no page, because TCP port {port} {cause}. Choose another with --web.";
        }
        var path = IPAddress.IsLoopback(bind) ? "/" : $"/{PageToken.Take(PageToken.PathFor(port.Value), resumes)}/";
        Environment.SetEnvironmentVariable(Variable, $"http://{new IPEndPoint(bind, port.Value)}{path}");
        return $"The page is at http://{new IPEndPoint(Reachable(bind), port.Value)}{path}";
    }

    /// <summary>A tablet cannot open 0.0.0.0, so it is given this machine's address on the network.</summary>
    private static IPAddress Reachable(IPAddress bind) => !bind.Equals(IPAddress.Any) && !bind.Equals(IPAddress.IPv6Any)
        ? bind
        : NetworkInterface.GetAllNetworkInterfaces()
            .Where(card => card.OperationalStatus == OperationalStatus.Up)
            .SelectMany(card => card.GetIPProperties().UnicastAddresses)
            .Select(unicast => unicast.Address)
            .Where(own => own.AddressFamily == AddressFamily.InterNetwork)
            .FirstOrDefault(own => !IPAddress.IsLoopback(own), IPAddress.Loopback);
}
