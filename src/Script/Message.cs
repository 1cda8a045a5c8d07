using LiveScales.Osc;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Script;

/// <summary>A script's values as an OSC message.</summary>
internal static class Message
{
    /// <summary>A list is spread, an object becomes NAME VALUE pairs, and anything deeper is JSON.</summary>
    /// <exception cref="InputException">The stage would refuse it.</exception>
    public static byte[] Vetted(ScriptRuntime runtime, string address, IEnumerable<object?> values)
    {
        var arguments = values.SelectMany(value => value switch
        {
            List<object?> items when !items.Exists(item => item is List<object?>) => items,
            Dictionary<string, object?> named => named.SelectMany(pair =>
                pair.Value is List<object?> items ? items.Prepend(pair.Key) : [pair.Key, pair.Value]),
            _ => [value],
        }).Select(value => Argument(address, value)).ToList();
        runtime.Stage.CheckMessage(address, arguments, path => Sandbox.Resolve(runtime.Options.Folder, path));
        return Of(address, arguments);
    }

    public static byte[] Of(string address, params IEnumerable<object> arguments) => OscData.Message(
        address, arguments.Select(value => value is double number && number == (int)number ? (int)number : value));

    private static object Argument(string address, object? value) => value switch
    {
        string => value,
        double number when double.IsFinite(number) => value,
        bool on => on ? 1.0 : 0.0,
        List<object?> or Dictionary<string, object?> => Json.Write(value),
        _ => throw new InputException($"{address}: expected numbers and text, not {DataType.Show(value)}"),
    };
}
