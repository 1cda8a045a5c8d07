using System.Text.Json;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// The last version of a patch that loaded and came in. Its settings are in the state already, so whoever takes over
/// the state must not send them again.
/// </summary>
/// <param name="Path">The full path of its file.</param>
/// <param name="Code">The text that the file had.</param>
internal sealed record PlayedPatch(string Path, string Code)
{
    /// <returns>Null if the bytes are empty or damaged, since the patch's file can still be played.</returns>
    public static PlayedPatch? From(ReadOnlySpan<byte> bytes)
    {
        try
        {
            var patch = JsonSerializer.Deserialize<PlayedPatch>(bytes);
            return patch is { Path: not null, Code: not null } ? patch : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this);
}
