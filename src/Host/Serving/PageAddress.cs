using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace LiveScales.Host.Serving;

/// <summary>Where the page is served. The host chooses it once, so that it is the same for every worker.</summary>
/// <param name="Address">Where the workers serve it, or null if there is no page.</param>
/// <param name="Announcement">What to tell the performer, if anything.</param>
internal sealed record PageAddress(Uri? Address, string? Announcement)
{
    public const int DefaultPort = 57131;

    /// <summary>Tries the port, and adds a token if other machines can reach it.</summary>
    /// <param name="bind">The address to listen on.</param>
    /// <param name="wantedPort">The port, of which 0 takes any that is free; or null for no page.</param>
    /// <param name="resumes">Keep the token of the last server on this port.</param>
    public static PageAddress Choose(IPAddress bind, int? wantedPort, bool resumes)
    {
        if (wantedPort is not { } port)
            return new(null, null);
        try
        {
            using var trial = new TcpListener(bind, port);
            trial.Start();
            port = ((IPEndPoint)trial.LocalEndpoint).Port;
        }
        catch (SocketException error)
        {
            var cause = error.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? "is in use"
                : $"cannot be opened ({error.Message})";
            return new(null, $"There is no page, because TCP port {port} {cause}. Choose another with --web.");
        }
        var path = IPAddress.IsLoopback(bind) ? "/" : $"/{PageToken.Take(PageToken.PathFor(port), resumes)}/";
        return new(
            new Uri($"http://{new IPEndPoint(bind, port)}{path}"),
            $"The page is at http://{new IPEndPoint(Reachable(bind), port)}{path}");
    }

    /// <summary>A tablet cannot open 0.0.0.0, so it is given this machine's address on the network.</summary>
    private static IPAddress Reachable(IPAddress bind)
    {
        if (!bind.Equals(IPAddress.Any) && !bind.Equals(IPAddress.IPv6Any))
            return bind;
        return NetworkInterface.GetAllNetworkInterfaces()
            .Where(card => card.OperationalStatus == OperationalStatus.Up)
            .SelectMany(card => card.GetIPProperties().UnicastAddresses)
            .Select(unicast => unicast.Address)
            .Where(own => own.AddressFamily == AddressFamily.InterNetwork)
            .FirstOrDefault(own => !IPAddress.IsLoopback(own), IPAddress.Loopback);
    }
}
