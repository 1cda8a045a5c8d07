namespace LiveScales.Host.Tests.Cli;

/// <summary>Runs the executable with text that would retitle and clear a terminal.</summary>
public sealed class TerminalTests : IDisposable
{
    private const string Hostile = "mark\e]0;x\a\u009B2J\b\u007F";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("*")]
    [InlineData("render *.cues -o out.wav")]
    [InlineData("query list/reverse * *")]
    [InlineData("query list/reverse * * --json")]
    [InlineData("query tuning/read FILE")]
    public void A_command_prints_it_harmlessly(string line)
    {
        var file = scratch.Write("a.scl", $"{Hostile}\n1\n2/1\n");
        var words = line.Split(' ').Select(word => word.Replace("*", Hostile).Replace("FILE", file));
        var (_, output, errors) = LiveServer.Run([.. words]);
        AssertHarmless(output + errors);
    }

    [Fact]
    public void Text_can_neither_reverse_a_line_nor_return_over_it() =>
        Assert.Equal("a\uFFFDb\uFFFDc\n", LiveScales.Host.Cli.Terminal.Harmless("a\u202Eb\rc\r\n"));

    [Fact]
    public void A_batch_escapes_it() => AssertHarmless(LiveServer.RunWithInput(
        $$"""{"fn": "list/reverse", "args": [[{{System.Text.Json.JsonSerializer.Serialize(Hostile)}}]]}""",
        "query", "--batch").Output);

    [Fact]
    public void A_servers_errors_monitor_and_scripts_are_harmless_and_so_are_its_clients()
    {
        using var server = new LiveServer(["--monitor", "--trust", "192.0.2.1", "--trust", "192.0.2.128/25"]);
        server.Client.Send("/tuning/name", Hostile + "\nerror: forged");
        server.Client.Send("/eval", $"print('printed {Hostile}')");
        string[] expected = ["error: /tuning/name", "> /tuning/name", "\nprinted mark"];
        Wait.Until(() => expected.All(server.Process.Output.Contains));
        AssertHarmless(server.Process.Output);
        Assert.DoesNotContain("\nerror: forged", server.Process.Output);

        AssertHarmless(LiveServer.Run("send", "--port", $"{server.Port}", "/query/list/reverse", Hostile).Output);
        var (_, output, errors) =
            LiveServer.RunWithInput($"'{Hostile}'\nthrow '{Hostile}'\n", "repl", "--port", $"{server.Port}");
        AssertHarmless(output);
        AssertHarmless(errors);
    }

    private static void AssertHarmless(string printed)
    {
        Assert.Contains("mark", printed);
        Assert.DoesNotMatch(@"[\p{Cc}-[\r\n\t]]", printed);
    }
}
