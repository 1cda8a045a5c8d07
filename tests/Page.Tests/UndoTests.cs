using System.Text.RegularExpressions;

namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class UndoTests(BrowserFixture fixture) : PageTest(fixture)
{
    [Needs(Chromium)]
    public async Task A_drag_is_one_step_that_outlives_a_reload_and_leaves_the_tuning_to_morph_from()
    {
        Osc.Send("/tuning/name", "just");
        await Expect(At("#tuning-name")).ToHaveTextAsync(new Regex("just", RegexOptions.IgnoreCase));
        var third = await Centre(At("#bracelet [data-step='4']"));
        var fourth = await Centre(At("#bracelet [data-step='5']"));
        await Drag(third, ((third.X + fourth.X) / 2, (third.Y + fourth.Y) / 2));
        Wait.Until(() => TuningCents()[3] > 435);
        await At("#morph").FillAsync("0");
        ScaleBecomes(0, 200, 400, 500, 700, 900, 1100);

        await Page.ReloadAsync();
        await Expect(At("#undo")).ToHaveAttributeAsync("title", new Regex("^Undo the change of morph"));
        await Page.Keyboard.PressAsync("Control+z");
        await Page.Keyboard.PressAsync("Control+z");

        await Expect(At("#notice")).ToContainTextAsync("Took back the change of tuning from just to custom");
        await Expect(At("#undo")).ToHaveAttributeAsync(
            "title", "Undo the change of tuning from 12-EDO to just, made by an OSC client");
        await Page.Keyboard.PressAsync("Control+Shift+z");
        Wait.Until(() => TuningCents()[3] > 435);
    }

    [Needs(Chromium)]
    public async Task A_run_of_arrow_presses_is_one_step_and_each_click_is_another()
    {
        Osc.Send("/set", "vibrato", 0);
        await Show("voice");
        await Slider("Vibrato").FocusAsync();
        for (var press = 0; press < 3; press++)
            await Page.Keyboard.PressAsync("ArrowRight");
        Wait.Until(() => Default("vibrato") != "0");
        await Show("stage");
        await At("#bracelet [data-step='1']").ClickAsync();
        ScaleBecomes(0, 100, 200, 400, 500, 700, 900, 1100);
        await Expect(Page.GetByLabel("Step 1 in the scale")).ToBeCheckedAsync();
        await At("#bracelet [data-step='3']").ClickAsync();
        ScaleBecomes(0, 100, 200, 300, 400, 500, 700, 900, 1100);

        await Press("Undo");
        ScaleBecomes(0, 100, 200, 400, 500, 700, 900, 1100);
        await Press("Undo");
        await Press("Undo");

        await Expect(At("#notice")).ToHaveTextAsync("Took back the change of vibrato.");
        Assert.Equal("0", Default("vibrato"));
        await Press("Redo");
        Wait.Until(() => Default("vibrato") != "0");
    }
}
