using System.Diagnostics;
using System.Net;
using System.Net.WebSockets;
using System.Text.RegularExpressions;

namespace LiveScales.Web.Tests;

public class PlayingTests(BrowserFixture fixture) : PageTest(fixture)
{
    [Needs(Chromium)]
    public async Task Computer_keys_mouse_and_touch_play_the_current_tuning()
    {
        Osc.Send("/set", "voice", "sine");
        Osc.Send("/tuning/edo", 19);
        await Expect(At("#tuning-name")).ToHaveTextAsync("19-EDO");
        await Page.Keyboard.DownAsync("s");
        var (x, y) = await Centre(At("#keyboard [data-key='67']"));
        await Page.Mouse.MoveAsync(x, y);
        await Page.Mouse.DownAsync();
        var touch = await Page.Context.NewCDPSessionAsync(Page);
        (x, y) = await Centre(At("#keyboard [data-key='79']"));
        await touch.SendAsync("Input.dispatchTouchEvent",
            new() { ["type"] = "touchStart", ["touchPoints"] = new[] { new { x, y = y + 20 } } });

        await Expect(At("#keyboard .lit")).ToHaveCountAsync(3);
        Listen().HasPitches(0.5, Sound.StepHz(3, 19), Sound.StepHz(7, 19), Sound.StepHz(19, 19));

        await Page.Keyboard.UpAsync("s");
        await Page.Mouse.UpAsync();
        await touch.SendAsync(
            "Input.dispatchTouchEvent", new() { ["type"] = "touchEnd", ["touchPoints"] = Array.Empty<object>() });
        VoicesBecome(0);
    }

    [Needs(Chromium)]
    public async Task Losing_focus_panic_and_closing_the_tab_each_end_its_notes()
    {
        await Hold("a");
        await Page.EvaluateAsync("dispatchEvent(new Event('blur'))");
        VoicesBecome(0);

        Osc.Send("/note/on", 50, 100);
        VoicesBecome(1);
        await Press("Panic");
        VoicesBecome(0);

        await Hold("d");
        await Page.CloseAsync();
        VoicesBecome(0);
    }

    [Needs(Chromium)]
    public async Task A_key_that_comes_up_while_a_menu_is_open_does_not_stick()
    {
        foreach (var open in new Func<Task>[] { () => At("#layout").ClickAsync(), () => Page.Keyboard.PressAsync(" ") })
        {
            await Hold("a");
            await open();
            await Expect(At("#layout:open")).ToHaveCountAsync(1);
            await Page.Keyboard.UpAsync("a");
            await Page.Keyboard.PressAsync("Escape");
            VoicesBecome(0);
        }
    }

    [Needs(Chromium)]
    public async Task A_computer_key_that_has_no_note_does_not_work_the_menu_that_was_last_used()
    {
        await At("#keyboard-shape").SelectOptionAsync("scale");
        await Expect(At("#keyboard .short")).ToHaveCountAsync(0);
        await At("#keyboard-shape").PressAsync("p");
        await Hold("s");
        await Expect(At("#keyboard-shape")).ToHaveValueAsync("scale");
    }

    [Needs(Chromium)]
    public async Task A_killed_worker_leaves_no_note_of_the_page_and_the_page_comes_back()
    {
        await Hold("a");
        Osc.Send("/note/on", 72, 100, "voice", "sine");
        VoicesBecome(2);

        Process.GetProcessById((int)Server.Stat("worker_pid")).Kill();

        VoicesBecome(1);
        Listen().HasPitches(0.1, Sound.StepHz(12));
        Osc.Send("/tuning/edo", 31);
        await Expect(At("#tuning-name")).ToHaveTextAsync("31-EDO");
        await Expect(At("#offline")).ToBeHiddenAsync();
    }

    [Needs(Chromium)]
    public async Task After_the_server_restarts_the_page_shows_the_new_one_and_plays_it()
    {
        Uri address;
        using (var first = new LiveServer(["--web", "0"]))
        {
            address = BrowserFixture.Ready(BrowserFixture.AddressOf(first));
            first.Client.Send("/tuning/edo", 22);
            await Page.GotoAsync($"{address}");
            await Expect(At("#tuning-name")).ToHaveTextAsync("22-EDO");
        }
        await Expect(At("#offline")).ToBeVisibleAsync();

        using var second = new LiveServer(["--web", $"{address.Port}"]);

        await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");
        await Expect(At("#offline")).ToBeHiddenAsync();
        await Page.Keyboard.DownAsync("a");
        Wait.Until(() => second.Stat("voices") == 1);
    }

