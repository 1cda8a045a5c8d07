using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Tests.Queries;

/// <summary>Starts from each function's example, and spoils one argument at a time and then all at once.</summary>
public sealed class FunctionSweepTests : IDisposable
{
    /// <summary>Only a hang takes this long, however busy the machine.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private static readonly string[] OddJson =
    [
        "null", "\"\"", "[]", "[[]]", "{}", "0", "[0,0,0]", "0.5", "1e-308",
        "1e9", "2147483647", "1e308", "[1e308,-1e308,1e308]", "[0,2147483647,-2147483647]",
        "-1", "-2147483647", "-1e308", "[-1,-5,-3]",
        "true", "\"abc\"", "\"\\u0000\"", "[\"a\",\"b\"]", "[1,null,\"a\"]", "[[1,2],[3],[[4]]]", "{\"a\":1}",
        new string('[', 64) + new string(']', 64),
    ];

    private readonly Scratch scratch = new();
    private volatile string current = "";

    public static TheoryData<string> Families => [.. Functions.All.Functions.Select(each => each.Family).Distinct()];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Families))]
    public async Task Any_argument_gives_a_result_or_a_clear_error(string family)
    {
        var functions = Functions.All.Functions.Where(function => function.Family == family);
        var sweep = Task.Run(() => functions.SelectMany(Faults).ToList());
        Assert.True(await Task.WhenAny(sweep, Task.Delay(Patience)) == sweep, $"{current} has not ended");
        Assert.True(await sweep is [], string.Join('\n', await sweep));
    }

    /// <summary>Made afresh for each call, since some functions change the list that they are given.</summary>
    private static IEnumerable<object?> OddValues() =>
        [.. OddJson.Select(Json.Parse), double.NaN, double.PositiveInfinity, new List<object?> { 1.0, double.NaN }];

    private static Dictionary<string, object?> ExampleOf(Function function)
    {
        var given = Arguments.FromRow(function, Word.Split(function.Example));
        var named = new Dictionary<string, object?>();
        foreach (var parameter in function.Parameters)
        {
            if (given.TryGet(parameter, out var data))
                named[parameter.Name] = data;
        }
        return named;
    }

    private static IEnumerable<Dictionary<string, object?>> Cases(Function function) =>
    [
        [],
        .. OddValues().Select((_, index) =>
            function.Parameters.ToDictionary(parameter => parameter.Name, _ => OddValues().ElementAt(index))),
        .. from parameter in function.Parameters
           from odd in OddValues().Concat(EdgesOf(parameter)).Distinct()
           select new Dictionary<string, object?>(ExampleOf(function)) { [parameter.Name] = odd },
    ];

    /// <summary>A list of a million is rightly slow, so the highest limits are only overstepped.</summary>
    private static object?[] EdgesOf(Parameter parameter) =>
        [parameter.About.Min, parameter.About.Max + (parameter.About.Max < Workload.MaxResults ? 0 : 1)];

    private IEnumerable<string> Faults(Function function) =>
        Cases(function).Select(named => FaultOf(function, named)).OfType<string>();

    private string? FaultOf(Function function, Dictionary<string, object?> named)
    {
        current = $"{function.Name} {Json.Write(named)}";
        var context = new CallContext
        {
            Random = new Random(1),
            ResolvePath = scratch.PathOf,
            Caller = FakeQueryServer.Caller,
        };
        try
        {
            var query = Query.FromData(function, named);
            return OscReply.Packets("/reply", query, query.Call(context)) is [] ? $"{current}: no reply" : null;
        }
        catch (InputException)
        {
            return null;
        }
        catch (Exception fault)
        {
            return $"{current}: {Failure.Describe(fault)}";
        }
    }
}
