using System.Globalization;

namespace LiveScales.Web.Tests;

/// <summary>No edit on the Stage is lost, or lands on another pitch, while the state changes under it.</summary>
[Trait("Length", "Long")]
public class StageEditTests(BrowserFixture fixture) : TuningViewTest(fixture)
{
    [Needs(Chromium)]
    public async Task Clicks_and_typing_last_through_a_morph_which_then_goes_on()
    {
        await ClickAcrossMorph(Bead(1), 0.2);
        ScaleStepsBecome(0, 1, 2, 4, 5, 7, 9, 11);
        await ClickAcrossMorph(Page.GetByLabel("Step 1 in the scale"), 0.3);
        await Expect(At("#brightness .mode")).ToHaveCountAsync(7);
        await ClickAcrossMorph(At("#brightness [data-row='1']"), 0.4);
        ScaleStepsBecome(0, 2, 3, 5, 7, 9, 10);
        Osc.Send("/scale/mode", 1);

        await CentsField(2).FillAsync("8/");
        await MorphTo(0.5);
        await Page.Keyboard.TypeAsync("7");
        await Page.Keyboard.PressAsync("Enter");

        ScaleBecomes(0, 231.17, 393.16, 499.02, 700.98, 892.18, 1094.13);
        await At("#morph").FillAsync("1");
        ScaleBecomes(0, 231.17, 386.31, 498.04, 701.96, 884.36, 1088.27);
    }

    [Needs(Chromium)]
    public async Task Edits_that_are_made_before_any_is_shown_all_count()
    {
        await Page.EvaluateAsync("""
            for (const name of ["Step 1 in the scale", "Tune step 4 to 5/4", "Step 9 in the scale",
                    "Tune step 7 to 3/2", "Step 3 in the scale", "Step 3 in the scale"])
                document.querySelector(`[aria-label="${name}"]`).click();
            """);

        ScaleBecomes(0, 100, 200, 386.31, 500, 701.96, 1100);
        await Expect(At("#degrees :checked")).ToHaveCountAsync(7);
    }

    [Needs(Chromium)]
    public async Task A_mistyped_step_stays_in_its_row_and_undo_shows_in_its_field()
    {
        var fifthRow = At("#degree-rows tr").Nth(4).Locator("[type=text]");
        await fifthRow.FillAsync("4/5");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(fifthRow).ToHaveValueAsync("-386.31");
        await Expect(fifthRow).Not.ToBeFocusedAsync();
        await Expect(At("#notice")).ToContainTextAsync("below the root");

        await fifthRow.FillAsync("5/4");
        await At("#tuning-name").ClickAsync();
        ScaleBecomes(0, 200, 386.31, 500, 700, 900, 1100);

        await Page.Keyboard.PressAsync("Control+z");
        await Expect(fifthRow).ToHaveValueAsync("-386.31");
    }

    [Needs(Chromium)]
    public async Task What_is_typed_is_entered_when_a_bead_is_dragged_and_the_morph_keeps_its_other_end()
    {
        Osc.Send("/tuning/name", "pythagorean");
        await Expect(At("#tuning-name")).ToHaveTextAsync("pythagorean");
        await CentsField(4).FillAsync("327.032Hz");

        await Drag(await Centre(Bead(9)), await Centre(Bead(10)));

        Wait.Until(() => Math.Abs(TuningCents()[3] - 386.31) < 0.01 && TuningCents()[8] > 990);
        await At("#morph").FillAsync("0");
        ScaleBecomes(0, 200, 400, 500, 700, 900, 1100);
    }

    [Needs(Chromium)]
    public async Task A_degree_between_the_steps_is_retuned_and_dropped_without_the_tuning()
    {
        Osc.Send("/scale/pitches", 0, 2.5, 3.5, 7);
        await Page.GetByLabel("Degree 3 in cents").FillAsync("11/9");
        await Page.Keyboard.PressAsync("Enter");
        ScaleBecomes(0, 250, 347.41, 700);

        await Page.GetByLabel("Degree 2 in the scale").ClickAsync();

        ScaleBecomes(0, 347.41, 700);
        await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");
    }

