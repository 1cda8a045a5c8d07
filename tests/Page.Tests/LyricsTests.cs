namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class LyricsTests(BrowserFixture fixture) : PageTest(fixture)
{
    [Needs(Chromium)]
    public async Task A_typed_line_is_sung_and_the_stage_shows_the_place_in_it()
    {
        var next = At("#stage-lyrics [aria-current]");
        await Expect(At("#stage-lyrics")).ToBeHiddenAsync();
        await Show("voice");
        await At("#voice").SelectOptionAsync("singer");
        await Page.GetByLabel("Line to sing").FillAsync("A-maz-ing _ grace, <b>how</b> sweet");
        await Page.Keyboard.PressAsync("Enter");
        await Show("stage");
        await Expect(At("#stage-lyrics .lyric-line")).ToHaveTextAsync("A-maz-ing _ grace, <b>how</b> sweet");
        await Expect(next).ToHaveTextAsync("A");

        Osc.Send("/note/play", "dur", 0.05);
        await Expect(next).ToHaveTextAsync("maz");
        await At("#stage-lyrics").GetByText("grace").ClickAsync();
        await Expect(next).ToHaveTextAsync("grace");
        await Press("Back");
        await Expect(next).ToHaveTextAsync("_");

        await Show("voice");
        await Press("Clear line");
        await Show("stage");
        await Expect(At("#stage-lyrics")).ToBeHiddenAsync();
    }
}
