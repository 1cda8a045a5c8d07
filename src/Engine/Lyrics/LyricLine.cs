using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Lyrics;

/// <summary>
/// A line holds the syllables that a part's notes take in turn. Its memory only grows, so a line that is filled again
/// and again soon makes no garbage. The engine borrows one until it is given the next.
/// </summary>
internal sealed class LyricLine
{
    public const int MostSyllables = 1024;

    private LyricSounds[] syllables = new LyricSounds[1];
    private volatile bool isLent;

    public int Count { [AudioThread] get; private set; }

    /// <summary>
    /// The line is the one lyric of <c>/set</c>. Sounding notes take it too, and a legato note holds it.
    /// </summary>
    public bool IsDefault { [AudioThread] get; set; }

    /// <summary>A line is lent from when it is posted until the engine has done with it.</summary>
    public bool IsLent
    {
        get => isLent;
        [AudioThread]
        set => isLent = value;
    }

    public ref LyricSounds this[int index]
    {
        [AudioThread]
        get => ref syllables[index];
    }

    /// <summary>Sets the number of syllables, whose sounds the caller then fills in.</summary>
    public void Resize(int count)
    {
        if (syllables.Length < count)
            syllables = new LyricSounds[Math.Max(count, 2 * syllables.Length)];
        Count = count;
    }

    public void CopySyllablesFrom(LyricLine other)
    {
        Resize(other.Count);
        other.syllables.AsSpan(0, Count).CopyTo(syllables);
    }
}
