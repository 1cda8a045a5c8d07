using System.Diagnostics;
using System.Globalization;
using System.Net.WebSockets;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LiveScales.Release.Tests;

/// <summary>A silent server of the test's own, on free ports of loopback.</summary>
public sealed class RunningServer : IDisposable
{
    private readonly Scratch home = new();
    private readonly OutsideProgram program;

    public RunningServer()
    {
        string[] arguments = ["serve", "--port", "0", "--audio", "null", "--midi", "none", "--web", "0"];
        var start = new ProcessStartInfo(Executable.FilePath, arguments) { WorkingDirectory = home.Folder };
        program = new OutsideProgram(start, ("XDG_DATA_HOME", home.Folder));
    }

    public int Port => int.Parse(WaitForPrinted(@"(?<=listening on 127\.0\.0\.1:)\d+"), CultureInfo.InvariantCulture);

    private Uri Page => new(WaitForPrinted(@"http://127\.0\.0\.1:\d+/"));

    /// <summary>Lists each field of server/stats and server/state with its JSON type.</summary>
    public IEnumerable<string> Fields() => FieldsOf("server/stats").Concat(FieldsOf("server/state"));

    /// <summary>Lists the routes that answer, each with its media type. The page's own modules are private.</summary>
    public async Task<List<string>> Routes()
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var routes = new List<string>();
        foreach (var path in new[] { "/", "/index.html", "/icon.svg" })
        {
            foreach (var method in new[] { HttpMethod.Get, HttpMethod.Head })
            {
                using var request = new HttpRequestMessage(method, new Uri(Page, path));
                using var response = await client.SendAsync(request, timeout.Token);
                if (response.IsSuccessStatusCode)
                    routes.Add($"{method} {path} {response.Content.Headers.ContentType?.MediaType}");
            }
        }
        using var socket = new ClientWebSocket();
        await socket.ConnectAsync(new Uri($"ws://{Page.Authority}/socket"), client, timeout.Token);
        routes.Add("WebSocket /socket");
        return routes;
    }

    public void Dispose()
    {
        program.Dispose();
        home.Dispose();
    }

    private static IEnumerable<string> FieldsOf(string path, JsonNode? node)
    {
        if (node is JsonObject fields)
            return fields.SelectMany(field => FieldsOf($"{path} {field.Key}", field.Value));
        var kind = node?.GetValueKind().ToString() ?? "Null";
        return [$"{path}: {(kind is "True" or "False" ? "Boolean" : kind)}"];
    }

    private IEnumerable<string> FieldsOf(string query) =>
        FieldsOf(query, JsonNode.Parse(string.Concat(Executable.Run("query", query, "port", $"{Port}", "--json"))));

    private string WaitForPrinted(string pattern)
    {
        Wait.Until(() => Regex.IsMatch(program.Output, pattern), $"the server printed {pattern}");
        return Regex.Match(program.Output, pattern).Value;
    }
}
