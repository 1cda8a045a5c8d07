using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.Songs;

/// <summary>
/// A song is a state less what belongs to the room. Its parts are kept as bytes, which take a hundredth of the memory
/// of a state. It never changes once it has been made or has crossed the pipe.
/// </summary>
internal sealed record Song : IPipeSerializable
{
    /// <summary>A song of this size crosses the pipe in one message, even with the longest patch.</summary>
    public const int LargestBytes = 700_000;

    private readonly List<string> soundFiles = [];
    private string name = "";
    private string file = "";
    private string fileAsNamed = "";
    private TempoSetting? tempo;
    private SongPatch? patch;
    private byte[] packedState = [];

    public string Name { get => name; init => name = value; }

    /// <summary>The full path of the file that it was read from or saved to, or an empty string.</summary>
    public string File { get => file; init => file = value; }

    /// <summary>The path of that file as the message gave it.</summary>
    public string FileAsNamed { get => fileAsNamed; init => fileAsNamed = value; }

    /// <summary>Its tempo, or null if it leaves the tempo to its patch or as it is.</summary>
    public TempoSetting? Tempo { get => tempo; init => tempo = value; }

    public SongPatch? Patch { get => patch; init => patch = value; }

    /// <summary>Its parts, effects, definitions and buffers, as a state packs them.</summary>
    public byte[] PackedState { get => packedState; init => packedState = value; }

    /// <summary>The full paths of the sounds in its buffers.</summary>
    public List<string> SoundFiles { get => soundFiles; init => soundFiles = value; }

    /// <summary>Its size without its patch, which has a limit of its own.</summary>
    public int SizeInBytes => packedState.Length + sizeof(char) * soundFiles.Sum(path => path.Length);

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Text(ref name);
        fields.Text(ref file);
        fields.Text(ref fileAsNamed);
        fields.Optional(ref tempo);
        fields.Texts(soundFiles);

        var hasPatch = patch is not null;
        fields.Value(ref hasPatch);
        if (hasPatch)
        {
            patch ??= new SongPatch();
            patch.Serialize(ref fields);
        }

        var length = packedState.Length;
        fields.Value(ref length);
        Array.Resize(ref packedState, length);
        fields.Values(packedState.AsSpan());
    }
}
