using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales;

namespace LiveScales.Theory.Tests.Scales;

public class LimitTests
{
    private static readonly string FortyNotes =
        string.Join(' ', Enumerable.Range(0, 40).Select(i => i * i * 3 / 4 + i));

    public static TheoryData<string, string> Growing => new()
    {
        { "permutations", "" },
        { "necklace_family_members", "" },
        { "diagnostic_combinations", "" },
        { "n_chords", "n 20" },
        { "n_chords", "n 20 normalize false" },
        { "n_chords_diatonic", "n 20" },
        { "neighborhood", "alterations 20" },
        { "symmetricalness", "verbose true" },
        { "quality_with_intervals", "length 12 intervals " + string.Join(' ', Enumerable.Range(1, 600)) },
    };

    [Theory]
    [MemberData(nameof(Growing))]
    public void A_huge_list_is_refused_whole_but_can_be_paged_and_cancelled(string name, string arguments)
    {
        var function = FunctionCatalogue.Theory["scale/" + name];
        var line = $"{FortyNotes} edo 1200 {arguments}";
        Assert.Matches("^too large: about .+ the limit is",
            Assert.Throws<InputException>(() => function.Call(line)).Message);
        line += " offset 1000 limit 3";
        Assert.Equal(3, Assert.IsType<List<object?>>(Json.ToData(function.Call(line))).Count);
        Assert.Throws<OperationCanceledException>(() => function.Call(line, new() { Cancellation = new(true) }));
    }

    [Theory]
    [InlineData("diagnostic_combinations", "limit 5")]
    [InlineData("minimal_diagnostic_combination", "")]
    [InlineData("minimal_diagnostic_combination", "limit 1")]
    public void A_search_that_finds_nothing_for_long_is_refused_by_its_estimate_and_not_at_the_limit(
        string name, string arguments)
    {
        var dense = string.Join(' ', Enumerable.Range(0, 60).Select(i => i * 6 / 5)) + " 71 edo 73 ";
        var function = FunctionCatalogue.Theory["scale/" + name];
        var error = Assert.Throws<InputException>(() => function.Call(dense + arguments));
        Assert.Matches("^too large: about .+ steps of work", error.Message);
        Assert.DoesNotContain("about 2,000,00", error.Message);
    }

    [Fact]
    public void The_last_page_of_a_huge_list_is_exact()
    {
        var chromatic = new EdoScale([.. Enumerable.Range(0, 12)]);
        Assert.Equal([[.. chromatic.Pitches.Reverse()]], chromatic.Permutations(new(Offset: 479_001_599)));
        var fifty = new EdoScale([.. Enumerable.Range(0, 50)], 50);
        Assert.Equal([[.. Enumerable.Range(25, 25)]], fifty.NChords(25, false, page: new(126_410_606_437_751)));
    }

    [Fact]
    public void A_search_that_is_small_despite_its_bound_runs() =>
        Assert.NotEmpty(new EdoScale([.. Enumerable.Range(0, 12)]).QualityWithIntervals([1, 2, 3, 4]));

    [Theory]
    [InlineData("modes", "set []", "set")]
    [InlineData("modes", "0 4 edo 0", "edo")]
    [InlineData("coherence_quotient", "0 4 12", "set")]
    [InlineData("entropy", "0 4 7 n 4", "n")]
    [InlineData("n_chords", "0 4 7 n 2 normalize false prime_form true", "prime_form")]
    [InlineData("symmetricalness", "0 4 7 min_n 3 max_n 2", "max_n")]
    [InlineData("information", "0 4 7 combination 0 1", "combination")]
    [InlineData("set_difference", "0 4 7", "other")]
    [InlineData("sequence_transposition", "0 4 7 seq 5 transposition 1", "seq")]
    [InlineData("melody_from_intervals", "0 4 7 intervals 2000000000", "intervals")]
    [InlineData("lerdahl_attraction", "0 4 7 note1 0 note2 12", "note2")]
    [InlineData("shortest_path", "2 up_steps 2 down_steps -2", "destination_scale_degree")]
    [InlineData("coordinates", "0 4 7 circle_center 1", "circle_center")]
    [InlineData("scale_degree_roles", "0 4 interval_map {}", "interval_map")]
    [InlineData("describe", "", "set")]
    public void Input_outside_the_domain_names_its_parameter(string name, string arguments, string parameter)
    {
        var error = Assert.Throws<InputException>(() => FunctionCatalogue.Theory["scale/" + name].Call(arguments));
        Assert.StartsWith(parameter + ":", error.Message, StringComparison.Ordinal);
    }
}
