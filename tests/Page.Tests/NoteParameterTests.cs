using System.Text.Json.Nodes;
using LiveScales.Engine.Voices;

namespace LiveScales.Web.Tests;

/// <summary>The page builds its controls from <c>note/parameters</c>.</summary>
[Trait("Length", "Long")]
public class NoteParameterTests(BrowserFixture fixture) : PageTest(fixture)
{
    private const string LimitsOfSliders =
        "all => all.map(({ labels, min, max, step }) => [labels[0].innerText.trim(), min, max, step].join(' '))";

    [Needs(Chromium)]
    public async Task The_voice_view_has_every_voice_and_the_usual_range_of_each_slider()
    {
        await Show("voice");

        await Expect(At("#voice option")).ToHaveTextAsync(VoiceModels.Names);
        await Expect(At("#voice")).ToHaveValueAsync("formant");
        await Expect(At("#vowel-name")).ToHaveTextAsync("soprano a");
        Assert.Superset(
            new HashSet<string>
            {
                "Vibrato 0 100 1", "Breath 0 1 0.01", "Unison 1 16 1", "Pan -1 1 0.01", "Attack 0 2 0.01",
                "Reverb 0 1 0.01", "Delay 0 1 0.01", "Volume 0 2 0.01",
            },
            (await At("#voice-view [type=range]").EvaluateAllAsync<string[]>(LimitsOfSliders)).ToHashSet());

        Osc.Send("/formant/set", "hum", 250, 600, 2400, 2600, 2900, 1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.1, 0.1, 0.1, 0.1);
        await Page.GetByLabel("Vowel", new() { Exact = true }).SelectOptionAsync("hum");
        await At("#voice").SelectOptionAsync("loop");
        await Expect(Slider("Breath")).ToHaveCountAsync(0);
        await Page.GetByLabel("Start pos as a number").FillAsync("4800");
        await Page.Keyboard.PressAsync("Enter");
        Wait.Until(() => Default("vowel") == "hum" && Default("startPos") == "4800");
        await Page.GetByLabel("Detune as a number").FillAsync(@"7\12");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.GetByLabel("Detune as a number")).ToHaveValueAsync("700");

        await At("#voice").SelectOptionAsync("singer");
        await Expect(At("#vowels")).ToBeVisibleAsync();
        await Page.GetByLabel("Lyric", new() { Exact = true }).FillAsync("la");
        await Page.Keyboard.PressAsync("Enter");
        Wait.Until(() => State().GetProperty("defaults").TryGetProperty("lyric", out var lyric) && $"{lyric}" == "la");
    }

    [Needs(Chromium)]
    public async Task A_changed_table_changes_the_menu_of_voices_and_the_sliders()
    {
        Osc.Send("/set", "vibrato", 0);
        await Page.RouteWebSocketAsync("**/socket", page =>
        {
            var server = page.ConnectToServer();
            server.OnMessage(frame => page.Send(WithChangedTable(frame.Text!)));
        });
        await Page.ReloadAsync();
        await Show("voice");

        await Expect(At("#voice option")).ToHaveTextAsync([.. VoiceModels.Names, "kazoo"]);
        await Expect(Slider("Vibrato")).ToHaveAttributeAsync("max", "7");
        await Expect(Slider("Vibrato")).ToHaveAttributeAsync("aria-valuetext", "0 commas");

        await At("#voice").SelectOptionAsync("sine");
        await Expect(At("#model-controls .title")).ToHaveTextAsync(["Breath"]);
        await Expect(At("#vowels")).ToBeHiddenAsync();
    }

    /// <summary>Edits the answer of <c>note/parameters</c>, and leaves any other message as it is.</summary>
    private static string WithChangedTable(string message)
    {
        if (!message.Contains("\"usual_max\":", StringComparison.Ordinal))
            return message;
        var answer = JsonNode.Parse(message)!;
        var parameters = answer["result"]!.AsArray().ToDictionary(row => (string)row!["name"]!, row => row!);
        parameters["voice"]["choices"]!.AsArray().Add("kazoo");
        parameters["vibrato"]["usual_max"] = 7;
        parameters["vibrato"]["unit"] = "commas";
        parameters["breath"]["read_by"] = new JsonArray("sine");
        return answer.ToJsonString();
    }
}
