using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tests.Catalogue;

public class DeclarationTests
{
    [Fact]
    public void Every_function_and_parameter_says_what_it_is() =>
        Assert.All(FunctionCatalogue.Theory.Functions, function =>
        {
            Assert.True(function.Summary.EndsWith('.'), $"{function.Name} needs a one-sentence summary");
            Assert.All(function.Parameters, p => Assert.True(p.About.Summary != "", $"{function.Name} {p.Name}"));
            Assert.Distinct(function.Parameters.Select(parameter => parameter.Name));
        });

    [Fact]
    public void Every_example_that_needs_no_file_or_script_gives_a_result() =>
        Assert.All(FunctionCatalogue.Theory.Functions.Where(StandsAlone), function =>
            Assert.True(Json.Write(function.Call(function.Example)) != "null", $"{function.Name} gave nothing"));

    [Theory]
    [InlineData("scale/supersets", "0 4 7 scales 0 2 4 7 9", "[[0,2,4,7,9]]")]
    [InlineData("scale/supersets", "0 4 7 scales [0,2,4,7,9]", "[[0,2,4,7,9]]")]
    [InlineData("scale/supersets", "0 scales [[0],[2]]", "[[0],[2]]")]
    [InlineData("scale/supersets", "0 scales []", "[]")]
    [InlineData("mct/signvector", "0 4 7 ineqmat -1 2 -1 0", "[1]")]
    public void Plain_numbers_are_one_row_of_a_matrix(string name, string arguments, string result) =>
        Assert.Equal(result, Json.Write(FunctionCatalogue.Theory[name].Call(arguments)));

    private static bool StandsAlone(Function function) => !function.Parameters.Any(parameter =>
        parameter.About.IsPath
            || (!parameter.IsOptional && parameter.Type.Expected.StartsWith("a function", StringComparison.Ordinal)));
}
