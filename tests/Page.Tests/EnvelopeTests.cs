namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class EnvelopeTests(BrowserFixture fixture) : PageTest(fixture)
{
    private ILocator Level => At("#node-level");

    [Needs(Chromium)]
    public async Task A_field_keeps_what_is_typed_commits_on_leaving_and_shows_the_servers_value_afterwards()
    {
        Osc.Send("/envelope/set", "typed", 2, -1, 0, 1, 0.25, 0, 0.5, 0.25, 0, 0, 0.5, 0);
        Osc.Send("/set", "levelEnv", "typed");
        await Show("voice");
        await Expect(At("#envelope-name")).ToHaveValueAsync("typed");

        await Level.ClickAsync();
        await Page.Keyboard.TypeAsync("0.7");
        Osc.Send("/envelope/set", "typed", 2, -1, 0, 0.875, 0.125, 0, 0.5, 0.25, 0, 0, 0.5, 0);
        await Expect(At("#node-seconds")).ToHaveValueAsync("0.125");
        await Page.Keyboard.TypeAsync("5");
        await At("#envelope [data-node='2'] path").ClickAsync();
        EnvelopeBecomes("typed", "2,-1,0,0.75,0.125,0,0.5,0.25,0,0,0.5,0");
        await Expect(At("#node")).ToHaveValueAsync("2");

        await Level.FillAsync("0.1");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Level).ToHaveValueAsync("0.5");
        await Level.FillAsync("99999");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(At("#notice.failed")).ToContainTextAsync("/envelope/set");
        await Expect(Level).ToHaveValueAsync("0.5");

        await Level.FillAsync("0.25");
        await Page.Keyboard.PressAsync("Enter");
        await Page.Keyboard.DownAsync("a");
        VoicesBecome(1);
        await Page.Keyboard.UpAsync("a");
        await Expect(Level).ToHaveValueAsync("0.25");
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Level).ToHaveValueAsync("0.5");
    }

    [Needs(Chromium)]
    public async Task The_first_node_moves_only_up_and_a_drawn_envelope_outlives_attack_and_release()
    {
        Osc.Send("/parts/add", "drawn");
        Osc.Send("/part/drawn/set", "attack", 0.25, "decay", 0.25, "level", 0.5, "release", 0.5);
        await Choose("drawn");
        await Show("voice");
        await Expect(At("#node-seconds")).ToHaveValueAsync("0.25");
        var first = At("#envelope [data-node='0'] .reach");
        var start = await Centre(first);
        var peak = await Centre(At("#envelope [data-node='1'] .reach"));

        await Drag(start, (start.X + 30, peak.Y - 10));

        const string Drawn = "2,-1,1,1,0.25,-4,0.5,0.25,-4,0,0.5,-4";
        EnvelopeBecomes("page-drawn", Drawn);
        Assert.Equal(start.X, (await Centre(first)).X, 0.5);

        await At("#envelope-name").SelectOptionAsync(new SelectOptionValue { Label = "Use attack and release" });
        await Expect(Level).ToHaveValueAsync("0");
        await At("#node-add").ClickAsync();
        await Expect(At("#envelope-name")).ToHaveValueAsync("page-drawn-2");
        await At("#envelope-name").SelectOptionAsync("page-drawn");
        await Expect(Level).ToHaveValueAsync("1");
        EnvelopeBecomes("page-drawn", Drawn);
    }

    [Needs(Chromium)]
    public async Task On_a_phone_a_swipe_over_the_pad_a_node_or_a_slider_changes_nothing()
    {
        await Page.SetViewportSizeAsync(390, 740);
        await Show("voice");
        var before = State().GetProperty("defaults").GetRawText();

        ILocator[] controls = [At("#vowels .preset").Nth(12), At("#envelope [data-node='2']>path"), Slider("Pan")];
        foreach (var control in controls)
        {
            await control.EvaluateAsync("control => control.scrollIntoView({ block: 'center' })");
            await Swipe(control, across: 3, down: 40);
        }

        await At("#voice").SelectOptionAsync("sine");
        Wait.Until(() => Default("voice") == "sine");
        Assert.Equal(before.Replace("formant", "sine"), State().GetProperty("defaults").GetRawText());
    }

    private void EnvelopeBecomes(string name, string values) => Wait.Until(() =>
        State().GetProperty("controls").GetRawText().Contains($"\"{name}\",{values}]", StringComparison.Ordinal));
}
