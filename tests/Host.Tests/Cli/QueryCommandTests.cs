namespace LiveScales.Host.Tests.Cli;

public class QueryCommandTests
{
    [Theory]
    [InlineData("query", "mct (")]
    [InlineData("query scale", "scale/interval_vector")]
    [InlineData("query scale/n_chords --help", "livescales query scale/n_chords")]
    [InlineData("query scale/modes 0 4 7 --json", "[[0,4,7],[0,3,8],[0,5,9]]")]
    [InlineData("query list/sum -1 -2", "-3")]
    [InlineData("send /tuning/edo --help", "PERIOD_RATIO")]
    [InlineData("send /part/bass/tuning/edo --help", "For any part: /part/NAME/tuning/edo")]
    public void It_answers_and_explains(string command, string expected)
    {
        var (exitCode, output, errors) = LiveServer.Run(command.Split(' '));

        Assert.Equal((0, ""), (exitCode, errors));
        Assert.Contains(expected, output);
    }

    [Fact]
    public void A_misspelt_function_gets_the_nearest()
    {
        var (exitCode, _, errors) = LiveServer.Run("query", "scale/mods");

        Assert.Equal(1, exitCode);
        Assert.Contains("scale/modes", errors);
    }

    [Fact]
    public void A_batch_has_one_answer_for_each_question_whatever_is_wrong()
    {
        var (_, output, _) = LiveServer.RunWithInput("""
            {"fn": "scale/interval_vector", "args": {"set": [0, 1], "edo": 5}}
            not JSON
            {"fn": "scale/interval_vector", "args": [[0, 4, 7]]}
            """, "query", "--batch");

        Assert.Collection(output.TrimEnd().Split('\n'),
            line => Assert.Equal("""{"result":[1,0]}""", line),
            line => Assert.StartsWith("""{"error":""", line),
            line => Assert.Equal("""{"result":[0,0,1,1,1,0]}""", line));
    }

    [Fact]
    public void Send_prints_an_answer_and_fails_on_an_error()
    {
        using var server = new LiveServer();
        string[] send = ["send", "--port", $"{server.Port}"];

        Assert.Equal((0, "", ""), LiveServer.Run([.. send, "/scale/set", "0", "4", "7"]));
        Assert.Equal(
            "/reply/scale/interval_vector 0 0 1 1 1 0",
            LiveServer.Run([.. send, "/query/scale/interval_vector"]).Output.Trim());
        Assert.Equal(1, LiveServer.Run([.. send, "/query/scale/nothing"]).ExitCode);
    }
}
