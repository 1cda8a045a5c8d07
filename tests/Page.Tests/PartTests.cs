using System.Diagnostics;

namespace LiveScales.Web.Tests;

/// <summary>The page shows, edits and plays the part that is chosen.</summary>
[Trait("Length", "Long")]
public class PartTests(BrowserFixture fixture) : PageTest(fixture)
{
    [Needs(Chromium)]
    public async Task The_views_edit_and_play_the_chosen_part_and_leave_main_alone()
    {
        await Expect(At("#part")).ToHaveCountAsync(0);
        Osc.Send("/parts/add", "bass");
        await Choose("bass");

        await Show("library");
        await Press("Tune");
        await Expect(At("#library-tuning")).ToHaveTextAsync("now 19-EDO");
        await Show("voice");
        await At("#voice").SelectOptionAsync("sine");
        await At("#node-add").ClickAsync();
        await Expect(At("#envelope-name")).ToHaveValueAsync("page-bass");
        await Page.Keyboard.DownAsync("s");

        await Expect(At("#keyboard .lit")).ToHaveCountAsync(1);
        Listen(0.3).HasPitches(0.5, Sound.StepHz(3, 19));
        Assert.Equal((12, "formant", "none"), (TuningCents().Length, Default("voice"), Default("levelEnv")));

        var download = await Page.RunAndWaitForDownloadAsync(async () =>
        {
            await Show("library");
            await Press("Export");
        });
        Assert.Contains("63.15", await File.ReadAllTextAsync(await download.PathAsync()));

        await At("#tuning-file").SetInputFilesAsync(
            new FilePayload { Name = "fifth.scl", MimeType = "text/plain", Buffer = [.. "A fifth\n2\n3/2\n2/1\n"u8] });
        await Expect(At("#library-tuning")).ToHaveTextAsync("now fifth");
        Assert.Equal((12, 2), (TuningCents().Length, StepsOf("bass")));
    }

    [Needs(Chromium)]
    public async Task Undo_takes_back_only_the_changes_of_the_chosen_part_and_lets_it_follow_again()
    {
        // Loading a state empties the history that earlier tests have left.
        using var scratch = new Scratch();
        SendAndWait("/state/save", scratch.PathOf("state.json"));
        Osc.Send("/state/load", scratch.PathOf("state.json"));
        Osc.Send("/parts/add", "bass");
        await Show("library");
        await Divide(22);
        await Choose("bass");
        await Expect(At("#undo")).ToBeDisabledAsync();
        await Divide(19);
        await Divide(31);
        await Show("stage");

        await At("#undo").ClickAsync();
        await Expect(At("#tuning-name")).ToHaveTextAsync("19-EDO");
        Assert.Equal((22, 19), (TuningCents().Length, StepsOf("bass")));

        await Choose("main");
        await At("#undo").ClickAsync();
        await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");
        await Expect(At("#undo")).ToBeDisabledAsync();
        Assert.Equal(19, StepsOf("bass"));

        await Choose("bass");
        await At("#undo").ClickAsync();
        await Expect(At("#tuning-owner")).ToHaveTextAsync("in bass, which follows main");
        await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");
    }

    [Needs(Chromium)]
    public async Task A_drag_whose_part_is_removed_does_not_go_on_in_main()
    {
        Osc.Send("/set", "vibrato", 0);
        await Show("voice");
        foreach (var control in new[] { Slider("Vibrato"), At("#vowels") })
        {
            Osc.Send("/parts/add", "bass");
            await Choose("bass");
            await control.ScrollIntoViewIfNeededAsync();
            var (x, y) = await Centre(control);
            await Page.Mouse.MoveAsync(x, y);
            await Page.Mouse.DownAsync();

            Osc.Send("/parts/remove", "bass");
            await Expect(At("#part")).ToHaveCountAsync(0);
            await Page.Mouse.MoveAsync(x + 30, y);
            await Page.Mouse.UpAsync();
        }

        await Expect(At("#notice")).ToContainTextAsync("The part bass has gone");
        await At("#voice").SelectOptionAsync("sine");
        Wait.Until(() => Default("voice") == "sine");
        Assert.Equal(("0", "sopranoA"), (Default("vibrato"), Default("vowel")));
    }

    [Needs(Chromium)]
    public async Task Keys_held_in_a_part_end_when_it_is_left_the_worker_dies_or_the_page_closes()
    {
        Osc.Send("/parts/add", "bass");
        // This is the key that the page plays too, and no release of the page's may reach it.
        Osc.Send("/note/on", 60, 100);
        await Choose("bass");
        await Page.Keyboard.DownAsync("a");
        VoicesBecome(2);
        await Choose("main");
        VoicesBecome(1);
        await Page.Keyboard.UpAsync("a");

        await Choose("bass");
        await Page.Keyboard.DownAsync("a");
        VoicesBecome(2);
        Process.GetProcessById((int)Server.Stat("worker_pid")).Kill();
        VoicesBecome(1);
        await Page.Keyboard.UpAsync("a");

        Osc.Send("/part/bass/tuning/edo", 31);
        await Expect(At("#tuning-name")).ToHaveTextAsync("31-EDO");
        await Page.Keyboard.DownAsync("a");
        VoicesBecome(2);
        // A page that crashes or drops off the network has no chance to lift its keys.
        await Page.EvaluateAsync("() => { WebSocket.prototype.send = () => {}; }");
        await Page.CloseAsync();
        VoicesBecome(1);
    }

    private async Task Divide(int steps)
    {
        await At("#divisions").FillAsync($"{steps}");
        await Press("Tune");
        await Expect(At("#library-tuning")).ToHaveTextAsync($"now {steps}-EDO");
    }

    private int StepsOf(string part) => Part(part).GetProperty("tuning").GetProperty("cents").GetArrayLength();
}
