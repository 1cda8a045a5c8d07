using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LiveScales.Theory.Catalogue;

/// <summary>
/// JSON to and from plain data: null, bool, double, string, <c>List&lt;object?&gt;</c> and
/// <c>Dictionary&lt;string, object?&gt;</c>. A result may also hold arrays, records and enums.
/// </summary>
internal static class Json
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        // An argument may nest 64 deep, and a function may wrap it further.
        MaxDepth = 256,
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new FiniteNumbers(), new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
    };

    public static string Write(object? result) => JsonSerializer.Serialize(result, Options);

    /// <summary>
    /// Writes JSON, but stops as soon as the text is too long, so that a huge result is cheap to refuse.
    /// </summary>
    /// <exception cref="InputException">It is too long.</exception>
    public static string WriteAtMost(object? result, int mostBytes)
    {
        using var text = new CappedStream(mostBytes);
        JsonSerializer.Serialize(text, result, Options);
        return Encoding.UTF8.GetString(text.GetBuffer(), 0, (int)text.Length);
    }

    public static object? Parse(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new() { AllowTrailingCommas = true });
            return ToData(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException($"'{Spelling.Shorten(text)}' is not valid JSON: {error.Message}");
        }
    }

    /// <summary>Converts any result to plain data.</summary>
    public static object? ToData(object? result) => ToData(JsonSerializer.SerializeToElement(result, Options));

    private static object? ToData(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Number => element.GetDouble(),
        JsonValueKind.String => element.GetString(),
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        JsonValueKind.Array => element.EnumerateArray().Select(ToData).ToList(),
        JsonValueKind.Object =>
            element.EnumerateObject().ToDictionary(field => field.Name, field => ToData(field.Value)),
        _ => null,
    };

    private sealed class CappedStream(int mostBytes) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (Length + buffer.Length > mostBytes)
                throw TooLarge();
            base.Write(buffer);
        }

        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length + count > mostBytes)
                throw TooLarge();
            base.Write(buffer, offset, count);
        }

        private InputException TooLarge() =>
            new($"too large: the limit of a reply is {mostBytes} bytes; ask for pages with offset and limit");
    }

    /// <summary>Writes infinity and NaN as null, since JSON has neither, and -0 as 0.</summary>
    private sealed class FiniteNumbers : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
                writer.WriteNumberValue(value == 0 ? 0 : value);
            else
                writer.WriteNullValue();
        }
    }
}
