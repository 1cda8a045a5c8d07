using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LiveScales.Web;

/// <summary>Serves the page's files and its WebSocket, for as long as the process lives.</summary>
internal sealed class PageServer
{
    public const int MostPages = 16;

    /// <summary>A tablet that has left the network is found out, and its notes released, within twice this.</summary>
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(3);

    private readonly RequestGuard doorkeeper;
    private readonly Func<PageListener, IPageConnection> admit;
    private int pages;

    private PageServer(Uri address, Func<PageListener, IPageConnection> admit)
    {
        doorkeeper = new RequestGuard(address);
        this.admit = admit;
    }

    /// <param name="listener">Already bound.</param>
    /// <param name="address">The page's own. Its path is the token, if one is needed.</param>
    /// <param name="admit">Called for each page that connects.</param>
    public static Task Start(Socket listener, Uri address, Func<PageListener, IPageConnection> admit)
    {
        // The empty builder reads no settings from files or the environment, which could open other ports.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, Unmanaged>();
        builder.WebHost.UseKestrelCore().UseSockets(sockets => sockets.CreateBoundListenSocket = _ => listener);
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(listener.LocalEndPoint!);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = 16 * MostPages;
            kestrel.Limits.MaxRequestBodySize = 0;
        });
        var application = builder.Build();
        application.UseWebSockets(new() { KeepAliveInterval = Heartbeat, KeepAliveTimeout = Heartbeat });
        application.Run(new PageServer(address, admit).Answer);
        return application.StartAsync();
    }

    private static Task Refuse(HttpResponse response, int status, string cause)
    {
        response.StatusCode = status;
        response.ContentType = "text/plain";
        return response.WriteAsync(cause + "\n");
    }

    private Task Answer(HttpContext context)
    {
        var request = context.Request;
        var response = context.Response;
        RequestGuard.SetHeaders(response.Headers);
        if (doorkeeper.Refusal(request) is { } cause)
            return Refuse(response, StatusCodes.Status403Forbidden, cause);
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
            return Refuse(response, StatusCodes.Status405MethodNotAllowed, "Only GET is served.");
        var path = doorkeeper.PathOf(request);
        return path == "/socket" && context.WebSockets.IsWebSocketRequest
            ? Converse(context)
            : Assets.Serve(path, response);
    }

    private async Task Converse(HttpContext context)
    {
        try
        {
            if (Interlocked.Increment(ref pages) > MostPages)
            {
                await Refuse(context.Response, StatusCodes.Status503ServiceUnavailable, $"{MostPages} pages are open.");
                return;
            }
            using var socket = await context.WebSockets.AcceptWebSocketAsync();
            await new Conversation(socket).Run(admit, context.RequestAborted);
        }
        finally
        {
            Interlocked.Decrement(ref pages);
        }
    }

    /// <summary>In place of the usual lifetime, which would take over the process's signals.</summary>
    private sealed class Unmanaged : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
