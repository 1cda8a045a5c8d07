namespace LiveScales.Osc.Tests;

public class PatternTests
{
    [Theory]
    [InlineData("/note/o?", "/note/on", true)]
    [InlineData("/note/o?", "/note/off", false)]
    [InlineData("/*/o*f", "/note/off", true)]
    [InlineData("/*", "/note/off", false)]
    [InlineData("/note/{on,off}", "/note/off", true)]
    [InlineData("/note/{on,off}", "/note/play", false)]
    [InlineData("/[l-n]ote/[!x]n", "/note/on", true)]
    [InlineData("/[!l-n]ote/on", "/note/on", false)]
    [InlineData("/a[x-]b", "/a-b", true)]
    [InlineData("//edo", "/tuning/edo", true)]
    [InlineData("//panic", "/panic", true)]
    [InlineData("//do", "/tuning/edo", false)]
    [InlineData("/note/[on", "/note/on", false)]
    public void Patterns_match_as_the_specification_says(string pattern, string address, bool matches) =>
        Assert.Equal(matches, OscPattern.Matches(pattern, address));

    [Fact]
    public void A_pattern_that_would_defeat_backtracking_gets_an_answer() =>
        Assert.False(
            OscPattern.Matches("/" + string.Concat(Enumerable.Repeat("*a", 30)) + "b", "/" + new string('a', 60)));
}