    [Needs(Chromium)]
    public async Task Views_that_were_asked_for_while_the_server_was_away_are_drawn_when_it_returns()
    {
        Uri address;
        using (var first = new LiveServer(["--web", "0"]))
        {
            // The modes are asked for, and the answer never comes.
            await Page.AddInitScriptAsync("""
                const send = WebSocket.prototype.send;
                WebSocket.prototype.send = function (text) {
                  if (window.hasAsked || !(window.hasAsked = text.includes("page/brightness"))) send.call(this, text);
                };
                """);
            address = BrowserFixture.Ready(BrowserFixture.AddressOf(first));
            await Page.GotoAsync($"{address}");
            await Expect(At("#brightness.stale")).ToHaveCountAsync(1);
        }
        await Expect(At("#offline")).ToBeVisibleAsync();
        await Show("flat");
        await Expect(At("#flat-failure")).ToContainTextAsync("not answering");
        await Show("editor");

        using var second = new LiveServer(["--web", $"{address.Port}"]);

        await Expect(At(".cm-content")).ToBeVisibleAsync();
        await Show("flat");
        await Expect(At("#flat .spots").First).ToBeVisibleAsync();
        await Show("stage");
        await Expect(At("#brightness .mode")).ToHaveCountAsync(7);
    }

    [Needs(Chromium)]
    public async Task Beyond_loopback_the_page_plays_only_with_its_token_and_finds_a_resumed_server()
    {
        using var scratch = new Scratch();
        LiveServer Serve(int port) => new(
            ["--bind", "0.0.0.0", "--web", $"{port}", "--state", scratch.PathOf("state")],
            ("XDG_DATA_HOME", scratch.Folder));
        Uri address;
        using (var first = Serve(0))
        {
            // The printed address is this machine's on its network, and tests keep to loopback.
            address = BrowserFixture.Ready(new UriBuilder(BrowserFixture.AddressOf(first)) { Host = "127.0.0.1" }.Uri);
            Assert.Matches("^/[0-9a-f]{24}/$", address.AbsolutePath);
            using var web = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            foreach (var path in new[] { "/", "/scripts/main.js", $"/{new string('0', 24)}/" })
                Assert.Equal(HttpStatusCode.Forbidden, (await web.GetAsync(new Uri(address, path))).StatusCode);
            using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
            await Record.ExceptionAsync(
                () => socket.ConnectAsync(new($"ws://{address.Authority}/socket"), web, default));
            Assert.Equal(HttpStatusCode.Forbidden, socket.HttpStatusCode);

            await Page.GotoAsync($"{address}");
            await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");
        }
        await Expect(At("#offline")).ToBeVisibleAsync();

        using var second = Serve(address.Port);

        await Expect(At("#offline")).ToBeHiddenAsync();
        await Page.Keyboard.DownAsync("a");
        Wait.Until(() => second.Stat("voices") == 1);
    }

    [Needs(Chromium, "jackd", "jack_lsp")]
    public async Task The_page_says_that_the_sound_output_has_gone_until_it_returns()
    {
        using var jack = new JackServer();
        using var server = new LiveServer(["--web", "0", "--audio", "jack"], (JackServer.Variable, jack.Name));
        await Page.GotoAsync($"{BrowserFixture.Ready(BrowserFixture.AddressOf(server))}");
        await Expect(At("#voices")).ToHaveTextAsync("0 voices");
        await Expect(At("#no-output")).ToBeHiddenAsync();

        jack.Dispose();
        await Expect(At("#no-output")).ToBeVisibleAsync();

        using var again = new JackServer(name: jack.Name);
        await Expect(At("#no-output")).ToBeHiddenAsync();
        server.Dispose();
    }

    [Needs(Chromium)]
    public async Task A_sine_of_1_kHz_peaks_at_1_kHz_on_the_scope()
    {
        Osc.Send("/note/play", "freq", 1000, "voice", "sine", "pan", -1, "amp", 0.5, "dur", 100);
        await Expect(At("#scope-peak")).ToHaveTextAsync("peak 1000.0 Hz");
        var trace = Regex.Matches((await At("#scope .trace").GetAttributeAsync("d"))!, @"([\d.]+) ([\d.]+)");
        var peakX =
            double.Parse(trace.MinBy(point => double.Parse(point.Groups[2].Value, null))!.Groups[1].Value, null);
        Assert.Equal(double.Parse((await At("#scope text:text-is('1k')").GetAttributeAsync("x"))!, null), peakX, 1.0);

        await At("#scope-channel").SelectOptionAsync("right");
        await Expect(At("#scope-peak")).Not.ToContainTextAsync("1000");
        await At("#scope-channel").SelectOptionAsync("left");
        await Expect(At("#scope-peak")).ToContainTextAsync("1000");
        await Press("Stop");
        Osc.Send("/panic");
        await Expect(At("#voices")).ToHaveTextAsync("0 voices");
        await Expect(At("#scope-peak")).ToContainTextAsync("1000");
        await Press("Start");
        await Expect(At("#scope-peak")).ToHaveTextAsync("silent");
    }

