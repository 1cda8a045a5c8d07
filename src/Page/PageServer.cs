using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LiveScales.Web;

/// <summary>Serves the page's files, its WebSocket and the takes, for as long as the process lives.</summary>
internal sealed class PageServer
{
    public const int MaxPages = 16;

    /// <summary>A tablet that has left the network is found out, and its notes released, within twice this.</summary>
    private static readonly TimeSpan PingInterval = TimeSpan.FromSeconds(3);

    private readonly RequestGuard guard;
    private readonly Func<PageListener, IPageConnection> connect;
    private readonly TakeDownloads takes;
    private int pages;

    private PageServer(Uri address, Func<PageListener, IPageConnection> connect, TakeFileFinder findTakeFile)
    {
        guard = new RequestGuard(address);
        this.connect = connect;
        takes = new TakeDownloads(findTakeFile);
    }

    /// <summary>Starts the web server.</summary>
    /// <param name="listener">A socket that is already bound.</param>
    /// <param name="address">The page's address. Its path is the token, if one is needed.</param>
    /// <param name="connect">Called for each page that connects.</param>
    /// <param name="findTakeFile">Called for each download.</param>
    public static Task Start(
        Socket listener, Uri address, Func<PageListener, IPageConnection> connect, TakeFileFinder findTakeFile)
    {
        // The empty builder reads no settings from files or the environment, which could open other ports.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, NoSignalsLifetime>();
        builder.WebHost.UseKestrelCore().UseSockets(sockets => sockets.CreateBoundListenSocket = _ => listener);
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(listener.LocalEndPoint!);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = 16 * MaxPages;
            kestrel.Limits.MaxRequestBodySize = 0;
        });
        var application = builder.Build();
        application.UseWebSockets(new() { KeepAliveInterval = PingInterval, KeepAliveTimeout = PingInterval });
        application.Run(new PageServer(address, connect, findTakeFile).HandleRequest);
        return application.StartAsync();
    }

    private static Task Refuse(HttpResponse response, int status, string cause)
    {
        response.StatusCode = status;
        response.ContentType = "text/plain";
        return response.WriteAsync(cause + "\n");
    }

    private Task HandleRequest(HttpContext context)
    {
        var request = context.Request;
        var response = context.Response;
        RequestGuard.SetHeaders(response.Headers);
        if (guard.Refusal(request) is { } cause)
            return Refuse(response, StatusCodes.Status403Forbidden, cause);
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
            return Refuse(response, StatusCodes.Status405MethodNotAllowed, "Only GET is served.");
        var path = guard.PathOf(request);
        if (path.StartsWith(TakeDownloads.Prefix, StringComparison.Ordinal))
            return takes.Serve(path, context);
        return path == "/socket" && context.WebSockets.IsWebSocketRequest
            ? ServeWebSocket(context)
            : PageAssets.Serve(path, response);
    }

    private async Task ServeWebSocket(HttpContext context)
    {
        var open = Interlocked.Increment(ref pages);
        try
        {
            if (open > MaxPages)
            {
                await Refuse(context.Response, StatusCodes.Status503ServiceUnavailable, $"{MaxPages} pages are open.");
                return;
            }
            using var socket = await context.WebSockets.AcceptWebSocketAsync();
            await new PageWebSocket(socket).Run(connect, context.RequestAborted);
        }
        finally
        {
            Interlocked.Decrement(ref pages);
        }
    }

    /// <summary>Replaces the usual host lifetime, which would take over the process's signals.</summary>
    private sealed class NoSignalsLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
