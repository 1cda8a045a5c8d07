namespace LiveScales.Web.Tests;

/// <summary>This is the base of the tests of the bracelet, the degrees, the modes, the Library and Flat.</summary>
public abstract class TuningViewTest(BrowserFixture fixture) : PageTest(fixture)
{
    protected ILocator Bead(int step) => At($"#bracelet [data-step='{step}']");

    protected ILocator CentsField(int step) => Page.GetByLabel($"Step {step} in cents");

    protected ILocator Entry(string name) => At($"#library-view [data-row='{name}']");

    protected ILocator TabStopsIn(string selector) => At($"{selector} :is(button, input, .mode):not([tabindex='-1'])");

    /// <summary>Presses the mouse on something, and lets go only once the page has drawn a step of a morph.</summary>
    protected async Task ClickAcrossMorph(ILocator target, double position)
    {
        await target.HoverAsync();
        await Page.Mouse.DownAsync();
        await MorphTo(position);
        await Page.Mouse.UpAsync();
    }

    protected async Task MorphTo(double position)
    {
        Osc.Send("/tuning/morph", position, "12", "just");
        await Expect(At("#morph")).ToHaveValueAsync(Theory.NumberText.Format(position));
    }

    protected async Task Drop(params (string Name, string Text)[] files)
    {
        var dataTransfer = await Page.EvaluateHandleAsync("""
            files => {
                const held = new DataTransfer();
                for (const [name, text] of files) held.items.add(new File([text], name));
                return held;
            }
            """, files.Select(file => new[] { file.Name, file.Text }).ToArray());
        await At("body").DispatchEventAsync("drop", new { dataTransfer });
    }

    protected void ScaleStepsBecome(params double[] steps) =>
        Wait.Until(() => Numbers(State().GetProperty("scale").GetProperty("steps")).SequenceEqual(steps));
}