    [Needs(Chromium)]
    public async Task The_host_allocates_nothing_while_the_page_is_watched_and_played()
    {
        async Task<double> BytesInARound()
        {
            var before = Server.Stat("host_allocated_bytes");
            await Hold("a");
            await Expect(At("#scope-peak")).ToContainTextAsync("peak");
            Server.LetPlay(1);
            await Page.Keyboard.UpAsync("a");
            VoicesBecome(0);
            return Server.Stat("host_allocated_bytes") - before;
        }

        await BytesInARound();
        Assert.Equal(0, await BytesInARound());
        Assert.Equal((0, 0), (Server.Stat("callback_allocated_bytes"), Server.Stat("callback_compilations")));
    }

    [Needs(Chromium)]
    public async Task The_vowel_pad_sets_the_vowel_and_follows_it()
    {
        await Show("voice");
        await Drag(await Centre(At("#vowels .cursor")), await Centre(At("#vowels .preset").Nth(18)));
        Wait.Until(() => Default("vowel") == "tenorO" && Default("vowelShift") == "0");
        await Expect(At("#vowel-name")).ToHaveTextAsync("tenor o");
        await At("#vowels").PressAsync("ArrowLeft");
        Wait.Until(() => Default("vowelShift") == "-0.25");

        Osc.Send("/set", "vowel", "bassE", "vowelShift", 0);
        await Expect(At("#vowel-name")).ToHaveTextAsync("bass e");

        await Slider("Reverb").FillAsync("0.4");
        await At("#voice").SelectOptionAsync("saw");
        Wait.Until(() => Default("reverb") == "0.4" && Default("voice") == "saw");
        Osc.Send("/set", "reverb", 0);
        await Expect(Slider("Reverb")).ToHaveValueAsync("0");
    }

    [Needs(Chromium)]
    public async Task The_sliders_of_the_effects_show_and_set_each_setting_alone()
    {
        bool IsSet(string control) => State().GetProperty("controls").GetRawText().Contains(control);
        Osc.Send("/reverb", 4, 0.5f);
        Osc.Send("/delay/beats", 1.5f);
        await Show("voice");
        await Expect(Slider("Reverb time")).ToHaveValueAsync("4");
        await Expect(Slider("Echo beats")).ToHaveValueAsync("1.5");

        await Slider("Damping").FillAsync("0.75");
        await Slider("Return").FillAsync("0.5");
        await Slider("Pre-delay").FillAsync("0.25");
        await Slider("Low cut").FillAsync("200");
        await Slider("Modulation").FillAsync("2");
        await Slider("Feedback").FillAsync("0.25");

        string[] controls =
        [
            "/reverb\",4,0.75]", "/reverb/level\",0.5]", "/reverb/predelay\",0.25]", "/reverb/lowcut\",200]",
            "/reverb/modulation\",2]", "/delay\",0.375,0.25]", "/delay/beats\",1.5]",
        ];
        Wait.Until(() => controls.All(IsSet));
    }

    [Needs(Chromium)]
    public async Task The_envelope_editor_shows_the_live_envelope_and_sets_the_level_that_is_heard()
    {
        Osc.Send("/envelope/set", "swell", 2, 1, 0, 1, 0.02, 0, 1, 0.03, 0, 0, 0.2, -4);
        Osc.Send("/set", "levelEnv", "swell", "voice", "sine");
        Osc.Send("/note/on", 69, 127);
        var full = Listen().Peak;
        await Show("voice");
        await Expect(At("#envelope .loop")).ToHaveAttributeAsync("data-node", "1");
        await At("#node-loop").UncheckAsync();
        await Expect(At("#envelope .loop")).ToHaveCountAsync(0);
        var held = await Centre(At("#envelope .release .reach"));
        var end = await Centre(At("#envelope [data-node='3']"));

        await Drag(held, (held.X, (held.Y + end.Y) / 2));

        await Expect(At("#node-level")).ToHaveValueAsync(new Regex(@"^0\.(49|5)"));
        Osc.Send("/note/off", 69);
        VoicesBecome(0);
        Osc.Send("/note/on", 69, 127);
        Assert.Equal(0.5, Listen().Peak / full, 0.01);
    }

    private async Task Hold(string key)
    {
        await Page.Keyboard.DownAsync(key);
        VoicesBecome(1);
    }
}
