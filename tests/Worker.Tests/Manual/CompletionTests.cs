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

    [Fact]
    public void An_address_of_the_whole_instrument_is_not_offered_for_a_part() =>
        Assert.Empty(Completion.Suggest("send('/part/bass/volu"));
}
