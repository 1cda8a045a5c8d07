using LiveScales.Theory.Catalogue;
using LiveScales.Theory.ModalColour;

namespace LiveScales.Theory.Tests.ModalColour;

public class InputTests
{
    private static readonly CallContext OnStage = new()
    {
        Live = new LiveState("", [400, 700, 1000, 1200], [0, 1, 2], [0, 386, 702], 60, 261.6, []),
    };

    [Theory]
    [InlineData("signvector 0", "set:")]
    [InlineData("signvector 0 1e300", "set:")]
    [InlineData("signvector 0 4 7 edo 0", "edo:")]
    [InlineData("signvector 0 4 7 ineqmat rot", "ineqmat: unknown arrangement 'rot'; the nearest is 'roth'")]
    [InlineData("signvector 0 4 7 ineqmat [[1,2]]", "ineqmat:")]
    [InlineData("signvector 0 4 7 ineqmat anaglyph", "set:")]
    [InlineData("project_onto 0 4 7 target_rows 4", "target_rows: there is no row 4")]
    [InlineData("project_onto 0 4 target_rows 1 2 ineqmat [[1,0,0],[1,0,1]]", "target_rows: its hyperplanes have no")]
    [InlineData("match_flat 0 4 7 target_scale 0 6", "target_scale:")]
    [InlineData("sim 0 4 7 goal 0 6", "goal:")]
    [InlineData("surround_set 0 4 7 magnitude -1", "magnitude:")]
    [InlineData("populate_flat 0 4 7 magnitude 400", "too large")]
    [InlineData("ineqmat 100 roth", "too large")]
    [InlineData("quantize_color 0 0.1 0.3 0.7 1.5 3.1 6.3 nmax 1000", "too large")]
    [InlineData("maxeven 13", "card:")]
    [InlineData("iswellformed", "set:")]
    [InlineData("iswellformed stepword 0 0", "stepword:")]
    [InlineData("z 3/2 0", "ratios:")]
    [InlineData("j 5 sy", "names:")]
    public void Bad_input_names_its_cause(string line, string start)
    {
        var words = line.Split(' ', 2);
        var function = FunctionCatalogue.Theory["mct/" + words[0]];
        Assert.StartsWith(start, Assert.Throws<InputException>(() => function.Call(string.Concat(words[1..]))).Message);
    }

    [Fact]
    public void A_server_supplies_the_real_pitches_of_its_scale() => Assert.Equal(
        [0, 386, 702], (double[])FunctionCatalogue.Theory["mct/saturate"].Call("1 edo 1200", OnStage)!);

    [Fact]
    public void A_step_word_is_not_hidden_by_the_current_scale()
    {
        var function = FunctionCatalogue.Theory["mct/iswellformed"];
        Assert.Equal((false, true), (function.Call("", OnStage), function.Call("stepword 2 2 3 2 3", OnStage)));
    }

    [Fact]
    public void Long_jobs_can_be_cancelled() => Assert.All(
        ["mct/howfree", "mct/populate_flat", "mct/quantize_color", "mct/eps", "plot/brightness", "plot/flat"],
        name => Assert.Throws<OperationCanceledException>(() =>
            FunctionCatalogue.Theory[name].Call("0 4 7", new CallContext { Cancellation = new(canceled: true) })));

    [Fact]
    public void Callers_in_C_sharp_are_checked_too() =>
        Assert.StartsWith("set:", Assert.Throws<InputException>(() => Colours.Freedom([0, double.NaN])).Message);
}
