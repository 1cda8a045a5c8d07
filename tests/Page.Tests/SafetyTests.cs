using System.Net;
using System.Net.WebSockets;
using System.Text;
using LiveScales.Host.Serving;

namespace LiveScales.Web.Tests;

[Collection(nameof(BrowserFixture))]
public class SafetyTests(BrowserFixture fixture)
{
    private readonly Uri address = BrowserFixture.Ready(fixture.Address);

    [Theory]
    [InlineData("Host", "localhost", HttpStatusCode.OK)]
    [InlineData("Host", "[::1]:80", HttpStatusCode.OK)]
    [InlineData("Host", "example.test", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.example.test", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://example.test", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task A_foreign_host_or_origin_is_refused_on_the_socket_too(
        string header, string value, HttpStatusCode expected)
    {
        using var web = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        web.DefaultRequestHeaders.TryAddWithoutValidation(header, value);
        using var response = await web.GetAsync(address);
        Assert.Equal(expected, response.StatusCode);
        Assert.StartsWith(
            "default-src 'none'; script-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single());

        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
        await Record.ExceptionAsync(() => socket.ConnectAsync(SocketAddress, web, default));
        var onSocket = expected == HttpStatusCode.OK ? HttpStatusCode.SwitchingProtocols : expected;
        Assert.Equal(onSocket, socket.HttpStatusCode);
    }

    [Theory]
    [InlineData("/secret/", true)]
    [InlineData("/secret/socket", true)]
    [InlineData("/", false)]
    [InlineData("/socket", false)]
    [InlineData("/secre7/socket", false)]
    public void Beyond_loopback_every_path_needs_the_token(string path, bool isLetIn)
    {
        var request = new Microsoft.AspNetCore.Http.DefaultHttpContext().Request;
        request.Host = new("192.0.2.1:57131");
        request.Path = path;
        Assert.Equal(isLetIn, new RequestGuard(new Uri("http://0.0.0.0:57131/secret/")).Refusal(request) is null);
    }

    [Fact]
    public void The_token_is_private_and_outlives_the_server_only_if_it_resumes()
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("folder/page.token");
        var first = PageToken.Take(path, resumes: true);
        Assert.Matches("^[0-9a-f]{24}$", first);
        Assert.Equal(first, PageToken.Take(path, resumes: true));
        Assert.NotEqual(first, PageToken.Take(path, resumes: false));
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(path));

        File.WriteAllText(path, "");
        Assert.Matches("^[0-9a-f]{24}$", PageToken.Take(path, resumes: true));
        Assert.Matches("^[0-9a-f]{24}$", PageToken.Take(Path.Combine(path, "not a folder"), resumes: true));
    }

    [Theory]
    [InlineData("not JSON", "not valid JSON")]
    [InlineData("""{"address": "/set", "args": [{}]}""", "expected {address, args}")]
    [InlineData("""{"address": "/stage/hold", "args": [60]}""", "unknown address")]
    [InlineData("""{"id": 1, "fn": "page/frame", "args": {"size": 1000}}""", "power of two")]
    [InlineData("""{"id": 1, "fn": "page/open", "args": {"file": ["a.scl", "?"]}}""", "base 64")]
    public async Task A_bad_message_is_answered_with_its_cause(string message, string cause)
    {
        using var socket = await Connect(message);
        var answer = new byte[4096];
        Assert.Contains(cause, Encoding.UTF8.GetString(answer, 0, (await socket.ReceiveAsync(answer, default)).Count));
    }

    [Fact]
    public async Task A_message_that_is_too_large_closes_the_socket_and_ends_its_notes()
    {
        fixture.Server.Client.Send("/panic");
        Wait.Until(() => fixture.Server.Stat("voices") == 0);
        using var socket = await Connect("""{"address": "/note/on", "args": [60, 100]}""");
        Wait.Until(() => fixture.Server.Stat("voices") == 1);

        await socket.SendAsync(
            new byte[PageWebSocket.LargestMessageBytes + 1], WebSocketMessageType.Text, true, default);

        Assert.Equal(
            WebSocketCloseStatus.MessageTooBig, (await socket.ReceiveAsync(new byte[16], default)).CloseStatus);
        Wait.Until(() => fixture.Server.Stat("voices") == 0);
    }

    [Fact]
    public void A_flood_is_made_to_wait()
    {
        var rateLimiter = new PageRateLimiter();
        Assert.True(rateLimiter.WaitAsync(100, default).IsCompleted);
        Assert.False(rateLimiter.WaitAsync(1 << 30, default).IsCompleted);
    }

    [Fact]
    public void If_the_port_is_taken_the_server_says_so_and_plays_on()
    {
        using var second = new LiveServer(["--web", $"{address.Port}"]);
        Assert.Contains($"TCP port {address.Port} is in use", second.Process.Output);
        second.Client.Send("/note/on", 60, 100);
        Wait.Until(() => second.Stat("voices") == 1);
    }

    [Needs("pmap")]
    public async Task Only_the_worker_loads_the_web_server_and_only_when_a_browser_comes()
    {
        using var server = new LiveServer(["--web", "0"]);
        using var web = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        string Mapped(string process) => new OutsideProgram("pmap", [$"{server.Stat(process)}"]).Finish();
        Assert.DoesNotContain("Microsoft.AspNetCore", Mapped("worker_pid"));

        Assert.Contains("LiveScales", await web.GetStringAsync(BrowserFixture.Ready(BrowserFixture.AddressOf(server))));

        Assert.Contains("Microsoft.AspNetCore", Mapped("worker_pid"));
        Assert.DoesNotContain("Microsoft.AspNetCore", Mapped("host_pid"));
    }

    private Uri SocketAddress => new($"ws://{address.Authority}/socket");

    private async Task<ClientWebSocket> Connect(string firstMessage)
    {
        var socket = new ClientWebSocket { Options = { Proxy = null } };
        await socket.ConnectAsync(SocketAddress, default);
        await socket.SendAsync(Encoding.UTF8.GetBytes(firstMessage), WebSocketMessageType.Text, true, default);
        return socket;
    }
}
