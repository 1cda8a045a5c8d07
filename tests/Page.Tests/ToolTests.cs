namespace LiveScales.Web.Tests;

public class ToolTests(BrowserFixture fixture) : PageTest(fixture)
{
    private const string Violations =
        "async () => (await axe.run()).violations.map(found => `${found.id} at ${found.nodes[0].html}`).join()";

    private static readonly (string View, string LastToAppear)[] Views =
    [
        ("stage", "#brightness .mode"), ("library", "#scales"), ("flat", "#flat .spots"), ("voice", "#vowels .preset"),
        ("mixer", ".strip"), ("songs", "#set-list li"), ("editor", ".cm-content"),
        ("functions", "#function-fields input"), ("status", "#devices p"),
    ];

    [Needs(Chromium)]
    public async Task The_editor_runs_a_block_marks_an_error_completes_and_survives_a_reload()
    {
        await Show("editor");
        await At(".cm-content")
            .FillAsync("send('/tuning/edo', 5)\n\nvar steps = 11 * 2\nsend('/tuning/edo', steps); steps");
        await Page.Keyboard.PressAsync("Control+Enter");
        await Expect(At("#values")).ToHaveTextAsync("22");
        Wait.Until(() => TuningCents().Length == 22);

        await Page.Keyboard.InsertTextAsync("\n1 + missing");
        await Page.Keyboard.PressAsync("Shift+Enter");
        await Expect(At(".cm-lintRange-error")).ToHaveTextAsync("missing");

        await Page.Keyboard.TypeAsync("; Pbin");
        await Expect(At(".cm-tooltip-autocomplete")).ToContainTextAsync("Pbind");
        Assert.Equal(0, Server.Stat("voices"));
        await Page.ReloadAsync();
        await Expect(At(".cm-content")).ToContainTextAsync("missing; Pbin");
    }

    [Needs(Chromium)]
    public async Task A_function_runs_from_its_form_as_a_table_a_plot_or_an_error()
    {
        await Show("functions");
        await Press("Run");
        await Expect(At("#result tr")).ToHaveCountAsync(7);

        await At("#function-search").FillAsync("interval_vector");
        await Press("scale/interval_vector");
        await At("#function-fields input").First.FillAsync("0 4 7");
        await Press("Run");
        await Expect(At("#result")).ToContainTextAsync("0, 0, 1, 1, 1, 0");
        await At("#function-fields input").First.FillAsync("<b>");
        await Press("Run");
        await Expect(At("#result .failed")).ToContainTextAsync("<b>");

        await At("#function-search").FillAsync("plot");
        await Press("plot/bracelet");
        await Press("Run the example");
        await Expect(At("#result img")).Not.ToHaveJSPropertyAsync("naturalWidth", 0);
    }

    [Needs(Chromium)]
    public async Task Status_shows_other_clients_and_their_errors_and_the_button_records()
    {
        await Show("status");
        Osc.Send("/tuning/name", "<u>none</u>");
        await Expect(At("#errors")).ToContainTextAsync("<u>none</u>");
        await Expect(At("#devices")).ToContainTextAsync("null output");
        await Expect(At("#devices")).ToContainTextAsync("127.0.0.1:");

        Osc.Send("/note/on", 69, 100, "voice", "sine");
        await Press("Record");
        await Expect(At("#record")).ToContainTextAsync(new System.Text.RegularExpressions.Regex("0:0[1-9]"));
        await At("#record").ClickAsync();
        await Expect(At("#notice")).ToContainTextAsync("Saved");
        var path = await At("#takes small").First.InnerTextAsync();
        await Expect(At("#notice")).ToContainTextAsync(path);
        Sound.Read(path).From(0.3).HasPitches(0.1, 440);
    }

    [Needs(Chromium)]
    public async Task The_monitor_shows_what_the_page_plays_and_not_its_polling()
    {
        using var server = new LiveServer(["--web", "0", "--monitor"]);
        await Page.GotoAsync($"{BrowserFixture.Ready(BrowserFixture.AddressOf(server))}");
        await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");
        await Page.Keyboard.PressAsync("a");
        Wait.Until(() => server.Process.Output.Contains("> /note/off 60", StringComparison.Ordinal));
        Assert.DoesNotMatch("/stage/|server/stats", server.Process.Output);
    }

    [Needs(Chromium, Package = "axe-core")]
    public async Task Every_view_fits_and_passes_axe_dark_on_a_laptop_and_light_on_a_tablet()
    {
        await Page.EvaluateAsync(await File.ReadAllTextAsync(Repository.PathOf("node_modules/axe-core/axe.min.js")));
        Osc.Send("/note/on", 64, 100);
        Osc.Send("/parts/add", "bass");
        Osc.Send("/part/bass/mix", "mute", 1);
        SendAndWait("/song/save", "ballad");
        SendAndWait("/song/list", "ballad", "ballad");
        await Show("mixer");
        await At("[data-part='bass'] .zone").ClickAsync();
        // Hundreds of rows that are all alike would only make axe slow.
        await Page.EvaluateAsync("for (const field of document.querySelectorAll('[type=search]')) field.value = 'mod'");
        foreach (var (scheme, width, height) in new[] { (ColorScheme.Dark, 1366, 768), (ColorScheme.Light, 768, 1024) })
        {
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await Page.SetViewportSizeAsync(width, height);
            await Show("stage");
            await At("#listed").SelectOptionAsync(scheme == ColorScheme.Dark ? "intervals" : "steps");
            foreach (var (view, lastToAppear) in Views)
            {
                await Show(view);
                await Expect(At(lastToAppear).First).ToBeVisibleAsync();
                var found = await Page.EvaluateAsync<string>(Violations);
                Assert.True(found == "", $"{view}, {scheme}: {found}");
                Assert.Equal(width, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            }
        }
    }
}
