namespace LiveScales.Web.Tests;

[Trait("Length", "Long")]
public class FunctionViewTests(BrowserFixture fixture) : PageTest(fixture)
{
    private ILocator FirstField => At("#function-fields input").First;

    [Needs(Chromium)]
    public async Task A_form_takes_commas_says_what_it_takes_from_the_instrument_and_has_its_errors_in_Status()
    {
        Osc.Send("/tuning/edo", 19);
        await Expect(At("#tuning-name")).ToHaveTextAsync("19-EDO");
        await Open("scale/interval_vector");

        await FirstField.FillAsync("0, 4,7");
        await Press("Run");
        await Expect(At("#result .list")).ToHaveTextAsync("0, 0, 1, 1, 0, 0, 1, 0, 0");
        await Expect(At("#result")).ToContainTextAsync("It takes edo from what is playing: 19-EDO in main.");
        await Press("Run the example");
        await Expect(At("#result .list")).ToHaveTextAsync("2, 5, 4, 3, 6, 1");

        await FirstField.FillAsync("fifth");
        await Press("Run");
        await Expect(At("#result .failed")).ToBeVisibleAsync();
        await Show("status");
        await Expect(At("#errors p").First).ToContainTextAsync("Error /query/scale/interval_vector: ");
    }

    [Needs(Chromium)]
    public async Task A_wide_table_keeps_each_number_on_one_line_and_an_example_that_needs_a_file_is_not_offered()
    {
        await Open("mct/populate_flat");
        await Press("Run");
        var number = (await At("#result td p").Last.BoundingBoxAsync())!;
        Assert.True(number.Width > number.Height, $"A number is {number.Width} wide and {number.Height} high.");

        await Open("tuning/read");
        await Expect(At("#function-form")).ToContainTextAsync("as in meantone.scl");
        await Expect(Page.GetByText("Run the example")).ToBeHiddenAsync();
    }

    private async Task Open(string function)
    {
        await Show("functions");
        await At("#function-search").FillAsync(function);
        await Press(function);
    }
}
