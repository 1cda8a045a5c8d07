using System.Text;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Queries;

/// <summary>
/// Turns a result into messages that every client can read: flat, of ints, floats and strings, and small.
/// </summary>
internal static class OscReply
{
    /// <summary>
    /// A reply may have this many bytes. More would take longer to send than to ask for again in pages.
    /// </summary>
    public const int MostBytes = 16 << 20;

    /// <summary>A datagram has this much room left after the address, the id and the numbering.</summary>
    private const int PayloadBytes = MessageLimits.SafeDatagramBytes - 500;

    private const int LongestId = 200;

    public static List<byte[]> Packets(string address, Query? query, object? result)
    {
        // OSC has no null that every client reads, and no key sounds at 0 Hz.
        var readable = result is double?[] keys ? Array.ConvertAll(keys, hz => hz ?? 0) : result;
        var json = Json.WriteAtMost(readable, MostBytes);
        object[] id = query?.Id is null ? [] : [Scalar(query.Id) ?? Json.Write(query.Id)];
        if (id is [string text] && Encoding.UTF8.GetByteCount(text) > LongestId)
            throw new InputException($"id: must be at most {LongestId} bytes long");

        var isNested = json.StartsWith('{') || json.StartsWith("[[", StringComparison.Ordinal)
            || json.StartsWith("[{", StringComparison.Ordinal);
        var data = isNested && query is not { WantsRows: true } ? null : Json.Parse(json);
        if (query is not { WantsRows: true })
            return Split(address, id, Flat(data) ?? [json]);

        var rows = RowsOf(data);
        return rows.Count == 0
            ? Split(address + "/row", [.. id, 0, 0], [])
            : [.. rows.SelectMany((row, index) => Split(address + "/row", [.. id, index + 1, rows.Count], row))];
    }

    /// <summary>Divides data into rows. A field of an object is a row that begins with its name.</summary>
    private static List<object[]> RowsOf(object? data) => data switch
    {
        Dictionary<string, object?> fields => [.. fields.Select(object[] (field) => [field.Key, .. Row(field.Value)])],
        List<object?> items when Flat(items) is not { Length: > 0 } => items.ConvertAll(Row),
        _ => [Row(data)],
    };

    private static object[] Row(object? data) => Flat(data) ?? [Json.Write(data)];

    /// <summary>Gives data as flat OSC arguments, or null if it needs JSON.</summary>
    private static object[]? Flat(object? data)
    {
        var values = (data as List<object?> ?? [data]).ConvertAll(Scalar);
        var isFlat = !values.Contains(null)
            && (values.Count == 1 || !values.Exists(value => SizeOf(value!) > PayloadBytes));
        return isFlat ? [.. values.OfType<object>()] : null;
    }

    /// <summary>
    /// Gives a value as one OSC argument, or null if it is none. A whole number too large for an int becomes text,
    /// since a float would change it.
    /// </summary>
    private static object? Scalar(object? data) => data switch
    {
        bool on => on ? 1 : 0,
        double number when number == (int)number => (int)number,
        double number when (double.IsInteger(number) && Math.Abs(number) <= 1L << 53)
            || !float.IsFinite((float)number) => NumberText.Format(number),
        double number => (float)number,
        _ => data as string,
    };

    private static int SizeOf(object value) => value is string text ? Encoding.UTF8.GetByteCount(text) + 5 : 5;

    /// <summary>
    /// Makes one message if the values fit. Otherwise it makes parts, each with its number and their count before its
    /// share.
    /// </summary>
    private static List<byte[]> Split(string address, object[] head, object[] values)
    {
        if (values.Sum(SizeOf) <= PayloadBytes)
            return [OscData.Message(address, [.. head, .. values])];
        var parts = new List<List<object>> { new() };
        var size = 0;
        foreach (var value in values.SelectMany(value => value is string text ? Pieces(text) : [value]))
        {
            size += SizeOf(value);
            if (size > PayloadBytes)
            {
                parts.Add([]);
                size = SizeOf(value);
            }
            parts[^1].Add(value);
        }
        return [.. parts.Select(
            (part, index) => OscData.Message(address + "/part", [.. head, index + 1, parts.Count, .. part]))];
    }

    /// <summary>Cuts a text into pieces between characters, so that each piece is valid text.</summary>
    private static IEnumerable<object> Pieces(string text)
    {
        var room = new byte[PayloadBytes - 5];
        var at = 0;
        do
        {
            System.Text.Unicode.Utf8.FromUtf16(text.AsSpan(at), room, out var taken, out _);
            yield return text.Substring(at, taken);
            at += taken;
        }
        while (at < text.Length);
    }
}
