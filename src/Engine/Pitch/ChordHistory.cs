using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>The history holds the chord that was tuned last and the one before, whose common tones it keeps.</summary>
[AudioThread]
internal sealed class ChordHistory
{
    public TunedChord Latest { get; private set; } = new();

    public TunedChord Previous { get; private set; } = new();

    /// <summary>Makes the latest chord the previous one, and begins an empty one.</summary>
    public void Advance()
    {
        (Latest, Previous) = (Previous, Latest);
        Latest.Clear();
    }

    public void Clear()
    {
        Latest.Clear();
        Previous.Clear();
    }
}
