using LiveScales.Protocol.Serialization;
using LiveScales.Theory.Timing;

namespace LiveScales.Protocol.Pipe;

/// <summary>
/// Tells the scripts of a song that is taking over. At a bar they are told ahead, as they play ahead.
/// </summary>
internal sealed class SongChange : IPipeSerializable
{
    /// <summary>The song's name, or an empty string if a loaded state has brought the patch.</summary>
    public string Song = "";

    /// <summary>The state has the song once it counts this many recalls.</summary>
    public long Recalls;

    /// <summary>The beat at which the song takes over, or null for at once.</summary>
    public double? BarBeat;

    /// <summary>The patterns must stop and another patch begin. The worker then answers with PatchReplaced.</summary>
    public bool ReplacesPatch;

    /// <summary>The path of that patch, or an empty string for the server's own.</summary>
    public string PatchPath = "";

    /// <summary>The clock has the song's tempo, so the patch must not set its own.</summary>
    public bool HasTempo;

    /// <summary>This is the clock as the song has left it.</summary>
    public ClockReport Clock;

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Text(ref Song);
        fields.Value(ref Recalls);
        fields.Optional(ref BarBeat);
        fields.Value(ref ReplacesPatch);
        fields.Text(ref PatchPath);
        fields.Value(ref HasTempo);
        fields.Value(ref Clock);
    }
}
