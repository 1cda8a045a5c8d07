using System.Diagnostics;
using System.Text.Json;
using LiveScales.Host.Cli;
using LiveScales.Protocol.Clients;

namespace LiveScales.Host.Tests.Cli;

public sealed class BlockedTerminalTests : IDisposable
{
    private readonly Scratch scratch = new();

    /// <summary>A closed terminal fails each write as a full disk does.</summary>
    [Needs("sh")]
    public void A_server_outlives_an_output_that_refuses_every_line() =>
        PlayThroughTrouble(OperatingSystem.IsLinux() ? "exec >/dev/full" : "exec 1</dev/null");

    /// <summary>A pipe that nobody reads holds up its writer as Ctrl-S does.</summary>
    [Needs("sh", "mkfifo")]
    public void A_server_waits_for_no_terminal() => PlayThroughTrouble("mkfifo held; exec 1<>held");

    [Needs("sh", "script")]
    public void A_server_sends_a_terminal_no_escape_sequence_to_wait_on()
    {
        var serve = $"'{LiveServer.Executable}' serve --port 0 --audio null --midi none --web off --record /no/a.wav";
        var start = new ProcessStartInfo("script",
            OperatingSystem.IsLinux() ? ["-qc", serve, "/dev/null"] : ["-q", "/dev/null", "sh", "-c", serve]);
        start.RedirectStandardInput = true;
        using var terminal = new OutsideProgram(start, ("TERM", "xterm"));

        Assert.StartsWith("error: ", terminal.Finish(), StringComparison.Ordinal);
    }

    [Fact]
    public void Lines_beyond_the_limit_are_counted()
    {
        var text = new StringWriter();
        var output = TextWriter.Synchronized(text);
        using var queue = new QueuedTerminal(output, output);
        lock (output)
        {
            for (var line = 0; line < QueuedTerminal.MostWaiting + 7; line++)
                queue.Say("line");
        }

        queue.Flush(LiveServer.Patience);

        Assert.EndsWith("... and 7 more", text.ToString().TrimEnd());
    }

    public void Dispose() => scratch.Dispose();

    private void PlayThroughTrouble(string redirection)
    {
        int port;
        using (var any = new LiveServer())
            port = any.Port;
        var serve = $"\"$0\" serve --port {port} --audio null --midi none --web off --state kept.json --record a.wav";
        using var server = new OutsideProgram(
            new ProcessStartInfo("sh", ["-c", $"{redirection}; exec {serve} 2>&1", LiveServer.Executable])
            {
                WorkingDirectory = scratch.Folder,
            });
        using var client = new OscClient(port);
        int WorkerId()
        {
            try
            {
                using var stats = JsonDocument.Parse((string)client.Ask("server/stats")[0]!);
                return stats.RootElement.GetProperty("worker_pid").GetInt32();
            }
            catch (IOException)
            {
                return 0;
            }
        }
        string? Answer(string address, params object[] arguments)
        {
            client.Send(address, arguments);
            return client.Receive(LiveServer.Patience)?.Address;
        }
        Wait.Until(() => WorkerId() > 0);

        Assert.Equal("/reply/eval", Answer("/eval", "for (let i = 0; i < 300; i++) console.log('x'.repeat(1000))"));
        Assert.Equal([3.0], client.Ask("list/sum", 1, 2));
        using var worker = Process.GetProcessById(WorkerId());
        worker.Kill();
        Wait.Until(() =>
        {
            var currentId = WorkerId();
            return currentId > 0 && currentId != worker.Id;
        });
        Assert.Equal([7.0], client.Ask("list/sum", 3, 4));
        Assert.Equal("/reply/record/stop", Answer("/record/stop"));
        Assert.Equal("/reply/record/start", Answer("/record/start", "b.wav"));

        OutsideProgram.Signal(server.Id, "TERM");
        server.Finish();
    }
}
