using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Tests.Queries;

/// <summary>Trust goes by declarations, so no function may use files without declaring a path.</summary>
public class PathParameterTests
{
    [Fact]
    public void The_functions_that_reach_the_file_system_are_those_with_a_path() => Assert.Equal(
        Functions.All.Functions.Where(each => each.Parameters.Any(p => p.About.IsPath)).Select(each => each.Name),
        Functions.All.Functions.Where(each => FileUse.IsReachedFrom(each.Method)).Select(each => each.Name));

    [Fact]
    public void A_path_is_one_text_with_no_default_that_would_pass_unchecked() => Assert.All(
        Functions.All.Functions.SelectMany(function => function.Parameters).Where(each => each.About.IsPath),
        parameter => Assert.True(parameter is { Type.IsText: true, Default: null }, parameter.Name));
}
