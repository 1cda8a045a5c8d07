using System.Text;

namespace LiveScales.Web.Tests;

public class TuningTests(BrowserFixture fixture) : TuningViewTest(fixture)
{
    private const string Markup = "<img src=x onerror=alert(1)><b>bold</b>";

    [Needs(Chromium)]
    public async Task A_dragged_degree_changes_the_pitch_of_a_sounding_note_and_undo_brings_it_back()
    {
        Osc.Send("/note/on", 64, 100, "voice", "sine");
        await Expect(At("#bracelet .cursor")).ToHaveCountAsync(1);
        await Expect(At("#degrees .lit")).ToContainTextAsync("5/4");
        var third = await Centre(Bead(4));
        var fourth = await Centre(Bead(5));

        await Drag(third, ((third.X + fourth.X) / 2, (third.Y + fourth.Y) / 2));

        Wait.Until(() => Math.Abs(TuningCents()[3] - 450) < 1);
        Listen().HasPitches(0.1, Sound.StepHz(TuningCents()[3] / 100));
        await Press("Undo");
        await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");
        Listen().HasPitches(0.1, Sound.StepHz(4));
    }

    [Needs(Chromium)]
    public async Task Undos_in_quick_succession_end_where_slow_ones_would()
    {
        await Show("library");
        foreach (var name in new[] { "just", "et19", "just" })
        {
            await Entry(name).ClickAsync();
            await Expect(At("#tuning-name")).ToHaveTextAsync(name);
        }
        await Page.EvaluateAsync("for (const _ of [1, 2]) document.getElementById('undo').click()");
        Server.LetPlay(1);
        ScaleBecomes(0, 203.91, 386.31, 498.04, 701.96, 884.36, 1088.27);
    }

    [Needs(Chromium)]
    public async Task Steps_are_added_dropped_and_retuned_by_mouse_and_by_keyboard()
    {
        await Bead(6).ClickAsync();
        await Expect(Page.GetByLabel("Step 6 in the scale")).ToBeCheckedAsync();
        await Page.GetByLabel("Step 5 in the scale").PressAsync("Space");
        await Expect(At("#bracelet .title")).ToHaveTextAsync("Lydian");
        await Press("Tune step 4 to 5/4");
        await Expect(Page.GetByLabel("Step 4 in cents")).ToHaveValueAsync("386.31");
        await Page.GetByLabel("Step 7 in cents").FillAsync("696.5");
        await Page.Keyboard.PressAsync("Enter");
        ScaleBecomes(0, 200, 386.31, 600, 696.5, 900, 1100);
    }

    [Needs(Chromium)]
    public async Task A_pitch_is_typed_as_a_ratio_or_as_steps_and_shows_among_the_intervals()
    {
        async Task Type(int step, string pitch, string shown)
        {
            var field = CentsField(step);
            await field.FillAsync(pitch);
            await field.PressAsync("Enter");
            await Expect(field).ToHaveValueAsync(shown);
        }

        await Type(2, "8/7", "231.17");
        await Type(4, @"6\19", "378.95");
        await Type(5, " 498,5", "498.50");
        await Type(7, "3/0", "700.00");
        await Expect(At("#notice")).ToContainTextAsync("3/0");
        ScaleBecomes(0, 231.17, 378.95, 498.5, 700, 900, 1100);

        await At("#listed").SelectOptionAsync("scale");
        await Expect(At("#degree-rows tr")).ToHaveCountAsync(7);
        await At("#listed").SelectOptionAsync("intervals");
        Osc.Send("/note/on", 62, 100);
        Osc.Send("/note/on", 67, 100);
        await Expect(At("#intervals .lit")).ToHaveTextAsync(["469", "731"]);
    }

    [Needs(Chromium)]
    public async Task The_graph_marks_the_mode_and_goes_to_the_one_that_is_clicked()
    {
        await Page.GetByRole(AriaRole.Button, new() { Name = "Dorian: 0, 200, 300" }).ClickAsync();
        ScaleBecomes(0, 200, 300, 500, 700, 900, 1000);
        Osc.Send("/scale/darker");
        await Expect(At("#brightness [aria-pressed=true] text")).ToHaveTextAsync("Minor");

        // In a mode, the degree that is shown must be the one that moves.
        await Press("Tune step 3 to 6/5");
        ScaleBecomes(0, 200, 315.64, 500, 700, 800, 1000);
    }

