using System.Net;

namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class TakeTests(BrowserFixture fixture) : PageTest(fixture)
{
    private ILocator LatestTake => At("#takes li").First;

    [Needs(Chromium)]
    public async Task A_take_with_stems_is_listed_after_a_restart_of_the_worker_and_only_its_files_are_served()
    {
        Osc.Send("/parts/add", "bass");
        Osc.Send("/part/bass/note/on", 57, 100, "voice", "sine");
        await Show("status");
        await Page.GetByLabel("Record stems too").CheckAsync();
        await Press("Record");
        await Expect(LatestTake).ToContainTextAsync("recording");
        Server.LetPlay(1.1);
        await At("#record").ClickAsync();
        await Expect(At("#notice")).ToContainTextAsync("Saved");

        var restarts = Server.Stat("worker_restarts");
        Server.Signal("worker_pid", "KILL");
        Wait.Until(() => Server.Stat("worker_restarts") > restarts);
        BrowserFixture.Ready(new Uri(Page.Url));
        await Page.ReloadAsync();
        await Expect(LatestTake.Locator(".stems a")).ToHaveTextAsync(["main.wav", "bass.wav", "effects.wav"]);
        await Expect(LatestTake.Locator(".take-name")).Not.ToContainTextAsync("0:00");
        var download = await Page.RunAndWaitForDownloadAsync(() => LatestTake.GetByText("bass.wav").ClickAsync());
        Assert.Equal("bass.wav", download.SuggestedFilename);
        Sound.Read(await download.PathAsync()).From(0.3).HasPitches(0.1, 220);

        var mix = new Uri(new Uri(Page.Url), await LatestTake.Locator("a").First.GetAttributeAsync("href"));
        Assert.Equal(HttpStatusCode.OK, await StatusOf(mix));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusOf(mix, origin: "http://example.test"));
        foreach (var other in new[] { "4", "-1", "../9999/0", "..%2Fbass.wav", "0/0", "../" })
            Assert.Equal(HttpStatusCode.NotFound, await StatusOf(new Uri(mix, other)));

        var path = await LatestTake.Locator("small").InnerTextAsync();
        File.Move(path, $"{path}.moved");
        Assert.Equal(HttpStatusCode.NotFound, await StatusOf(mix));
        File.CreateSymbolicLink(path, $"{path}.moved");
        Assert.Equal(HttpStatusCode.NotFound, await StatusOf(mix));
    }

    [Needs(Chromium)]
    public async Task A_take_that_fails_is_reported_and_not_said_to_be_saved()
    {
        using var scratch = new Scratch();
        await Show("status");
        SendAndWait("/record/start", scratch.PathOf("take.wav"), scratch.PathOf("stems"));
        await Expect(LatestTake).ToContainTextAsync("recording");

        // The next part's stem cannot be opened.
        Wait.Until(() => File.Exists(scratch.PathOf("stems/effects.wav")));
        Directory.Move(scratch.PathOf("stems"), scratch.PathOf("moved"));
        Osc.Send("/parts/add", "bass");

        await Expect(At("#notice.failed")).ToContainTextAsync("have stopped");
        await At("#record").ClickAsync();
        await Expect(LatestTake.Locator("a").First).ToHaveTextAsync("take.wav");
        await Expect(LatestTake.Locator(".failed")).ToContainTextAsync("have stopped");
        await Expect(At("#notice.failed")).ToContainTextAsync("have stopped");
    }

    private static async Task<HttpStatusCode> StatusOf(Uri address, string? origin = null)
    {
        using var web = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        if (origin is not null)
            web.DefaultRequestHeaders.Add("Origin", origin);
        using var response = await web.GetAsync(address);
        return response.StatusCode;
    }
}
