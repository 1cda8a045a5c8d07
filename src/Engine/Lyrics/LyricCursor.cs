using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Lyrics;

/// <summary>A cursor is a place in a line. It moves on once for each chord, and goes round at the end.</summary>
[AudioThread]
internal struct LyricCursor(int next)
{
    /// <summary>The notes of the latest chord sing this syllable.</summary>
    private int ofChord;

    /// <summary>The next chord takes this syllable, counted from 0.</summary>
    public int Next { get; private set; } = next;

    /// <summary>A note that starts before this frame belongs to the latest chord.</summary>
    public long ChordEnd { get; private set; }

    /// <summary>Gives the syllable of a note that starts at a frame, in a line of so many.</summary>
    public int Take(long frame, long chordFrames, int count)
    {
        if (frame >= ChordEnd)
        {
            ofChord = Next;
            Next = (Next + 1) % count;
            ChordEnd = frame + chordFrames;
        }
        return ofChord;
    }
}
