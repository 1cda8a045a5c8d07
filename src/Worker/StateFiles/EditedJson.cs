using System.Text.Json;
using System.Text.Json.Serialization;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.StateFiles;

/// <summary>
/// Reads JSON that a person or another program may have edited: with comments, 60.0 for 60, and "440" for 440.
/// </summary>
internal static class EditedJson
{
    private static readonly JsonSerializerOptions Options = WithNumbers(new(Json.Options)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
    });

    /// <exception cref="JsonException">See <see cref="Cause"/>.</exception>
    public static T? Read<T>(string text) => JsonSerializer.Deserialize<T>(text, Options);

    /// <summary>
    /// Describes a fault. The library's own words name C# types, so only those about syntax are passed on.
    /// </summary>
    public static string Cause(JsonException error)
    {
        var message = error.Message;
        var field = error.Path is ['$', '.', .. var path] ? path : "the file";
        if (error.InnerException is JsonException)
            return message.Split(" Path: ")[0];
        if (message.Contains("missing required", StringComparison.Ordinal))
            return $"{field} lacks{message.Split(':')[^1].TrimEnd('.')}";
        if (message.Contains("could not be mapped", StringComparison.Ordinal))
            return $"{field} is not a known field";
        return $"{field} has the wrong kind of value";
    }

    private static JsonSerializerOptions WithNumbers(JsonSerializerOptions options)
    {
        options.Converters.Insert(0, new Number<int>());
        options.Converters.Insert(0, new Number<double>());
        return options;
    }

    private sealed class Number<T> : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                var isText = reader.TokenType == JsonTokenType.String;
                return DataType.Convert<T>(isText ? reader.GetString() : reader.GetDouble());
            }
            catch (InputException)
            {
                throw new JsonException();
            }
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            throw new NotSupportedException();
    }
}
