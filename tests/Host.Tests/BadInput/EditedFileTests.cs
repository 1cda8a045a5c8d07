using LiveScales.Theory;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Host.Tests.BadInput;

/// <summary>State and cue files after a person, or another program, has had them.</summary>
public sealed class EditedFileTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string saved;

    public EditedFileTests()
    {
        Offline.Render($"0 /tuning/edo 5\n0 /state/save \"{scratch.PathOf("saved.json")}\"", 0);
        saved = File.ReadAllText(scratch.PathOf("saved.json"));
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("\"root_key\": 60", "\"root_key\": 60.0")]
    [InlineData("\"version\": 1", "\"version\": \"1\"")]
    [InlineData("[240,", "[\"240\",")]
    public void A_number_in_a_state_file_may_be_spelt_another_way(string old, string edited) =>
        Assert.Equal(StateAfterLoading(scratch.PathOf("saved.json")), StateAfterLoading(Edit(old, edited)));

    [Theory]
    [InlineData("\"root_key\": 60", "\"root_key\": null", "line 7: tuning.root_key has the wrong kind of value")]
    [InlineData("[240,", "[\"n/a\",", "line 6: tuning.cents[0] has the wrong kind of value")]
    [InlineData("\"root_key\": 60,", "", "tuning lacks 'root_key'")]
    [InlineData("[240,", "[NaN,", "line 6: 'N' is an invalid start of a value.")]
    public void A_mistake_in_one_is_told_in_the_files_own_words(string old, string edited, string cause) =>
        Assert.EndsWith(cause, Assert.Throws<InputException>(() => StateFile.Read(Edit(old, edited))).Message);

    [Fact]
    public void A_cue_may_have_a_minus_sign_and_wide_digits() =>
        Assert.Equal([-19.5, 2.0], Offline.Answer("０ /query/list/reverse ２ −１９．５"));

    private static string StateAfterLoading(string path) =>
        Offline.Text($"0 /state/load \"{path}\"\n0 /query/server/state");

    private string Edit(string old, string edited)
    {
        Assert.Contains(old, saved);
        return scratch.Write("edited.json", saved.Replace(old, edited));
    }
}
