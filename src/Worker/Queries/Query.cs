using System.Collections;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;

namespace LiveScales.Worker.Queries;

/// <summary>A query is a function with its arguments, and the options that any query may have beside them.</summary>
internal sealed record Query(Function Function, Arguments Arguments, Dictionary<string, object?> Options)
{
    public const string IdName = "id";

    private static readonly Parameter Rows = new("rows", DataType.Of(typeof(bool)), new(""));
    private static readonly Parameter Offset = new("offset", DataType.Of(typeof(long)), new("") { Min = 0 });
    private static readonly Parameter Limit = new("limit", DataType.Of(typeof(int)), new("") { Min = 0 });
    private static readonly string[] OptionNames = [IdName, Rows.Name, Offset.Name, Limit.Name];

    /// <summary>The id is echoed at the start of the reply.</summary>
    public object? Id => Options.GetValueOrDefault(IdName);

    /// <summary>Says whether a nested result is wanted as one message a row.</summary>
    public bool WantsRows => Option(Rows) is true;

    /// <summary>Reads a query from the arguments of an OSC message or a command line.</summary>
    public static Query FromRow(Function function, IEnumerable<object?> values)
    {
        var row = values.Select(value => value is string text ? Symbol.NameOf(text).ToString() : value).ToList();
        var options = new Dictionary<string, object?>();
        for (var at = row.Count - 2; at >= 0; at--)
        {
            if (row[at] is string or Word && DataType.Text(row[at]) is { } name && IsOption(function, name)
                && at + 1 < row.Count)
            {
                options[name] = row[at + 1];
                row.RemoveRange(at, 2);
            }
        }
        if (row.Exists(value => value is byte[]))
            throw new InputException(
                "an argument is a blob; send a list as separate arguments (in SuperCollider, *list)");
        return new Query(function, Arguments.FromRow(function, row), options);
    }

    /// <summary>Reads a query from the <c>args</c> of a JSON request.</summary>
    public static Query FromData(Function function, object? data)
    {
        var named = data as Dictionary<string, object?>;
        var options = named?.Where(field => IsOption(function, field.Key)).ToDictionary() ?? [];
        return new Query(
            function, Arguments.FromData(function, named?.Except(options).ToDictionary() ?? data), options);
    }

    public object? Call(CallContext context)
    {
        var page = new Page((long?)Option(Offset) ?? 0, (int?)Option(Limit));
        var result = Function.Call(Arguments, context);
        if (page == default)
            return result;
        if (result is IEnumerable items and not (string or IDictionary))
            return page.Of(items.Cast<object?>()).ToList();
        throw new InputException($"offset and limit apply to a list, which {Function.Name} does not give");
    }

    /// <summary>Says whether a name is an option. A function's own parameter of the same name comes first.</summary>
    private static bool IsOption(Function function, string name) =>
        OptionNames.Contains(name) && function.Find(name) is null;

    private object? Option(Parameter option) =>
        Options.TryGetValue(option.Name, out var data) ? option.Read(data, new CallContext()) : null;
}
