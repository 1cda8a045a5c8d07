using LiveScales.Worker.Manual;

namespace LiveScales.Worker.Tests.Manual;

public class CompletionTests
{
    [Theory]
    [InlineData("send('/tuning/ed", "/tuning/edo")]
    [InlineData("send('/part/bass/tuning/ed", "/part/bass/tuning/edo")]
    [InlineData("send(\"/part/left-hand/mix/le", "/part/left-hand/mix/level")]
    [InlineData("?/part/*/foll", "/part/*/follow")]
    public void An_address_is_completed_after_the_prefix_of_any_part(string code, string expected) =>
        Assert.Contains(expected, Completion.Suggest(code).Select(suggestion => suggestion.Text));

    [Theory]
    [InlineData("Pbind({ dur: 1, vowel: Prand(['altoA', \"bass", "bassA bassE bassI bassO bassU")]
    [InlineData("send('/set', 'vowel', 'altoA', 'voice', 'sine", "sine")]
    [InlineData("Pbind({ vowel: 'altoA', amp: 'a", "")]
    public void Quoted_text_is_completed_with_the_choices_of_the_last_parameter(string code, string expected) =>
        Assert.Equal(expected, string.Join(' ', Completion.Suggest(code).Select(suggestion => suggestion.Text)));

    [Theory]
    [InlineData("scale.interval", "intervalVector", "interval_vector")]
    [InlineData("scale.interval_", "interval_vector", "intervalVector")]
    public void A_function_is_offered_in_one_spelling(string code, string offered, string leftOut)
    {
        var names = Completion.Suggest(code).Select(suggestion => suggestion.Text).ToList();
        Assert.Contains(offered, names);
        Assert.DoesNotContain(leftOut, names);
    }

    [Fact]
    public void An_address_of_the_whole_instrument_is_not_offered_for_a_part() =>
        Assert.Empty(Completion.Suggest("send('/part/bass/volu"));
}
