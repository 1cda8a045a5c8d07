using System.Text.Json.Nodes;
using LiveScales.Engine.Voices;

namespace LiveScales.Web.Tests;

/// <summary>The page builds its controls from <c>note/parameters</c>.</summary>
public class NoteParameterTests(BrowserFixture fixture) : PageTest(fixture)
{
    private const string LimitsOfSliders =
        "sliders => sliders.map(({ labels, min, max, step }) => [labels[0].firstChild.textContent, min, max, step]"
        + ".join(' '))";

    [Needs(Chromium)]
    public async Task The_voice_view_has_every_voice_and_the_usual_range_of_each_slider()
    {
        await Show("voice");

        await Expect(At("#voice option")).ToHaveTextAsync(VoiceModels.Names);
        await Expect(At("#voice")).ToHaveValueAsync("formant");
        await Expect(At("#vowel-name")).ToHaveTextAsync("soprano a");
        Assert.Equal(
            [
                "Vibrato 0 100 1", "Breath 0 1 0.01", "Singers 1 16 1",
                "Reverb 0 1 0.01", "Delay 0 1 0.01", "Volume 0 2 0.01",
            ],
            await At("#voice-sliders input").EvaluateAllAsync<string[]>(LimitsOfSliders));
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
        await Expect(Page.GetByLabel("Vibrato")).ToHaveAttributeAsync("max", "7");
        await Expect(Page.GetByLabel("Vibrato")).ToHaveAttributeAsync("aria-valuetext", "0.00 commas");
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
        return answer.ToJsonString();
    }
}
