using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.Songs;

/// <summary>A song's patch, with the text that its file had, so that playing it reads nothing from disk.</summary>
/// <param name="path">The full path of the file.</param>
/// <param name="code">The text of the file, or an empty string if it could not be read.</param>
internal sealed class SongPatch(string path = "", string code = "") : IPipeSerializable
{
    public const int MostCharacters = 150_000;

    private string path = path;
    private string code = code;

    public string Path => path;

    public string Code => code;

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Text(ref path);
        fields.Text(ref code);
    }
}
