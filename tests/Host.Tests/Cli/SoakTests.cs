using System.Text.RegularExpressions;

namespace LiveScales.Host.Tests.Cli;

[Trait("Length", "Long")]
public class SoakTests
{
    [Fact]
    public void A_short_soak_counts_its_load_and_leaves_no_voice()
    {
        var (exitCode, output, errors) = LiveServer.Run("bench", "--soak", "--minutes", "0.05", "--audio", "null");
        string Figure(string title) => Regex.Match(output, $@"(?m)^{title}  +(\S+)").Groups[1].Value;

        Assert.Equal((0, ""), (exitCode, errors));
        Assert.Equal(("300", "30"), (Figure("retunes"), Figure("truncated packets")));
        Assert.Equal(("1", "0"), (Figure("kills of the worker"), Figure("stuck voices")));
        Assert.Matches("^[1-9]", Figure("changes of song"));
        Assert.Equal("0", Figure("bytes allocated in the callback"));
    }
}
