using System.Diagnostics;

namespace LiveScales.Host.Tests.Cli;

/// <summary>The command line reaches the parts of a real server, whose working folder is not the client's.</summary>
public sealed class PartCommandTests : IDisposable
{
    private readonly Scratch serverFolder = new();
    private readonly Scratch clientFolder = new();
    private readonly LiveServer server;

    public PartCommandTests()
    {
        server = new LiveServer(serverFolder.Folder, []);
        server.Client.Send("/parts/add", "bass");
    }

    public void Dispose()
    {
        server.Dispose();
        serverFolder.Dispose();
        clientFolder.Dispose();
    }

    [Fact]
    public void A_part_loads_a_file_from_the_senders_folder_and_its_queries_are_answered()
    {
        clientFolder.Write("fifths.scl", "Fifths\n2\n700.0\n2/1\n");
        server.Client.Send("/parts/add", "lead");
        server.Client.Send("/part/lead/scale/name", "dorian");
        server.Client.Send("/part/bass/keys", "high", 54);
        server.Client.Send("/part/bass/orbit", 1, 2);
        server.Client.Send("/part/bass/mix", "level", 0.5f);

        Run("send", "--port", $"{server.Port}", "/part/bass/tuning/load", "fifths.scl");

        Assert.Equal(
            "/reply/tuning/cents 0 700", Run("send", "--port", $"{server.Port}", "/part/bass/query/tuning/cents"));
        Assert.Equal("""{"main":0,"bass":0,"lead":0}""", Run("query", "server/meters", $"{server.Port}", "--json"));
        var parts = Run("query", "server/parts", $"{server.Port}", "--json");
        Assert.Contains(
            """{"name":"bass","mix":{"level":0.5,"pan":0,"mute":0,"solo":0,"reverb":0,"delay":0,"out":1},"""
            + """
              "keys":{"channel":0,"low":0,"high":54,"port":"all"},"orbits":[1,2],"follows":["glide"],"tuning":"fifths"}
              """,
            parts);
        Assert.Contains("""
            "keys":null,"orbits":[],"follows":["tuning","layout","glide"]
            """, parts);
    }

    [Fact]
    public void An_error_from_the_worker_names_the_address_as_it_was_sent()
    {
        string[] addresses = ["/part/bass/tuning/load", "/part/bass/query/scale/nodes", "/part/b*/query/scale/modes"];
        foreach (var address in addresses)
        {
            server.Client.Send(address, "missing.scl");

            var reply = server.Client.Receive(LiveServer.Patience)!;

            Assert.Equal("/error", reply.Address);
            Assert.Equal(address, reply.Arguments[0]);
        }
    }

    [Fact]
    public void The_REPL_explains_an_address_that_has_a_prefix()
    {
        const string Typed =
            "?/part/bass/mix/pan\n?/part/bass/volume\n?/part/bass/folow\n?/part/bass/query/scale/modes";

        var output = LiveServer.RunWithInput(Typed, "repl", "--port", $"{server.Port}").Output;

        Assert.Contains("For any part: /part/NAME/mix/pan", output);
        Assert.Contains("/volume is for the whole instrument", output);
        Assert.Contains("the nearest is /part/main/follow", output);
        Assert.Contains("scale.modes(", output);
    }

    private string Run(params string[] arguments)
    {
        var start = new ProcessStartInfo(LiveServer.Executable, arguments)
        {
            WorkingDirectory = clientFolder.Folder,
        };
        using var program = new OutsideProgram(start, []);
        return program.Finish().Trim();
    }
}
