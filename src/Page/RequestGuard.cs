using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace LiveScales.Web;

/// <summary>Keeps out other web sites, and beyond loopback anyone who was not given the address.</summary>
/// <param name="address">The page's address. Its path is the token, if it has one.</param>
internal sealed class RequestGuard(Uri address)
{
    private const string ContentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
        + "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private readonly string prefix = address.AbsolutePath;

    public static void SetHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }

    /// <returns>Why the request is refused, or null if it may come in.</returns>
    public string? Refusal(HttpRequest request)
    {
        if (!IsOwnName(request.Host.Host))
            return "This server does not go by that name.";
        if (request.Headers.Origin is { Count: > 0 } origin && origin != $"http://{request.Host}")
            return "Other sites may not use this server.";
        return HasToken(request.Path.Value ?? "") ? null : "Open the whole address that `livescales serve` printed.";
    }

    /// <summary>Gives the path of a request that was let in, without its token.</summary>
    public string PathOf(HttpRequest request) => request.Path.Value![(prefix.Length - 1)..];

    private bool HasToken(string path) => CryptographicOperations.FixedTimeEquals(
        Encoding.UTF8.GetBytes(path[..Math.Min(path.Length, prefix.Length)]), Encoding.UTF8.GetBytes(prefix));

    /// <summary>
    /// Tells whether a host name is this machine's. Any other could be a foreign site's, whose DNS has been pointed at
    /// this machine.
    /// </summary>
    private bool IsOwnName(string name)
    {
        if (IPAddress.TryParse(name, out var literal))
            return IPAddress.IsLoopback(literal) || !address.IsLoopback;
        string[] names = address.IsLoopback
            ? ["localhost"]
            : ["localhost", Environment.MachineName, Environment.MachineName + ".local"];
        return names.Contains(name, StringComparer.OrdinalIgnoreCase);
    }
}
