using System.Text.Json;
using System.Text.RegularExpressions;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;

namespace LiveScales.Web.Tests;

/// <summary>
/// A fresh page on a server in its starting state. A script error or a breach of policy fails the test.
/// </summary>
[Collection(nameof(BrowserFixture))]
public abstract class PageTest(BrowserFixture fixture) : IAsyncLifetime
{
    protected const string Chromium = "chromium";

    /// <summary>So much sound outlasts an attack, a decay and a glide.</summary>
    private const double SettlingSeconds = 0.2;

    private readonly List<string> faults = [];

    protected IPage Page { get; private set; } = null!;

    private protected LiveServer Server => fixture.Server;

    private protected OscClient Osc { get; } = new(fixture.Server.Port);

    public async Task InitializeAsync()
    {
        Osc.Send("/panic");
        Osc.Send("/tuning/edo", 12);
        Osc.Send("/tuning/root", 60, Sound.StepHz(0));
        Osc.Send("/scale/name", "major");
        Osc.Send("/keyboard/layout", "steps");
        Osc.Send("/lyrics");
        var defaults = NoteParameters.All
            .Where(parameter => parameter is { IsPitch: false, IsText: false, Scope: not ParameterScope.OneNote })
            .SelectMany(parameter => new object?[] { parameter.Name, parameter.Default });
        Osc.Send(OscData.Message("/set", defaults));
        foreach (var part in State().GetProperty("parts").EnumerateArray())
            Osc.Send("/parts/remove", part.GetProperty("name").GetString()!);
        Osc.Send("/part/main/mix", "level", 1, "mute", 0, "solo", 0);
        State();
        var browser = await fixture.Browser();
        var context = await browser.NewContextAsync(
            new() { ViewportSize = new() { Width = 1366, Height = 768 }, HasTouch = true });
        Page = await context.NewPageAsync();
        Page.PageError += (_, error) => faults.Add(error);
        Page.Console += (_, message) =>
        {
            // Chromium itself tries an inline style, from no line of ours, when a selection is typed over.
            var isOwnStyle = message.Text.Contains("inline style")
                && message.Location.EndsWith(":0:0", StringComparison.Ordinal);
            if (message.Text.Contains("Content Security") && !isOwnStyle)
                faults.Add(message.Text);
        };
        await Page.GotoAsync($"{BrowserFixture.Ready(fixture.Address)}");
        await Expect(At("#tuning-name")).ToHaveTextAsync("12-EDO");
    }

    public async Task DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Osc.Dispose();
        Assert.Empty(faults);
    }

    protected static double[] Numbers(JsonElement list) => [.. list.EnumerateArray().Select(item => item.GetDouble())];

    protected static async Task<(float X, float Y)> Centre(ILocator shape)
    {
        // A figure may be redrawn between finding the shape and measuring it.
        while (true)
        {
            if (await shape.BoundingBoxAsync() is { } box)
                return (box.X + box.Width / 2, box.Y + box.Height / 2);
        }
    }

    protected ILocator At(string selector) => Page.Locator(selector);

    protected ILocator Slider(string name) => Page.GetByRole(AriaRole.Slider, new() { Name = name, Exact = true });

    protected async Task Show(string view)
    {
        await At($"nav a[href='#{view}']").ClickAsync();
        await Expect(At($"#{view}-view")).ToBeVisibleAsync();
    }

    protected Task Press(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    protected async Task Drag((float X, float Y) from, (float X, float Y) to)
    {
        await Page.Mouse.MoveAsync(from.X, from.Y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(to.X, to.Y, new() { Steps = 4 });
        await Page.Mouse.UpAsync();
    }

    protected async Task Swipe(ILocator control, int across, int down)
    {
        var (x, y) = await Centre(control);
        var touch = await Page.Context.NewCDPSessionAsync(Page);
        Task Dispatch(string type, params object[] touchPoints) =>
            touch.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = touchPoints });

        await Dispatch("touchStart", new { x, y });
        await Dispatch("touchMove", new { x = x + across, y = y + down });
        await Dispatch("touchEnd");
    }

    /// <summary>Sends an address that answers when it is done, and takes that answer.</summary>
    protected void SendAndWait(string address, params object?[] arguments)
    {
        Osc.Send(address, arguments);
        Assert.Equal($"/reply{address}", Osc.Receive(LiveServer.Patience)?.Address);
    }

    protected JsonElement State() => JsonDocument.Parse((string)Osc.Ask("server/state")[0]!).RootElement;

    /// <summary>Gives a part other than <c>main</c>, as a state file would hold it.</summary>
    protected JsonElement Part(string name) =>
        State().GetProperty("parts").EnumerateArray().Single(part => part.GetProperty("name").GetString() == name);

    protected async Task Choose(string part)
    {
        await At("#part").SelectOptionAsync(part);
        var owner = part == "main" ? "^$" : $"^in {part}";
        await Expect(At("#tuning-owner")).ToHaveTextAsync(new Regex(owner));
    }

    protected double[] TuningCents() => Numbers(State().GetProperty("tuning").GetProperty("cents"));

    protected double[] ScaleCents() => Numbers(State().GetProperty("scale").GetProperty("cents"));

    protected string Default(string name) => State().GetProperty("defaults").GetProperty(name).ToString();

    protected void ScaleBecomes(params double[] cents) =>
        Wait.Until(() => ScaleCents().Select(pitch => Math.Round(pitch, 2)).SequenceEqual(cents));

    protected void VoicesBecome(int count) => Wait.Until(() => Server.Stat("voices") == count);

    /// <summary>Records what is sounding now.</summary>
    private protected Sound Listen(double seconds = 0.5)
    {
        using var scratch = new Scratch();
        Server.LetPlay(SettlingSeconds);
        Osc.Send("/record/start", scratch.PathOf("take.wav"));
        Assert.Equal("/reply/record/start", Osc.Receive(LiveServer.Patience)?.Address);
        Server.LetPlay(seconds);
        Osc.Send("/record/stop");
        return Sound.Read((string)Osc.Receive(LiveServer.Patience)!.Arguments[0]!);
    }
}
