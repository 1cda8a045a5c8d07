using LiveScales.Osc;
using LiveScales.Protocol.Lyrics;

namespace LiveScales.Live.Lyrics;

/// <summary>This is one entry of the <see cref="LyricCache"/>.</summary>
internal sealed class CachedLyric
{
    /// <summary>Until the entry is answered, only the key of this means anything.</summary>
    public LyricAnswer Answer { get; } = new();

    public bool IsAnswered { get; set; }

    /// <summary>This worker, counted from 1, has been asked about the text. It is 0 if none has.</summary>
    public int AskedWorker { get; set; }

    /// <summary>This sender was the last to be warned about the text.</summary>
    public OscPeer? WarnedSender { get; set; }

    public void Begin(long key)
    {
        Answer.Key = key;
        IsAnswered = false;
        AskedWorker = 0;
        WarnedSender = null;
    }
}
