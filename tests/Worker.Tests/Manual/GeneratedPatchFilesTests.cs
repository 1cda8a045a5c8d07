using System.Text.Json.Nodes;
using LiveScales.Worker.Manual.Kits;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Tests.Manual;

public class GeneratedPatchFilesTests
{
    private static readonly NoteParameterDescription Awkward = NoteFunctions.Parameters()[0] with
    {
        Name = "growl",
        Summary = "Costs $1, or \"less\"; see `amp`.",
        Unit = null,
        Min = 0,
        Max = 3,
        Default = 0.5,
    };

    [Fact]
    public void The_generated_files_match_the_declarations() => Assert.All(GeneratedPatchFiles.All(), file =>
        Assert.True(
            file.Value == File.ReadAllText(Repository.PathOf($"patches/{file.Key}")),
            $"{file.Key} is out of date; run `{GeneratedPatchFiles.Command}`"));

    [Fact]
    public void A_summary_cannot_end_a_Pd_comment_early() => Assert.Contains(
        @" Costs \$1\, or ""less""\, see amp. (0 to 3\, default 0.5), f ",
        PdParameterList.Write([Awkward], notice: ""));

    [Fact]
    public void The_Max_list_is_JSON_with_a_comment_for_each_parameter()
    {
        var boxes = JsonNode.Parse(MaxParameterList.Write([Awkward], "A notice."))!["patcher"]!["boxes"]!.AsArray();

        Assert.Equal(
            ["A notice.", "growl: Costs $1, or \"less\"; see amp. (0 to 3; default 0.5)"],
            boxes.Select(box => (string?)box!["box"]!["text"]));
    }

    [Fact]
    public void Tidal_gets_a_function_of_the_right_type_for_what_SuperDirt_does_not_define()
    {
        var lines = TidalBootFile.Write([.. NoteFunctions.Parameters(), Awkward], notice: "").Split('\n');

        Assert.Contains("let liveGrowl = pF \"growl\"", lines);
        Assert.Contains("let liveUnison = pI \"unison\"", lines);
        Assert.Contains("let liveLevelEnv = pS \"levelEnv\"", lines);
        Assert.DoesNotContain(lines, line => line.StartsWith("let livePan ", StringComparison.Ordinal));
    }
}
