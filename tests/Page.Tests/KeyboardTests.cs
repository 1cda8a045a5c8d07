namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class KeyboardTests(BrowserFixture fixture) : PageTest(fixture)
{
    private const string DrawnKeys = "[...document.querySelectorAll('#keyboard .key')].map(key => +key.dataset.key)";

    private ICDPSession? touchScreen;

    [Needs(Chromium)]
    public async Task The_keys_play_a_mode_of_an_unequal_tuning_and_a_scale_between_the_steps()
    {
        Osc.Send("/set", "voice", "sine");
        Osc.Send("/tuning/name", "just");
        Osc.Send("/scale/mode", 2);
        await Expect(At("#keyboard [data-key='62'] title")).ToContainTextAsync("290.7 Hz");
        await Page.Keyboard.DownAsync("s");
        VoicesBecome(1);
        Listen(0.3).HasPitches(0.1, Sound.StepHz(0) * 10 / 9);

        Osc.Send("/scale/pitches", 0, 2.25f, 7);

        await Expect(At("#keyboard .lit title")).ToContainTextAsync("297.9 Hz");
        Listen(0.3).HasPitches(0.1, Sound.StepHz(2.25));
    }

    [Needs(Chromium)]
    public async Task A_held_fifth_moves_three_cents_in_a_morph_from_31_to_12_and_the_piano_keeps_its_keys()
    {
        Osc.Send("/set", "voice", "sine");
        Osc.Send("/tuning/edo", 31);
        await Expect(At("#tuning-name")).ToHaveTextAsync("31-EDO");
        var drawn = await Page.EvaluateAsync<int[]>(DrawnKeys);
        var longKeys = await At("#keyboard .long").CountAsync();
        await Page.Keyboard.DownAsync("g");
        Osc.Send("/midi", 0x90, 60 + 31 + 10, 100);
        VoicesBecome(2);

        await At("#morph").FillAsync("0");

        await Expect(At("#keyboard [data-key='78'] title")).ToContainTextAsync("392.0 Hz");
        Listen(0.3).HasPitches(0.1, Sound.StepHz(7), Sound.StepHz(16));
        Assert.Equal(drawn, await Page.EvaluateAsync<int[]>(DrawnKeys));
        await Expect(At("#keyboard .long")).ToHaveCountAsync(longKeys);
    }

    [Needs(Chromium)]
    public async Task Several_fingers_and_computer_keys_play_a_grid_whose_steps_can_be_typed()
    {
        Osc.Send("/set", "voice", "sine");
        Osc.Send("/tuning/edo", 31);
        await At("#keyboard-shape").SelectOptionAsync("hexagons");
        await Expect(At("#grid-across")).ToHaveValueAsync("5");
        await Expect(At("#grid-up")).ToHaveValueAsync("3");
        await Expect(Cell(2, 1)).ToContainClassAsync("chosen");
        await Expect(Cell(0, 1)).Not.ToContainClassAsync("chosen");

        await Touch(Cell(0, 1), Cell(3, 1));
        await Page.Keyboard.DownAsync("8");
        VoicesBecome(3);
        Listen(0.3).HasPitches(0.1, Sound.StepHz(3, 31), Sound.StepHz(18, 31), Sound.StepHz(31, 31));
        await Touch();
        await Page.Keyboard.UpAsync("8");
        VoicesBecome(0);

        await At("#keyboard-shape").SelectOptionAsync("squares");
        await Type("#grid-across", "0");
        await Expect(At("#notice")).ToContainTextAsync("Across takes a whole number of steps from 1");
        await Type("#grid-up", "13");
        await Page.ReloadAsync();
        await Expect(At("#grid-up")).ToHaveValueAsync("13");
        await Page.Keyboard.DownAsync("w");
        Listen(0.3).HasPitches(0.1, Sound.StepHz(13, 31));
        await Press("Fit to scale");
        await Expect(At("#grid-up")).Not.ToHaveValueAsync("13");
    }

    [Needs(Chromium)]
    public async Task On_a_phone_every_step_of_a_large_tuning_is_drawn_and_computer_keys_play_what_is_not()
    {
        await Page.SetViewportSizeAsync(390, 844);
        Osc.Send("/set", "voice", "sine");
        foreach (var (divisions, shape, move, moves) in new[]
        {
            (72, "piano", "x", 2), (311, "piano", "x", 7), (311, "automatic", "v", 311),
        })
        {
            Osc.Send("/tuning/edo", divisions);
            await Expect(At("#tuning-name")).ToHaveTextAsync($"{divisions}-EDO");
            await At("#keyboard-shape").SelectOptionAsync(shape);
            var seen = new HashSet<int>();
            for (var moved = 0; moved <= moves && seen.Count < divisions; moved++)
            {
                seen.UnionWith((await Page.EvaluateAsync<int[]>(DrawnKeys)).Select(key => (key + 3110) % divisions));
                await Page.Keyboard.PressAsync(move);
            }
            Assert.Equal(divisions, seen.Count);
            await Page.ReloadAsync();
        }

        await Expect(At("#grid-across")).ToHaveValueAsync("26");
        await Expect(Cell(10, 0)).ToHaveCountAsync(0);
        await Page.Keyboard.PressAsync("v");
        await Page.Keyboard.DownAsync("'");
        Listen(0.3).HasPitches(0.1, Sound.StepHz(1 + 10 * 26, 311));
    }

    [Needs(Chromium)]
    public async Task A_mono_part_goes_back_to_the_earlier_note_and_not_to_its_key()
    {
        Osc.Send("/parts/add", "lead");
        Osc.Send("/part/lead/set", "voice", "sine");
        Osc.Send("/part/lead/keyboard/mono", 1);
        Osc.Send("/part/lead/keyboard/layout", "degrees");
        await Choose("lead");

        await Page.Keyboard.DownAsync("s");
        await Page.Keyboard.PressAsync("g");

        Listen(0.3).HasPitches(0.1, Sound.StepHz(2));
        await Page.Keyboard.UpAsync("s");
        VoicesBecome(0);
    }

    private ILocator Cell(int column, int row) => At($"#keyboard [data-place='cell {column} {row}']");

    private async Task Type(string field, string text)
    {
        await At(field).FillAsync(text);
        await At(field).PressAsync("Enter");
    }

    /// <summary>Puts a finger on each of some keys. With none, it lifts them all.</summary>
    private async Task Touch(params ILocator[] keys)
    {
        touchScreen ??= await Page.Context.NewCDPSessionAsync(Page);
        var fingers = new List<object>();
        foreach (var key in keys)
        {
            var (x, y) = await Centre(key);
            fingers.Add(new { x, y, id = fingers.Count });
        }
        var type = keys.Length > 0 ? "touchStart" : "touchEnd";
        await touchScreen.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = fingers });
    }
}
