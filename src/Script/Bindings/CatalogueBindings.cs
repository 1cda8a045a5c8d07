using System.Collections.Frozen;
using System.Text.RegularExpressions;
using LiveScales.Script.Interpreter;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lists;

namespace LiveScales.Script.Bindings;

/// <summary>Binds every family of the catalogue as an object, and the list functions as methods too.</summary>
internal static partial class CatalogueBindings
{
    /// <summary>
    /// These names keep their JavaScript meaning on arrays. SuperCollider's is <c>list.NAME(array, ...)</c>.
    /// </summary>
    private static readonly FrozenSet<string> StandardMethods =
        ["at", "concat", "fill", "find", "flat", "includes", "indexOf", "join", "pop", "reduce", "reverse", "sort"];

    /// <summary>
    /// The aliases say where SuperCollider and Putnam's extensions keep the functions that fit no rule.
    /// </summary>
    private static readonly (string Path, string Function)[] Aliases =
    [
        ("Array.fill", "list/generate"),
        ("Array.tuningScale", "steps/tuningScale"),
        ("Function#benchmark", "list/benchmark"),
        ("Array#midinote", "note/midinote"),
        ("Number#midinote", "note/midinote"),
        ("Array#notemidi", "note/notemidi"),
        ("String#notemidi", "note/notemidi"),
        ("String#hammingDistance", "list/hammingDistance"),
        ("Number#asPaddedString", "text/asPaddedString"),
        ("Number#asTimeString", "text/asTimeString"),
        ("FormantTable.get", "formant/get"),
        ("FormantTable.rand", "formant/rand"),
    ];

    public static IEnumerable<Builtin> All => FunctionCatalogue.Theory.Functions
        .SelectMany(PathsOf, (function, path) => (Path: path, Function: function))
        .Concat(Aliases.Select(alias => (alias.Path, Function: FunctionCatalogue.Theory[alias.Function])))
        .Select(each => new Builtin(
            each.Path, () => Declarations.Signature(each.Function, isMethod: each.Path.Contains('#')),
            each.Function.Summary,
            call => Invoke(call.Realm, each.Function,
                call.Builtin.IsMethod ? [call.This, .. call.Arguments] : call.Arguments))
        { Source = each.Function });

    public static JsValue Invoke(Realm realm, string name, params JsValue[] values) =>
        Invoke(realm, FunctionCatalogue.Theory[name], values);

    public static string CamelCase(string name) =>
        Underscore().Replace(name, match => match.Value[1..].ToUpperInvariant());

    private static IEnumerable<string> PathsOf(Function function)
    {
        var name = function.Name[(function.Family.Length + 1)..];
        yield return $"{function.Family}.{name}";
        if (CamelCase(name) != name)
            yield return $"{function.Family}.{CamelCase(name)}";
        if (function.Family is not ("list" or "random") || StandardMethods.Contains(name)
            || name is "generate" or "benchmark")
            yield break;

        var isMethod = function.Parameters is [{ About: ReceiverAttribute }, ..];
        yield return isMethod ? $"Array#{name}" : $"Array.{name}";
        if (isMethod && function.Parameters[0].Type.Expected == Numbers.Expected)
            yield return $"Number#{name}";
    }

    private static JsValue Invoke(Realm realm, Function function, JsValue[] values)
    {
        var context = realm.Context;
        var bridge = new DataBridge(realm);
        var data = values.Select(bridge.ToData).ToList();
        var arguments = MatchArguments(function, values, data);
        if (context.IsRepeating && FileWrittenBy(function, arguments) is { } written)
            return Sandbox.Resolve(context.Folder, written);
        using var timer = new RunningTimeCancellation(realm.Limiter.TimeLeft);
        var result = function.Call(arguments, new CallContext
        {
            Live = context.Server.Live,
            Random = context.Random,
            Cancellation = timer.Token,
            ResolvePath = path => Sandbox.Resolve(context.Folder, path),
            Warn = doubt => context.Print($"{realm.CallPlace}: warning: {doubt}"),
        });
        if (function.Parameters is [{ About: EditedAttribute }, ..] && values[0] is JsArray array)
            bridge.WriteBack((List<object?>)data[0]!, array);
        return bridge.ToScript(result);
    }

    /// <summary>
    /// Gives the file that a call would write, or null if it writes none. Every function that writes one takes
    /// <c>overwrite</c>, and gives the file's path.
    /// </summary>
    private static string? FileWrittenBy(Function function, Arguments arguments)
    {
        if (function.Find("overwrite") is null || function.Find("path") is not { } path)
            return null;
        return arguments.TryGet(path, out var data) ? data as string : null;
    }

    /// <summary>Matches arguments to parameters by position. An object at the end gives more by name.</summary>
    private static Arguments MatchArguments(Function function, JsValue[] values, List<object?> data)
    {
        var arguments = new Arguments(function);
        var parameters = function.Parameters;
        var last = parameters.ElementAtOrDefault(data.Count - 1)
            ?? parameters.FirstOrDefault(parameter => parameter.IsRest);
        if (data is [.., Dictionary<string, object?> named] && (last is null || !TakesObject(last)))
        {
            data = data[..^1];
            foreach (var (name, value) in named)
                arguments.Set(name, value);
        }
        if (data.Count > parameters.Count || parameters.Any(parameter => parameter.IsRest))
        {
            arguments.SetInOrder(data);
            return arguments;
        }
        foreach (var i in Enumerable.Range(0, data.Count).Where(i => !values[i].IsUndefined()))
            arguments.Set(parameters[i].Name, data[i]);
        return arguments;
    }

    private static bool TakesObject(Parameter parameter)
    {
        var expected = (parameter.IsRest ? parameter.Type.Item! : parameter.Type).Expected;
        return expected == DataType.Anything.Expected || expected.Contains("object", StringComparison.Ordinal);
    }

    [GeneratedRegex("_[a-z]")]
    private static partial Regex Underscore();
}
