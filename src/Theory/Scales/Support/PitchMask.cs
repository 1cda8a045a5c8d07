using System.Numerics;
using System.Runtime.CompilerServices;

namespace LiveScales.Theory.Scales.Support;

/// <summary>
/// A set of pitch classes as bits, laid out for two octaves. A transposition is then a window on the same bits, and
/// one AND tries a chord's note on 64 roots at once, in a division of any size.
/// </summary>
internal readonly struct PitchMask
{
    private readonly ulong[] bits;
    private readonly int edo;

    public PitchMask(ReadOnlySpan<int> pitches, int edo)
    {
        this.edo = edo;
        bits = new ulong[2 * WordsFor(edo) + 1];
        foreach (var pitch in pitches)
        {
            var low = PitchClass.Of(pitch, edo);
            bits[low >> 6] |= 1UL << low;
            bits[(low + edo) >> 6] |= 1UL << (low + edo);
        }
    }

    public int Words => WordsFor(edo);

    public static int WordsFor(int edo) => (edo + 63) >> 6;

    /// <summary>Writes the pitches of the set bits, ascending, and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteBits(ulong word, int lowest, Span<int> pitches)
    {
        var count = 0;
        for (; word != 0; word &= word - 1)
        {
            pitches[count] = lowest + BitOperations.TrailingZeroCount(word);
            count++;
        }
        return count;
    }

    /// <summary>Tells whether the set holds a pitch that lies within the two octaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int pitch) => (bits[pitch >> 6] >> pitch & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountBelow(int pitch)
    {
        var count = BitOperations.PopCount(bits[pitch >> 6] & ((1UL << pitch) - 1));
        for (var word = 0; word < pitch >> 6; word++)
            count += BitOperations.PopCount(bits[word]);
        return count;
    }

    /// <summary>How many notes the set shares with its transposition by up to an octave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CommonTones(int interval)
    {
        var count = 0;
        for (var lowest = 0; lowest < edo; lowest += 64)
            count += BitOperations.PopCount(NotesFrom(lowest) & Window(lowest + interval));
        return count;
    }

    /// <summary>How many transpositions of the chord lie in the set.</summary>
    public int Occurrences(ReadOnlySpan<int> chord)
    {
        var count = 0;
        for (var lowest = 0; lowest < edo; lowest += 64)
            count += BitOperations.PopCount(Fitting(chord, lowest, OctaveFrom(lowest)));
        return count;
    }

    /// <summary>The notes of the set that have all these intervals above them, ascending.</summary>
    public int[] Positions(ReadOnlySpan<int> intervals)
    {
        Span<ulong> roots = edo <= 64 ? [0] : stackalloc ulong[Words];
        var count = 0;
        for (var word = 0; word < roots.Length; word++)
        {
            roots[word] = Fitting(intervals, 64 * word, NotesFrom(64 * word));
            count += BitOperations.PopCount(roots[word]);
        }
        var positions = new int[count];
        var written = 0;
        for (var word = 0; word < roots.Length; word++)
            written += WriteBits(roots[word], 64 * word, positions.AsSpan(written));
        return positions;
    }

    /// <summary>The first of <see cref="Positions"/>, or -1.</summary>
    public int FirstPosition(ReadOnlySpan<int> intervals)
    {
        for (var lowest = 0; lowest < edo; lowest += 64)
        {
            var roots = Fitting(intervals, lowest, NotesFrom(lowest));
            if (roots != 0)
                return lowest + BitOperations.TrailingZeroCount(roots);
        }
        return -1;
    }

    /// <summary>The 64 bits of the first octave that begin at a multiple of 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NotesFrom(int lowest) => bits[lowest >> 6] & OctaveFrom(lowest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Fitting(ReadOnlySpan<int> intervals, int lowest, ulong roots)
    {
        for (var i = 0; i < intervals.Length && roots != 0; i++)
            roots &= Window(lowest + PitchClass.Of(intervals[i], edo));
        return roots;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong OctaveFrom(int lowest) => edo - lowest >= 64 ? ulong.MaxValue : (1UL << (edo - lowest)) - 1;

    // Shifts count modulo 64, so the upper word moves in two parts: by 64 in all when the window is aligned.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Window(int lowest) => bits[lowest >> 6] >> lowest | bits[(lowest >> 6) + 1] << 1 << ~lowest;
}
