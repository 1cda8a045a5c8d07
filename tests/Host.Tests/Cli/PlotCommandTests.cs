using System.CommandLine;
using System.Xml.Linq;
using LiveScales.Host.Cli;
using LiveScales.Theory;
using LiveScales.Worker.Queries;

namespace LiveScales.Host.Tests.Cli;

public sealed class PlotCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Negative_numbers_are_values_rather_than_options()
    {
        var path = scratch.Write("out.svg", "old");
        Assert.Equal(0, Plot("list", "-3", "-0.5", "-o", path, "2"));
        Assert.Contains("3 values", XElement.Load(path).Value);
    }

    [Theory]
    [InlineData("brightness", "0")]
    [InlineData("brigthness", "0", "4")]
    [InlineData]
    public void Bad_input_leaves_an_existing_file_alone(params string[] words)
    {
        var path = scratch.Write("out.svg", "old");
        Assert.Throws<InputException>(() => Plot([.. words, "-o", path]));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void The_help_names_every_kind() => Assert.Equal(
        Functions.All.Functions.Where(function => function.Family == "plot").Select(function => function.Name),
        PlotCommand.Kinds.Split([", ", " or "], StringSplitOptions.None).Select(kind => "plot/" + kind));

    private static int Plot(params string[] words) => new RootCommand { PlotCommand.Create() }
        .Parse(["plot", .. words]).Invoke(new() { EnableDefaultExceptionHandler = false });
}
