using LiveScales.Theory.Library;
using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class LibraryTests : TuningTest
{
    [Fact]
    public void Each_tuning_and_scale_has_one_entry_with_a_full_name_of_its_own()
    {
        Assert.Equal(TuningCatalogue.Names.Order(), TuningEntries.All.Select(entry => entry.Name).Order());
        Assert.Equal(ScaleCatalogue.Names.Order(), ScaleEntries.All.Select(entry => entry.Name).Order());
        Assert.Distinct(TuningEntries.All.Concat(ScaleEntries.All).Select(entry => entry.FullName));
    }

    [Fact]
    public void A_scale_that_is_said_to_have_the_notes_of_another_has_them()
    {
        const string claim = "The same notes as ";
        var repeats = ScaleEntries.All.Where(entry => entry.Description.StartsWith(claim, StringComparison.Ordinal));

        Assert.NotEmpty(repeats);
        Assert.All(repeats, entry => Assert.Equal<int>(
            ScaleCatalogue.Get(entry.Description[claim.Length..^1]).Degrees, ScaleCatalogue.Get(entry.Name).Degrees));
    }

    [Theory]
    [InlineData("tuning/search meantone", "mean4 mean5 mean6 et19 et31")]
    [InlineData("tuning/search bohlen", "bp")]
    [InlineData("tuning/search Werckmeister III", "werckmeister")]
    [InlineData("tuning/search 19-edo", "et19")]
    [InlineData("tuning/search 19tet", "et19")]
    [InlineData("tuning/search 31", "et31")]
    [InlineData("tuning/search WCALPHA", "wcAlpha")]
    [InlineData("tuning/search zither", "")]
    [InlineData("mode/search raga", "bhairav ahirbhairav marva purvi todi hindu")]
    [InlineData("mode/search maqams rast descending", "rastDesc")]
    public void A_search_finds_names_first_and_then_descriptions(string line, string names) =>
        Assert.Equal(names, string.Join(' ', Call<LibraryEntry[]>(line).Select(entry => entry.Name)));

    [Theory]
    [InlineData("mode/search maqam", 35)]
    [InlineData("mode/search", 154)]
    [InlineData("tuning/search", 35)]
    public void A_family_or_the_whole_catalogue_is_listed(string line, int count) =>
        Assert.Equal(count, Call<LibraryEntry[]>(line).Length);

    [Fact]
    public void The_live_scale_is_exported_as_a_tuning_on_its_root()
    {
        Live = Playing(new LoadedTuning(Tuning.Equal(12), 69, 432), 0, 4, 7);

        Call<string>("tuning/export triad.scl only_scale true");
        Call<string>("tuning/export triad.tun only_scale true");

        Assert.Equal([400, 700, 1200], Call<TuningContents>("tuning/read triad.scl").Cents);
        Assert.Equal(864, Call<double?[]>("tuning/keys triad.tun")[72]!.Value, 1e-4);
    }
}
