using System.Text.Encodings.Web;
using System.Text.Json;
using LiveScales.Script.Recovery;

namespace LiveScales.Worker.Scripting;

/// <summary>A played patch is the last version of a patch that loaded, with what was typed into it.</summary>
/// <param name="Path">The full path of the server's own patch, or null if it has none.</param>
/// <param name="Scripts">The code, and the patterns that were playing.</param>
/// <param name="HasComeIn">
/// Whether its first bar has come. Its settings are then in the state, so whoever takes that over must not send them.
/// </param>
/// <param name="RecentRestarts">How many workers in a row have brought it back, and have not yet lasted.</param>
/// <param name="SongPatch">The full path of the song's patch that it is, or null if it is the server's own.</param>
internal sealed record PlayedPatch(
    string? Path, KeptScripts Scripts, bool HasComeIn, int RecentRestarts, string? SongPatch = null)
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <returns>Null if the bytes are empty or damaged, since the patch's file can still be played.</returns>
    public static PlayedPatch? From(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
            return null;
        try
        {
            var patch = JsonSerializer.Deserialize<PlayedPatch>(bytes, Options);
            return patch is not null && patch.Scripts.IsWellFormed() ? patch : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this, Options);
}
