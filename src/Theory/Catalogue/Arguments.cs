using System.Collections;

namespace LiveScales.Theory.Catalogue;

/// <summary>Matches what a caller wrote to a function's parameters. Values stay plain data until the call.</summary>
internal sealed class Arguments(Function function)
{
    private readonly Dictionary<string, object?> values = [];

    public bool TryGet(Parameter parameter, out object? data) => values.TryGetValue(parameter.Name, out data);

    /// <summary>Reads the <c>args</c> of a JSON request: an object by name, or an array by position.</summary>
    public static Arguments FromData(Function function, object? data)
    {
        var arguments = new Arguments(function);
        if (data is Dictionary<string, object?> named)
        {
            foreach (var (name, value) in named)
                arguments.Set(name, value);
        }
        else if (data is not null)
        {
            arguments.SetInOrder(
                data as List<object?> ?? throw new InputException("args must be an array or an object"));
        }
        return arguments;
    }

    /// <summary>
    /// Reads a flat row, as in an OSC message or on the command line: leading values, then NAME VALUE... groups. Text
    /// that begins with a bracket is JSON.
    /// </summary>
    public static Arguments FromRow(Function function, IReadOnlyList<object?> row)
    {
        var arguments = new Arguments(function);
        var at = 0;
        var first = function.Parameters.Count > 0 ? function.Parameters[0] : null;
        var leading = arguments.ReadRun(row, ref at, first, isNamed: false);
        if (first is { TakesList: true } && leading.Count > 1 && AreItemsOf(first, leading[0]))
            arguments.Set(first.Name, leading);
        else
            arguments.SetInOrder(first is { IsRest: true } && leading is [List<object?> items] ? items : leading);

        while (at < row.Count)
        {
            var parameter = function.Find(DataType.Text(row[at])!)!;
            at++;
            var run = arguments.ReadRun(row, ref at, parameter, isNamed: true);
            if (run.Count == 0 && parameter.Type.Item is null)
                throw new InputException($"{parameter.Name}: the value is missing");
            arguments.Set(parameter.Name, run.Count == 1 ? run[0] : run);
        }
        return arguments;
    }

    public void Set(string name, object? data)
    {
        var parameter = function.Find(name) ?? throw UnknownName(name);
        if (!values.TryAdd(parameter.Name, data))
            throw new InputException($"{parameter.Name}: given twice");
    }

    public void SetInOrder(List<object?> data)
    {
        var parameters = function.Parameters;
        for (var i = 0; i < data.Count; i++)
        {
            if (i == parameters.Count)
                throw new InputException($"{data.Count} arguments are too many; {Takes()}");
            Set(parameters[i].Name, parameters[i].IsRest ? data[i..] : data[i]);
            if (parameters[i].IsRest)
                break;
        }
    }

    /// <summary>Whether <paramref name="value"/> is one item of the list, or one row of the matrix.</summary>
    private static bool AreItemsOf(Parameter parameter, object? value) =>
        value is not IList || (parameter.Type.Item?.Item is not null && value is List<object?> and not [IList, ..]);

    /// <summary>Reads the values up to the next parameter name.</summary>
    private List<object?> ReadRun(IReadOnlyList<object?> row, ref int at, Parameter? parameter, bool isNamed)
    {
        var run = new List<object?>();
        for (; at < row.Count; at++)
        {
            var text = row[at] is string or Word ? DataType.Text(row[at])! : "";
            var mustBeValue = run.Count == 0 && (isNamed ? parameter!.Type.Item is null : row.Count == 1);
            if (!mustBeValue && function.Find(text) is not null)
                break;

            var cannotBeValue = run.Count > 0 && (parameter?.Type.Item is { IsNumber: true }
                ? isNamed || run[0] is not IList
                : isNamed && !parameter!.TakesList);
            var resemblesName = text != "" && char.IsLetter(text[0]) && !text.Contains('(');
            if (cannotBeValue && resemblesName && at + 1 < row.Count)
                throw UnknownName(text);

            var isJson = text is ['[' or '{', ..] && !(run.Count == 0 && parameter is { Type.IsText: true });
            run.Add(isJson ? Json.Parse(text) : row[at]);
        }
        return run;
    }

    private InputException UnknownName(string name) => function.Parameters.Count == 0
        ? new InputException($"unknown parameter '{Spelling.Shorten(name)}'; {Takes()}")
        : Spelling.Unknown("parameter", name, function.Parameters.Select(parameter => parameter.Name));

    private string Takes() => $"{function.Name} takes " + (function.Parameters.Count == 0
        ? "none" : string.Join(", ", function.Parameters.Select(parameter => parameter.Name)));
}
