namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class SongViewTests(BrowserFixture fixture) : PageTest(fixture)
{
    private const string MarkedUpName = "<i>Waltz & 2";

    [Needs(Chromium)]
    public async Task Songs_are_saved_put_in_order_stepped_through_and_loaded_by_name()
    {
        SendAndWait("/song/list");
        await Show("songs");
        await Save("Dawn", steps: 19);
        await Save(MarkedUpName, steps: 31);
        await Press($"Add {MarkedUpName} to the list");
        await Press("Add Dawn to the list");
        await Press("Move Dawn up");
        await Expect(At("#set-list li:first-child button:focus")).ToHaveCountAsync(1);
        await Expect(At("#set-list .name")).ToHaveTextAsync(["Dawn", MarkedUpName]);

        await At("#set-list .recall").First.ClickAsync();
        await Expect(At("#current-song")).ToHaveTextAsync("Dawn");
        Assert.Equal(19, TuningCents().Length);
        await At("#next-song").ClickAsync();
        await Expect(At("#current-song")).ToHaveTextAsync(MarkedUpName);
        await Expect(At("#song-place")).ToHaveTextAsync("2 of 2");
        Assert.Equal(31, TuningCents().Length);
        await At("#previous-song").ClickAsync();
        await Expect(At("#set-list [aria-current=true]")).ToContainTextAsync("Dawn");

        await At("#song-name").FillAsync("Down");
        await Press("Load");
        await Expect(At("#notice")).ToContainTextAsync("unknown song 'Down'");
        await Press($"Take {MarkedUpName} out of the list");
        await At("#song-name").FillAsync(MarkedUpName);
        await Expect(Page.GetByRole(AriaRole.Button, new() { Name = "Replace" })).ToBeVisibleAsync();
        await Press("Load");
        await Expect(At("#song-place")).ToHaveTextAsync("from outside the list");
    }

    [Needs(Chromium)]
    public async Task A_song_from_elsewhere_empties_undo_and_ends_the_keys_of_a_part_that_it_lacks()
    {
        SendAndWait("/song/save", "Solo");
        Osc.Send("/parts/add", "bass");
        await Show("library");
        await Press("Tune");
        await Expect(At("#undo")).ToBeEnabledAsync();
        await Choose("bass");
        await Page.Keyboard.DownAsync("a");
        VoicesBecome(1);

        SendAndWait("/song/load", "Solo");

        VoicesBecome(0);
        await Expect(At("#library-tuning")).ToHaveTextAsync("now 12-EDO");
        await Expect(At("#undo")).ToBeDisabledAsync();
    }

    private async Task Save(string name, int steps)
    {
        Osc.Send("/tuning/edo", steps);
        await Expect(At("#tuning-name")).ToHaveTextAsync($"{steps}-EDO");
        await At("#song-name").FillAsync(name);
        await Press("Save");
        await Expect(At("#notice")).ToHaveTextAsync($"Saved the song {name}.");
    }
}
