using LiveScales.Engine.Models.Singer.Speech;

namespace LiveScales.Engine.Models.Singer;

/// <summary>This is what the singer keeps for each voice beside its rows.</summary>
internal struct SingerState
{
    public Diction Diction;

    /// <summary>The present stage ends at this frame, or may end there if it is held.</summary>
    public long StageEnd;

    /// <summary>
    /// The singer must close and fall silent from this frame, for the next syllable's sake. 0 is never.
    /// </summary>
    public long CloseFrame;
}
