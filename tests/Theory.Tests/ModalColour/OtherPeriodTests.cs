using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tests.ModalColour;

/// <summary>These tests ask a server that is in Bohlen-Pierce: 13 equal steps of 3/1.</summary>
public class OtherPeriodTests
{
    private static readonly double StepCents = 1200 * Math.Log2(3) / 13;

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("mct/z", "5/3", 6.0447)]
    [InlineData("mct/z", "3", 13)]
    [InlineData("mct/j", "6", 6.0447)]
    [InlineData("mct/z", "5/3 edo 1200", 884.3587)]
    public void A_ratio_comes_out_in_the_tunings_steps_or_in_the_unit_given(string name, string arguments, double pitch)
    {
        Assert.Equal(pitch, Assert.Single((double[])Ask(name, arguments)!), 1e-4);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("scale/roughness", "", "hears its steps as 13-EDO")]
    [InlineData("scale/mode_variance", "0 3 7", "repeats at 1901.955 cents")]
    [InlineData("scale/lerdahl_attraction_vector", "", "hears its steps as 13-EDO")]
    [InlineData("mct/sim", "edo 1200", "for cents give edo 1901.955")]
    public void An_answer_that_takes_the_period_for_an_octave_has_a_warning(string name, string arguments, string text)
    {
        Ask(name, arguments);

        Assert.Contains(text, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("scale/roughness", "0 4 7 edo 12")]
    [InlineData("scale/interval_vector", "")]
    [InlineData("mct/sim", "")]
    [InlineData("mct/sim", "0 400 700 edo 1200")]
    public void Other_answers_have_none(string name, string arguments)
    {
        Ask(name, arguments);

        Assert.Empty(warnings);
    }

    private object? Ask(string name, string arguments)
    {
        int[] scale = [0, 3, 6, 10];
        double[] tuningCents = [.. Enumerable.Range(1, 13).Select(step => step * StepCents)];
        var live = new LiveState("", tuningCents, scale, [.. scale.Select(step => step * StepCents)], 60, 261.6, []);
        return FunctionCatalogue.Theory[name].Call(arguments, new CallContext { Live = live, Warn = warnings.Add });
    }
}
