using LiveScales.Osc;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Script.Interpreter;

/// <summary>Encodes a script's values as an OSC message.</summary>
internal static class MessageEncoder
{
    /// <summary>
    /// Encodes a message that the server will accept. A list is spread, an object becomes NAME VALUE pairs, and
    /// anything deeper is JSON.
    /// </summary>
    /// <exception cref="InputException">The server would refuse the message.</exception>
    public static byte[] EncodeChecked(ScriptContext context, string address, IEnumerable<object?> values)
    {
        var arguments = values.SelectMany(value => value switch
        {
            List<object?> items when !items.Exists(item => item is List<object?>) => items,
            Dictionary<string, object?> named => named.SelectMany(pair =>
                pair.Value is List<object?> items ? items.Prepend(pair.Key) : [pair.Key, pair.Value]),
            _ => [value],
        }).Select(value => Argument(address, value)).ToList();
        context.Server.CheckMessage(address, arguments, path => Sandbox.Resolve(context.Folder, path));
        return Encode(address, arguments);
    }

    /// <summary>Encodes a message as it is, with whole numbers as integers.</summary>
    public static byte[] Encode(string address, params IEnumerable<object> arguments) => OscData.Message(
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
