namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class EditorTests(BrowserFixture fixture) : PageTest(fixture)
{
    private ILocator Code => At(".cm-content");

    private ILocator Offers => At(".cm-completionLabel");

    [Needs(Chromium)]
    public async Task The_first_run_sounds_and_prints_plots_and_faults_of_patterns_reach_the_page()
    {
        await Show("editor");
        await Expect(Code).ToBeVisibleAsync();
        await At("#run-line").ClickAsync();
        Wait.Until(() => Server.Stat("voices") > 0);

        await Run("hush(); for (let line = 1; line <= 1000; line++) print('line', line); 7");
        await Expect(At("#values p").Last).ToHaveTextAsync("7");
        await Expect(At("#values .printed").Last).ToHaveTextAsync("line 1000");
        await Run("plot.bracelet([0, 2, 4, 5, 7, 9, 11])");
        await Expect(At("#values img")).Not.ToHaveJSPropertyAsync("naturalWidth", 0);

        await Run("""
            const faulty = Pbind({
              degre: 1,
              pan: () => globalThis.isDue ? 3 : 0,
              dur: Pseq([0.05], inf),
            })
            faulty.play(0)
            """);
        await Expect(At(".cm-lintRange-warning")).ToHaveTextAsync("degre: 1,");
        await Expect(At("#values .warning")).ToContainTextAsync("the nearest is 'degree'");
        await Page.Keyboard.PressAsync("Control+Home");
        await Page.Keyboard.InsertTextAsync("// Two lines\n// are added.\n");
        // Only whoever typed last is told of a failure, so the page must be the one that causes it.
        await Page.EvaluateAsync("import('./scripts/connection.js').then(it => it.send('/eval', 'isDue = true'))");

        await Expect(At(".cm-lintRange-error")).ToContainTextAsync("pan: ");
        await Expect(At("#values .failed")).ToContainTextAsync("Line 1: /note/play: pan must be");
    }

    [Needs(Chromium)]
    public async Task Completion_is_taken_only_when_asked_for_and_knows_vowels_and_variables()
    {
        SendAndWait("/eval", "quintFromAfar = 702");
        await Show("editor");

        await Type("a + s");
        await Expect(Offers.First).ToBeVisibleAsync();
        // The list ignores keys for a moment after it opens.
        await Page.Keyboard.PressAsync("Enter", new() { Delay = 200 });
        await Expect(At(".cm-line")).ToHaveTextAsync(["a + s", ""]);

        await Type("scale.interval");
        await Expect(Offers.Filter(new() { HasText = "vector" })).ToHaveTextAsync(["intervalVector"]);
        await Type("Pbind({ vowel: 'tenor");
        await Expect(Offers).ToHaveTextAsync(["tenorA", "tenorE", "tenorI", "tenorO", "tenorU"]);
        await Type("const quintHere = 1; quint");
        await Expect(Offers).ToHaveTextAsync(["quintFromAfar", "quintHere"]);

        await Type("// Pbin");
        await Page.Keyboard.PressAsync("Control+Space");
        await Page.Keyboard.PressAsync("Tab", new() { Delay = 200 });
        await Expect(Offers).ToHaveCountAsync(0);
        await Expect(Code).ToHaveTextAsync("// Pbin");
    }

    [Needs(Chromium)]
    public async Task Two_tabs_edit_one_text()
    {
        await Show("editor");
        await Expect(Code).ToBeVisibleAsync();
        var other = await Page.Context.NewPageAsync();
        await other.GotoAsync(Page.Url);
        await Expect(other.Locator(".cm-content")).ToBeVisibleAsync();

        await Code.FillAsync("// first");
        await Expect(other.Locator(".cm-content")).ToHaveTextAsync("// first");
        await other.Locator(".cm-content").PressAsync("Control+End");
        await other.Keyboard.InsertTextAsync(" and second");
        await Expect(Code).ToHaveTextAsync("// first and second");

        await Page.ReloadAsync();
        await Expect(Code).ToHaveTextAsync("// first and second");
    }

    private async Task Run(string code)
    {
        await Code.FillAsync(code);
        await Page.Keyboard.PressAsync("Control+Enter");
    }

    /// <summary>Replaces the text, and types its last letter so that completion begins.</summary>
    private async Task Type(string code)
    {
        await Code.FillAsync(code[..^1]);
        await Page.Keyboard.TypeAsync(code[^1..]);
    }
}
