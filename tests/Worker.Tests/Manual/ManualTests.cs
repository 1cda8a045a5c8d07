using System.Text.RegularExpressions;
using LiveScales.Worker.Manual;

namespace LiveScales.Worker.Tests.Manual;

public class ManualTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
        .Append(Repository.PathOf("README.md"));

    [Fact]
    public void The_reference_pages_match_the_declarations()
    {
        var folder = Repository.PathOf("docs/reference");
        var pages = ReferencePages.All();

        Assert.Equal(pages.Keys.Order(), Directory.GetFiles(folder).Select(Path.GetFileName).Order());
        Assert.All(pages, page => Assert.True(
            page.Value == File.ReadAllText(Path.Combine(folder, page.Key)),
            $"{page.Key} is out of date; run `livescales reference docs/reference`"));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => Assert.All(Pages, page =>
        Assert.All(Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)"), link =>
        {
            var file = link.Groups[1].Value;
            var heading = link.Groups[2].Value;
            var target = file == "" ? page : Path.GetFullPath(file, Path.GetDirectoryName(page)!);
            Assert.True(Path.Exists(target) && (heading == "" || HeadingsOf(target).Contains(heading)), link.Value);
        }));

    [Fact]
    public void The_readme_lists_every_page()
    {
        var readme = File.ReadAllText(Repository.PathOf("README.md"));
        Assert.All(Directory.GetFiles(Repository.PathOf("docs"), "*.md"), page =>
            Assert.Contains($"(docs/{Path.GetFileName(page)})", readme));
    }

    private static IEnumerable<string> HeadingsOf(string page) =>
        File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
