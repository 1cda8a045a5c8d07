using System.Globalization;
using System.Text;

namespace LiveScales.Osc;

/// <summary>Converts messages to and from ordinary objects, for code that is free to allocate.</summary>
internal static class OscData
{
    /// <summary>
    /// Encodes a message. Each argument gets the OSC type of its C# type; a list becomes an array in brackets.
    /// </summary>
    public static byte[] Message(string address, params IEnumerable<object?> arguments)
    {
        var writer = new OscWriter().Begin(address);
        foreach (var argument in arguments)
            Write(writer, argument);
        return writer.Finish().ToArray();
    }

    public static string AddressOf(OscMessage message) =>
        message.Command?.ToString(CultureInfo.InvariantCulture) ?? "/" + Encoding.UTF8.GetString(message.Path);

    /// <summary>Reads a message's arguments as doubles, bools, strings, byte arrays, nulls and nested lists.</summary>
    public static List<object?> ArgumentsOf(OscMessage message)
    {
        var reader = message.Arguments;
        return ReadList(ref reader);
    }

    /// <summary>Gives the number that the sender typed: the float nearest 0.1 means 0.1, not 0.10000000149.</summary>
    public static double AsTyped(OscValue value)
    {
        if (value.Tag != 'f')
            return value.Number;
        Span<char> text = stackalloc char[32];
        if (!((float)value.Number).TryFormat(text, out var length, default, CultureInfo.InvariantCulture))
            return value.Number;
        return double.Parse(text[..length], CultureInfo.InvariantCulture);
    }

    private static List<object?> ReadList(ref OscReader reader)
    {
        var items = new List<object?>();
        for (var value = reader.NextOrBracket(); value.Exists && value.Tag != ']'; value = reader.NextOrBracket())
        {
            items.Add(value switch
            {
                { Tag: '[' } => ReadList(ref reader),
                { Tag: 'T' or 'F' } => value.Tag == 'T',
                { Tag: 'N' or 'I' } => null,
                { IsNumber: true } => AsTyped(value),
                { IsText: true } => Encoding.UTF8.GetString(value.Bytes),
                _ => value.Bytes.ToArray(),
            });
        }
        return items;
    }

    private static OscWriter Write(OscWriter writer, object? argument) => argument switch
    {
        null => writer.Tag('N'),
        bool on => writer.Tag(on ? 'T' : 'F'),
        int number => writer.Int(number),
        long number => writer.Long(number),
        float number => writer.Float(number),
        double number => writer.Double(number),
        string text => writer.Text(text),
        byte[] blob => writer.Blob(blob),
        IEnumerable<object?> items => items.Aggregate(writer.Tag('['), Write).Tag(']'),
        _ => throw new ArgumentException($"OSC has no type for a {argument.GetType().Name}.", nameof(argument)),
    };
}
