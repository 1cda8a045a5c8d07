using LiveScales.Theory.Tunings;

namespace LiveScales.Web.Tests;

/// <summary>The Library and Flat find tunings and scales, and say truly which is playing.</summary>
[Trait("Length", "Long")]
public class LibraryViewTests(BrowserFixture fixture) : TuningViewTest(fixture)
{
    private ILocator LitScale => At("#scales [aria-current=true] code");

    [Needs(Chromium)]
    public async Task A_search_takes_a_musicians_words_and_each_list_is_one_tab_stop()
    {
        await Show("library");
        await Expect(At("#library-view [data-row]")).ToHaveCountAsync(189);
        await Expect(TabStopsIn(".entries")).ToHaveCountAsync(2);

        await At("#library-search").FillAsync("raga");
        await Expect(At("#scales h3").First).ToHaveTextAsync("Indian ragas");
        await At("#library-search").FillAsync("meantone");
        await Expect(At("#tunings code")).ToHaveTextAsync(["mean4", "mean5", "mean6", "et19", "et31"]);
        await Expect(At("#scales")).ToContainTextAsync("No scale has those words");

        await TabStopsIn("#tunings").PressAsync("ArrowDown");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(At("#library-tuning")).ToHaveTextAsync("now Fifth-comma meantone");
        await Expect(Entry("mean5")).ToBeFocusedAsync();
    }

    [Needs(Chromium)]
    public async Task The_row_that_is_clicked_lights_even_in_a_morph_and_brings_the_tuning_that_it_needs()
    {
        await Show("library");
        await ClickAcrossMorph(Entry("aeolian"), 0.5);
        await Expect(LitScale).ToHaveTextAsync("aeolian");
        await Expect(Entry("yakah")).ToContainTextAsync("brings 24-EDO");

        await Entry("yakah").ClickAsync();

        ScaleBecomes(0, 200, 350, 500, 700, 900, 1050);
        await Expect(At("#tunings [aria-current=true] code")).ToHaveTextAsync("et24");
        await Expect(Entry("yakah")).Not.ToContainTextAsync("brings");
        await Page.ReloadAsync();
        await Expect(LitScale).ToHaveTextAsync("yakah");
        Osc.Send("/tuning/edo", 12);
        await Expect(LitScale).ToHaveTextAsync("dorian");
    }

    [Needs(Chromium)]
    public async Task Any_period_is_divided_and_a_ratio_is_not_taken_for_steps()
    {
        await Show("library");
        await At("#divisions").PressSequentiallyAsync("3/1");
        await Expect(At("#divisions:invalid")).ToHaveCountAsync(1);

        await At("#divisions").FillAsync("13");
        await At("#divided-period").FillAsync("3/1");
        await Page.Keyboard.PressAsync("Enter");

        await Expect(At("#library-tuning")).ToHaveTextAsync("now Bohlen-Pierce");
        await Expect(At("#divided-period")).Not.ToBeFocusedAsync();
        Assert.Equal(1901.955, TuningCents()[12], 3);
    }

    [Needs(Chromium)]
    public async Task A_files_root_is_shown_and_reset_and_its_description_stays_with_it()
    {
        await Drop(("just.scl", "My fifth\n2\n3/2\n2/1\n"), ("a.kbm", "0\n0\n127\n69\n69\n432\n0\n"));
        await Expect(At("#tuning-description")).ToHaveTextAsync("My fifth");

        Osc.Send("/tuning/name", "just");
        await Expect(At("#tuning-description")).ToContainTextAsync("triads");
        await Expect(At("#bracelet .detail")).ToHaveTextAsync(["on key 69", "432 Hz"]);
        await Press("Reset root");
        await Expect(At("#bracelet .detail")).ToHaveTextAsync(["on key 60", "261.63 Hz"]);

        await Show("library");
        await Page.GetByLabel("Root key").FillAsync("D4");
        await Page.GetByLabel("Root in Hz").FillAsync("300");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.GetByLabel("Root key")).ToHaveValueAsync("62");
        Wait.Until(() => Osc.Ask("tuning/keys")[62] is 300.0);
    }

    [Needs(Chromium)]
    public async Task The_flat_fills_a_low_window_marks_its_start_and_exports_the_scale_that_is_found()
    {
        await Page.SetViewportSizeAsync(960, 600);
        await Show("flat");
        var start = await Centre(At("#flat .start-mark circle"));
        Assert.InRange((await At("#flat").BoundingBoxAsync())!.Height, 250, 600);

        await Page.Mouse.ClickAsync(start.X + 80, start.Y + 30);
        Wait.Until(() => ScaleCents()[1] > 205);
        var download = await Page.RunAndWaitForDownloadAsync(() => Press("Export the scale"));

        var exported = TuningFile.Load(await download.PathAsync()).Tuning.Cents;
        Assert.Equal([.. ScaleCents().Skip(1), 1200], exported, (a, b) => Math.Abs(a - b) < 0.001);
        Assert.Equal(start, await Centre(At("#flat .start-mark circle")));
        await Press("Back to the start");
        ScaleBecomes(0, 200, 400, 500, 700, 900, 1100);
    }
}