    [Needs(Chromium)]
    public async Task In_72_edo_the_whole_of_a_bead_is_its_own_and_its_neighbour_is_on_the_track()
    {
        await Page.SetViewportSizeAsync(960, 600);
        Osc.Send("/tuning/edo", 72);
        Osc.Send("/scale/set", 0, 18, 54);
        await Expect(At("#bracelet .bead")).ToHaveCountAsync(3);
        var left = await Centre(Bead(54));
        var right = await Centre(Bead(18));
        var radius = (right.X - left.X) / 2;
        var beadRadius = float.Parse((await Bead(18).GetAttributeAsync("r"))!, CultureInfo.InvariantCulture);

        await Page.Mouse.ClickAsync(right.X, right.Y + beadRadius - 1);
        ScaleStepsBecome(0, 54);

        var trackRadius = radius - beadRadius - 9;
        var (sine, cosine) = MathF.SinCos(2 * MathF.PI / 72);
        await Page.Mouse.ClickAsync(left.X + radius - trackRadius * cosine, left.Y - trackRadius * sine);
        ScaleStepsBecome(0, 54, 55);
    }

    [Needs(Chromium)]
    public async Task On_a_phone_a_swipe_from_a_bead_scrolls_a_tap_toggles_and_a_hold_drags()
    {
        await Page.SetViewportSizeAsync(390, 700);
        await Expect(At("#bracelet")).ToHaveCSSAsync("touch-action", "manipulation");
        var browser = await Page.Context.NewCDPSessionAsync(Page);
        Task Touch(string type, params object[] touchPoints) =>
            browser.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = touchPoints });

        await Bead(2).TapAsync();
        ScaleStepsBecome(0, 4, 5, 7, 9, 11);

        var (x, y) = await Centre(Bead(9));
        await Touch("touchStart", new { x, y });
        await Expect(At("#bracelet .aim")).ToHaveCountAsync(1);
        await Touch("touchMove", new { x, y = y - 20 });
        await Touch("touchMove", new { x, y = y - 30 });
        await Touch("touchEnd");
        Wait.Until(() => TuningCents()[8] > 930);
        await Expect(At("main")).ToHaveJSPropertyAsync("scrollTop", 0);
        await Press("Undo");
        await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");

        // These are sent together, so that a busy machine cannot make a hold of them.
        await Task.WhenAll(
            Touch("touchStart", new { x, y }), Touch("touchMove", new { x, y = y - 40 }),
            Touch("touchMove", new { x, y = y - 120 }), Touch("touchEnd"));
        await Expect(At("main")).Not.ToHaveJSPropertyAsync("scrollTop", 0);
        await Page.GetByLabel("Step 1 in the scale").DispatchEventAsync("click");
        ScaleBecomes(0, 100, 400, 500, 700, 900, 1100);
    }

    [Needs(Chromium)]
    public async Task Many_modes_are_a_list_with_the_brightest_first_and_each_list_is_one_tab_stop()
    {
        await Expect(TabStopsIn("#brightness")).ToHaveCountAsync(1);
        Osc.Send("/tuning/edo", 311);
        Osc.Send("/scale/name", "chromatic");
        await Expect(At("#mode-list")).ToContainTextAsync("Its 311 steps are equal");

        Osc.Send("/scale/set", [.. Enumerable.Range(0, 100).Cast<object>()]);
        await Expect(At("#mode-list .mode")).ToHaveCountAsync(100);
        await Expect(At("#brightness")).ToBeHiddenAsync();
        await Expect(TabStopsIn("#mode-list")).ToHaveCountAsync(1);
        await Expect(TabStopsIn("#degrees")).ToHaveCountAsync(3);
        await TabStopsIn("#mode-list").PressAsync("Home");
        await Page.Keyboard.PressAsync("Enter");

        // The brightest mode begins with the one large step.
        Wait.Until(() => ScaleCents()[1] > 800);
        await CentsField(0).PressAsync("ArrowDown");
        await Expect(CentsField(1)).ToBeFocusedAsync();
    }
}
