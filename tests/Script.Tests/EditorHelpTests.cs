namespace LiveScales.Script.Tests;

public class EditorHelpTests
{
    [Theory]
    [InlineData("Pbind({\n  degree: 1,\n", true)]
    [InlineData("1 +", true)]
    [InlineData("`a\n", true)]
    [InlineData("f(1) // (", false)]
    [InlineData("f(1))", false)]
    [InlineData("?Pseq", false)]
    public void Only_code_that_stops_too_soon_is_unfinished(string code, bool want) =>
        Assert.Equal(want, EditorHelp.IsUnfinished(code));

    [Theory]
    [InlineData("Pxr", "Pxrand")]
    [InlineData("x = scale.intervalV", "intervalVector")]
    [InlineData("[1, 2].asAdd", "asAddendsOf")]
    [InlineData("Tuning.werck", "werckmeister")]
    [InlineData("Pbind({ mtr", "mtranspose")]
    [InlineData("send('/tuning/e", "/tuning/edo")]
    public void Completion_knows_its_context(string typed, string want)
    {
        Assert.Equal(want, EditorHelp.Suggest(typed, [new("/tuning/edo", ""), new("/panic", "")], []).Single().Text);
        Assert.StartsWith(typed[EditorHelp.WordStart(typed)..], want);
    }

    [Theory]
    [InlineData("clump", "Array.clump(size)")]
    [InlineData("list/series", "list.series(size, start = 0, step = 1)")]
    [InlineData("clock", "tempo bpm")]
    [InlineData("Psqe", "the nearest is 'Pseq'")]
    public void Help_comes_from_the_declarations(string name, string want) =>
        Assert.Contains(want, EditorHelp.Explain(name));
}
