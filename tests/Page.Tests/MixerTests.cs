using System.Text.Json;

namespace LiveScales.Web.Tests;

public class MixerTests(BrowserFixture fixture) : PageTest(fixture)
{
    private const string FocusedControl =
        "`${document.activeElement.closest('.strip').dataset.part} ${document.activeElement.dataset.column}`";

    [Needs(Chromium)]
    public async Task A_part_is_added_mixed_given_a_zone_made_to_follow_and_removed()
    {
        await Show("mixer");
        await AddPart("<b>bass");
        await Expect(At("#notice")).ToContainTextAsync("unlike '<b>bass'");
        await Expect(At("#new-part")).ToHaveValueAsync("<b>bass");
        await AddPart("bass");
        await Expect(At("#new-part")).ToHaveValueAsync("");

        await Control("bass", "level").FillAsync("-20");
        await Control("bass", "pan").FillAsync("-0.5");
        await Control("bass", "reverb").FillAsync("0.25");
        await Control("bass", "delay").FillAsync("0.75");
        await Control("bass", "solo").ClickAsync();
        Wait.Until(() => Saved("bass", "/mix") == "level 0.1 pan -0.5 mute 0 solo 1 reverb 0.25 delay 0.75 out 1");
        await Expect(At(".strip.silenced")).ToHaveAttributeAsync("data-part", "main");
        await Expect(Control("bass", "out")).ToHaveCountAsync(0);

        await Control("bass", "zone").ClickAsync();
        await Enter("Highest key", "F#3");
        await Strip("bass").GetByLabel("Channel").SelectOptionAsync("2");
        await Strip("bass").GetByLabel("Port").SelectOptionAsync("osc");
        Wait.Until(() => Saved("bass", "/keys") == "channel 2 low 0 high 54 port osc");
        await Enter("Lowest key", "70");
        await Expect(At("#notice")).ToContainTextAsync("low must not be above high");
        await Expect(Page.GetByLabel("Lowest key")).ToHaveValueAsync("0");

        Osc.Send("/part/bass/set", "voice", "sine", "amp", 1);
        Osc.Send("/midi", 0x91, 40, 127);
        await Expect(Strip("bass").Locator(".meter rect")).Not.ToHaveAttributeAsync("width", "0%");
        await Expect(Strip("main").Locator(".meter rect")).ToHaveAttributeAsync("width", "0%");

        Osc.Send("/part/bass/tuning/edo", 19);
        await Expect(Strip("bass").Locator(".state")).ToHaveTextAsync("19-EDO");
        await Control("bass", "follow").ClickAsync();
        await Expect(Strip("bass").Locator(".state")).ToHaveTextAsync("follows main");

        await Press("Remove the part");
        await Expect(At(".strip")).ToHaveCountAsync(1);
        Assert.Equal("main name", await Page.EvaluateAsync<string>(FocusedControl));
        VoicesBecome(0);
    }

    [Needs(Chromium)]
    public async Task Changes_from_elsewhere_take_no_click_drag_focus_or_typing_among_32_parts()
    {
        for (var number = 1; number < 32; number++)
            Osc.Send("/parts/add", $"p{number}");
        await Show("mixer");
        await Expect(At(".strip")).ToHaveCountAsync(32);

        await Control("p5", "mute").HoverAsync();
        await Page.Mouse.DownAsync();
        await ChangeElsewhere("p31");
        await Page.Mouse.UpAsync();
        Wait.Until(() => Saved("p5", "/mix").Contains("mute 1", StringComparison.Ordinal));

        var (x, y) = await Centre(Control("p5", "pan"));
        await Page.Mouse.MoveAsync(x, y);
        await Page.Mouse.DownAsync();
        await ChangeElsewhere("p1");
        await Page.Mouse.MoveAsync(x + 300, y);
        await Page.Mouse.UpAsync();
        Wait.Until(() => Saved("p5", "/mix").Contains("pan 1 ", StringComparison.Ordinal));

        await Page.Keyboard.PressAsync("ArrowDown");
        await Page.Keyboard.PressAsync("Tab");
        for (var press = 0; press < 5; press++)
            await Page.Keyboard.PressAsync("ArrowRight");
        await ChangeElsewhere("p2");
        Assert.Equal("p6 reverb", await Page.EvaluateAsync<string>(FocusedControl));
        Wait.Until(() => Saved("p6", "/mix").Contains("reverb 0.05 ", StringComparison.Ordinal));
        await Expect(At(".strip:has([tabindex='0'])")).ToHaveCountAsync(1);

        await Page.SetViewportSizeAsync(360, 740);
        await Control("p30", "level").ScrollIntoViewIfNeededAsync();
        await Swipe(Control("p30", "level"), across: 3, down: 40);
        await Control("p29", "level").ScrollIntoViewIfNeededAsync();
        await Swipe(Control("p29", "level"), across: -140, down: 3);
        Wait.Until(() => Saved("p29", "/mix").StartsWith("level 0 ", StringComparison.Ordinal));
        Assert.Equal(Saved("p28", "/mix"), Saved("p30", "/mix"));

        await Control("p30", "zone").TapAsync();
        await Page.GetByLabel("Lowest key").FillAsync("4");
        await ChangeElsewhere("p3");
        await Page.Keyboard.TypeAsync("8\n");
        Wait.Until(() => Saved("p30", "/keys") == "channel 0 low 48 high 127 port all");
        Assert.True(await At("main").EvaluateAsync<bool>("main => main.scrollWidth === main.clientWidth"));
    }

    [Needs(Chromium)]
    public async Task With_more_channels_a_part_can_be_sent_to_another_pair()
    {
        using var server = new LiveServer(["--web", "0", "--channels", "6"]);
        await Page.GotoAsync($"{BrowserFixture.Ready(BrowserFixture.AddressOf(server))}#mixer");

        await Expect(Control("main", "out").Locator("option")).ToHaveTextAsync(["1–2", "3–4", "5–6"]);
        await Control("main", "out").SelectOptionAsync("5");

        Wait.Until(() => $"{server.Client.Ask("server/state")[0]}".Contains("\"out\",5]", StringComparison.Ordinal));
    }

    private ILocator Strip(string part) => At($"[data-part='{part}']");

    private ILocator Control(string part, string column) => Strip(part).Locator($"[data-column='{column}']");

    private async Task AddPart(string name)
    {
        await At("#new-part").FillAsync(name);
        await At("#new-part").PressAsync("Enter");
    }

    private async Task Enter(string field, string text)
    {
        await Page.GetByLabel(field).FillAsync(text);
        await Page.Keyboard.PressAsync("Enter");
    }

    /// <summary>Has another client move every fader and remove a part, and waits until the page shows it.</summary>
    private async Task ChangeElsewhere(string removed)
    {
        Osc.Send("/part/p*/mix/level", 1.0 / await At(".strip").CountAsync());
        Osc.Send("/parts/remove", removed);
        await Expect(Strip(removed)).ToHaveCountAsync(0);
    }

    /// <summary>Gives the arguments of one of a part's controls, with numbers to the precision of OSC.</summary>
    private string Saved(string part, string address)
    {
        var words =
            from control in Part(part).GetProperty("controls").EnumerateArray()
            where control[0].GetString() == address
            from argument in control.EnumerateArray().Skip(1)
            select argument.ValueKind == JsonValueKind.Number ? $"{argument.GetSingle()}" : $"{argument}";
        return string.Join(' ', words);
    }
}
