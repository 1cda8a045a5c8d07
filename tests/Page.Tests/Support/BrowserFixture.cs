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

    /// <summary>The headless shell is Chromium without its windows, and opens a page in a third of the time.</summary>
    private static readonly string[] Programs = ["chromium-headless-shell", "chromium"];

    private IPlaywright? playwright;
    private IBrowser? browser;

    public BrowserFixture() => Server = new LiveServer(ServerFolder.Folder, ["--web", "0"]);

    internal LiveServer Server { get; }

    internal Uri Address => AddressOf(Server);

    /// <summary>The server runs in this folder, so its takes go away with it.</summary>
    private Scratch ServerFolder { get; } = new();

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
        var places = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        var chromium = Programs.SelectMany(name => places.Select(place => Path.Combine(place, name)))
            .First(File.Exists);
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
        ServerFolder.Dispose();
    }
}
