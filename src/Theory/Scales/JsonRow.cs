using System.Text.Json;
using System.Text.Json.Serialization;

namespace LiveScales.Theory.Scales;

/// <summary>A record that has named fields in C# and is a plain pair in JSON.</summary>
internal interface IJsonRow
{
    object[] Cells { get; }
}

internal sealed class JsonRow<T> : JsonConverter<T> where T : IJsonRow
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("Results are written, never read.");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value.Cells, options);
}