    [Needs(Chromium)]
    public async Task The_slider_morphs_between_the_last_two_tunings()
    {
        Osc.Send("/tuning/name", "just");
        await Expect(At("#tuning-name")).ToHaveTextAsync("just");
        await At("#morph").FillAsync("0.5");
        Wait.Until(() => Math.Abs(TuningCents()[3] - (400 + 386.3137) / 2) < 0.001);
        Osc.Send("/tuning/morph", 0.25);
        await Expect(At("#morph")).ToHaveValueAsync("0.25");
    }

    [Needs(Chromium)]
    public async Task The_library_finds_a_tuning_and_exports_it()
    {
        await Show("library");
        await At("#library-search").FillAsync("PYTHAG");
        await Expect(At("#tunings button")).ToHaveCountAsync(2);
        await At("#tunings button").First.ClickAsync();
        await Expect(At("#library-tuning")).ToHaveTextAsync("now Pythagorean");

        var download = await Page.RunAndWaitForDownloadAsync(() => Press("Export"));

        Assert.Equal("pythagorean.scl", download.SuggestedFilename);
        Assert.Equal(701.955, Theory.Tunings.TuningFile.Load(await download.PathAsync()).Tuning.Cents[6], 3);
    }

    [Needs(Chromium)]
    public async Task A_dropped_file_is_played_and_its_markup_stays_text()
    {
        await Drop(("<i>five.scl", $"! five\r\n{Markup}\r\n 3\r\n5/4\r\n3/2\r\n2/1\r\n"));

        await Expect(At("#tuning-description")).ToHaveTextAsync(Markup);
        await Expect(At("#tuning-name")).ToHaveTextAsync("<i>five");
        await Expect(At("main img, main b, main i")).ToHaveCountAsync(0);
        Assert.Equal([386.31, 701.96, 1200], TuningCents().Select(cents => Math.Round(cents, 2)));
    }

    [Needs(Chromium)]
    public async Task A_scale_and_its_map_load_together_or_not_at_all()
    {
        var scale = ("two.scl", "two\n2\n3/2\n2/1\n");
        await Drop(scale, ("bad.kbm", Markup));
        await Expect(At("#notice")).ToContainTextAsync("bad.kbm, line 1");
        Assert.Equal(12, TuningCents().Length);

        await Show("library");
        (string Name, string Text)[] files = [("a.kbm", "0\n0\n127\n69\n69\n432\n0\n"), scale];
        await At("#tuning-file").SetInputFilesAsync(files.Select(file =>
            new FilePayload { Name = file.Name, MimeType = "text/plain", Buffer = Encoding.UTF8.GetBytes(file.Text) }));
        await Expect(At("#layout")).ToHaveValueAsync("map");
        await Expect(At("#notice")).ToContainTextAsync("two: 2 steps, period 1200 cents");
        Assert.Equal(648, (double)Osc.Ask("tuning/keys")[70]!, 3);
    }

    [Needs(Chromium)]
    public async Task Dragging_through_the_flat_moves_the_scale_and_keeps_its_equal_steps()
    {
        await Show("flat");
        await Expect(At("#flat .cursor")).ToBeVisibleAsync();
        var (x, y) = await Centre(At("#flat"));

        await Drag((x, y), (x + 90, y + 40));

        Wait.Until(() => Server.Stat("voices") > 0 && Math.Abs(ScaleCents()[1] - 200) > 1);
        var cents = ScaleCents();
        Assert.Equal(cents[1], cents[4] - cents[3], 3);
        Assert.Equal(cents[3] - cents[2], 1200 - cents[6], 3);
        await At("#flat").PressAsync("ArrowLeft");
        Wait.Until(() => ScaleCents()[1] < cents[1]);
    }
}
