namespace LiveScales.Web.Tests;

[Collection(nameof(BrowserFixture))]
public class FirefoxTests
{
    private const int LongestSeconds = 300;

    /// <summary>Firefox calls home as it starts, so it and its server get a network of only loopback.</summary>
    private static readonly string InOwnNetwork = $"""
        timeout --kill-after 10 {LongestSeconds} \
          unshare --map-root-user --net sh -c 'ip link set lo up && exec node "$@"' sh "$@"
        echo "exit code $?"
        """;

    [Needs("firefox-esr", "node", "unshare", "ip", Package = "puppeteer-core")]
    [Trait("Length", "Long")]
    public void The_main_paths_work_in_Firefox()
    {
        using var scratch = new Scratch();
        var script = Repository.PathOf("tests/Page.Tests/Programs/firefox.mjs");
        using var run = new OutsideProgram(
            "sh", ["-c", InOwnNetwork, "sh", script, LiveServer.Executable, scratch.Folder]);

        Wait.IsTrueWithin(TimeSpan.FromSeconds(LongestSeconds) + Wait.Patience, () => run.Output.Contains("exit code"));

        const string EveryPath = "play\nretune\nlibrary\nvoice\nparts\nsongs\neditor\nfunctions\nrecord\nexit code 0";
        Assert.True(run.Output.EndsWith(EveryPath, StringComparison.Ordinal), run.Output);
    }
}
