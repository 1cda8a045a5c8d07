namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class ConnectionTests(BrowserFixture fixture) : PageTest(fixture)
{
    /// <summary>After <c>cut(true)</c> the socket closes, and new ones ask for a path that is not served.</summary>
    private const string CuttableSocket = """
        let isCut = false;
        let latest;
        window.WebSocket = class extends WebSocket {
          constructor(address) {
            super(isCut ? `${address}-cut` : address);
            latest = this;
          }
        };
        window.cut = (value) => {
          isCut = value;
          if (isCut) latest.close();
        };
        """;

    [Needs(Chromium)]
    public async Task Controls_that_are_worked_while_offline_show_the_servers_values_and_the_notice_stays_in_sight()
    {
        Osc.Send("/set", "vibrato", 10);
        await Page.AddInitScriptAsync(CuttableSocket);
        await Page.ReloadAsync();
        await Show("voice");
        await Expect(Slider("Vibrato")).ToHaveValueAsync("10");
        var morph = await At("#morph").InputValueAsync();

        await Page.EvaluateAsync("cut(true)");
        await Expect(At("#offline")).ToContainTextAsync("Reconnecting");
        await Slider("Vibrato").FillAsync("50");
        await At("#voice").SelectOptionAsync("saw");
        await At("#layout").SelectOptionAsync("degrees");
        await Show("stage");
        await At("#morph").FillAsync("0.35");
        await Page.GetByLabel("Step 1 in the scale").ClickAsync();
        await Page.GetByLabel("Step 4 in cents").FillAsync("5/4");
        await Show("mixer");
        await Press("Mute");
        await Show("voice");
        await Page.SetViewportSizeAsync(390, 740);
        await Slider("Volume").ScrollIntoViewIfNeededAsync();
        await Expect(At("#offline")).ToBeInViewportAsync(new() { Ratio = 1 });

        await Page.EvaluateAsync("cut(false)");
        await Expect(At("#offline")).ToBeHiddenAsync();
        await Expect(Slider("Vibrato")).ToHaveValueAsync("10");
        await Expect(At("#voice")).ToHaveValueAsync("formant");
        await Expect(At("#layout")).ToHaveValueAsync("steps");
        await Expect(At("#morph")).ToHaveValueAsync(morph);
        await Expect(Page.GetByLabel("Step 1 in the scale")).Not.ToBeCheckedAsync();
        await Expect(Page.GetByLabel("Step 4 in cents")).ToHaveValueAsync("400.00");
        await Expect(At(".strip .mute")).ToHaveAttributeAsync("aria-pressed", "false");
    }

    [Needs(Chromium)]
    public async Task A_frozen_server_is_reported_until_it_answers_again()
    {
        OutsideProgram.Signal(Server.Process.Id, "STOP");
        try
        {
            await Expect(At("#offline")).ToBeVisibleAsync();
        }
        finally
        {
            OutsideProgram.Signal(Server.Process.Id, "CONT");
        }

        await Expect(At("#offline")).ToBeHiddenAsync();
    }

    [Needs(Chromium)]
    public async Task A_warning_is_a_notice_and_is_listed_in_Status()
    {
        await Show("editor");
        await At(".cm-content").FillAsync("send('/scale/name', 'rast')");
        await Page.Keyboard.PressAsync("Control+Enter");

        await Expect(At("#notice.warning")).ToContainTextAsync("/scale/name: ");
        await Expect(At("#values .warning")).ToContainTextAsync("/scale/name: ");
        await Show("status");
        await Expect(At("#errors p").First).ToContainTextAsync("Warning /scale/name: ");
    }
}
