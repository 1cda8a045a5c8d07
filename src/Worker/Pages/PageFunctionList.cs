using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Pages;

/// <summary>Describes every function, for the forms of the page's Functions view.</summary>
internal static class PageFunctionList
{
    public static object Describe() => Functions.All.Functions.Select(function => new
    {
        function.Name,
        function.Summary,
        function.Example,
        function.ScriptExample,
        ExampleNamesFile = ExampleNamesFile(function),
        ReadsLive = function.Method.GetParameters().Any(parameter => parameter.ParameterType == typeof(LiveState)),
        Parameters = function.Parameters.Select(parameter => new
        {
            parameter.Name,
            parameter.About.Summary,
            parameter.Type.Expected,
            parameter.TakesList,
            IsLive = parameter.About.Live != LiveDefault.None,
            Usual = DescribeDefault(parameter),
        }),
    });

    /// <summary>Such an example would fail for want of its file, or leave one behind.</summary>
    private static bool ExampleNamesFile(Function function)
    {
        var arguments = Arguments.FromRow(function, Word.Split(function.Example));
        return function.Parameters.Any(parameter => parameter.About.IsPath && arguments.TryGet(parameter, out _));
    }

    private static string DescribeDefault(Parameter parameter)
    {
        if (parameter.About.Live != LiveDefault.None)
            return "what is playing";
        if (parameter.Default is { } value)
            return Json.Write(value);
        return parameter.IsOptional ? "optional" : "";
    }
}
