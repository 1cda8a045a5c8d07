using System.Text.RegularExpressions;

namespace LiveScales.Web.Tests;

/// <summary>One server and one browser for all the tests, which therefore take turns.</summary>
[CollectionDefinition(nameof(BrowserFixture))]
public sealed class BrowserFixture : ICollectionFixture<BrowserFixture>, IAsyncLifetime
{
    private static readonly string[] NoNetworkFlags =
    [
        "--disable-gpu", "--disable-quic", "--disable-sync",
        "--disable-background-networking", "--disable-component-update",
    ];

    private IPlaywright? playwright;
    private IBrowser? browser;

    internal LiveServer Server { get; } = new(["--web", "0"]);

    internal Uri Address => AddressOf(Server);

    internal static Uri AddressOf(LiveServer server) =>
        new(Regex.Match(server.Process.Output, @"The page is at (\S+)").Groups[1].Value);

    /// <summary>Waits for the web server, which starts a moment after the rest.</summary>
    internal static Uri Ready(Uri address)
    {
        Wait.Until(() =>
            Record.Exception(() => new System.Net.Sockets.TcpClient(address.Host, address.Port).Dispose()) is null);
        return address;
    }

    internal async Task<IBrowser> Browser()
    {
        playwright ??= await Playwright.CreateAsync();
        var chromium = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium")).First(File.Exists);
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = NoNetworkFlags });
        return browser;
    }

    public Task InitializeAsync()
    {
        SetDefaultExpectTimeout((float)LiveServer.Patience.TotalMilliseconds);
        return Task.CompletedTask;
    }

    public async Task DisposeAsync()
    {
        Server.Dispose();
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }
}
