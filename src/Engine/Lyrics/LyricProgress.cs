using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Lyrics;

/// <summary>The progress is one part's way through its line.</summary>
/// <param name="chordFrames">Notes that start within this many frames of the first are one chord.</param>
[AudioThread]
internal sealed class LyricProgress(long chordFrames)
{
    private LyricLine? line;
    private LyricCursor sung;

    /// <summary>This cursor runs ahead of the other, through the notes that are expected.</summary>
    private LyricCursor expected;

    public bool HasSyllables => line is { Count: > 0 };

    public bool IsDefault => line is { IsDefault: true };

    /// <summary>The next note takes this syllable, counted from 0. Any thread may read it.</summary>
    public int Next => sung.Next;

    /// <summary>Starts another line, or none, and hands the last one back.</summary>
    public void Start(LyricLine? next)
    {
        if (line is not null)
            line.IsLent = false;
        line = next;
        MoveTo(0);
    }

    /// <summary>Has the next note take a syllable. A place beyond either end is counted round the line.</summary>
    public void MoveTo(int place)
    {
        var count = Math.Max(line?.Count ?? 0, 1);
        sung = new LyricCursor((place % count + count) % count);
        expected = sung;
    }

    public void Step(int syllables) => MoveTo(Next + syllables);

    /// <summary>Gives the syllable of a note that starts now. The line must have some.</summary>
    public ref readonly LyricSounds Take(long now) => ref line![sung.Take(now, chordFrames, line.Count)];

    /// <summary>
    /// Gives the syllable that a note will take at a later frame, without taking it. Ask in the order of the notes.
    /// </summary>
    public ref readonly LyricSounds Expect(long frame, long now)
    {
        // Once every expected note has come, or has failed to, the count starts again from what was really sung.
        if (expected.ChordEnd <= Math.Max(sung.ChordEnd, now))
            expected = sung;
        return ref line![expected.Take(frame, chordFrames, line.Count)];
    }
}
