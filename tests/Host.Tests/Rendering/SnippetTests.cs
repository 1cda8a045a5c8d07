using System.Text.RegularExpressions;
using LiveScales.Host.Rendering;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;

namespace LiveScales.Host.Tests.Rendering;

public class SnippetTests
{
    /// <summary>
    /// A page's snippets are typed in order into one session. One that ends in "// → VALUE" must give that.
    /// </summary>
    [Theory]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/live-coding.md")]
    public void Every_snippet_runs(string page)
    {
        const int SecondsEach = 5;
        var snippets =
            Regex.Matches(File.ReadAllText(Repository.PathOf(page)), "```js\n(.*?)```", RegexOptions.Singleline)
            .Select(match => match.Groups[1].Value).ToList();
        var cues = snippets.Select((code, i) =>
            new Cue(SecondsEach * i, OscData.Message("/eval", code, "json"), i + 1));
        var renderer = new CueRenderer(rate: 16000, voices: 256);
        var sound = renderer.PlayScripted(page, new CueList($"{page}, counting snippets", cues),
            SecondsEach * (snippets.Count + 2));

        Assert.InRange(Sound.Decibels(sound.Peak), -20, -1);
        Assert.Equal(snippets.Count, renderer.Replies.Count);
        Assert.All(snippets.Zip(renderer.Replies), each =>
        {
            if (Regex.Match(each.First, "// → (.*)\n$") is { Success: true } promised)
                Assert.Equal(promised.Groups[1].Value, each.Second.Arguments[0]);
        });
    }
}
