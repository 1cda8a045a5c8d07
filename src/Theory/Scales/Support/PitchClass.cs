using System.Runtime.CompilerServices;

namespace LiveScales.Theory.Scales.Support;

/// <summary>Arithmetic round the octave. Most values are within it or near, and those cost no division.</summary>
internal static class PitchClass
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(long pitch, int edo) => Split(pitch, edo).Within;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (long Octave, int Within) Split(long pitch, int edo)
    {
        if ((ulong)pitch < (ulong)edo)
            return (0, (int)pitch);
        var (octave, within) = Math.DivRem(pitch, edo);
        return within < 0 ? (octave - 1, (int)within + edo) : (octave, (int)within);
    }

    /// <summary>Brings down a pitch of the second octave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Fold(int pitch, int edo) => pitch - (edo & (edo - 1 - pitch) >> 31);

    /// <summary>The shorter way round from one pitch to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Distance(int from, int to, int edo)
    {
        var up = Of(Math.Abs((long)to - from), edo);
        return Math.Min(up, edo - up);
    }

    public static int[] Reduced(ReadOnlySpan<int> pitches, int edo)
    {
        var reduced = new int[pitches.Length];
        for (var i = 0; i < reduced.Length; i++)
            reduced[i] = Of(pitches[i], edo);
        return reduced;
    }

    /// <summary>Sorts pitch classes in place and returns the distinct ones, by setting bits and reading them.</summary>
    public static Span<int> SetOf(Span<int> pitchClasses, int edo)
    {
        Span<ulong> words = edo <= 64 ? [0] : stackalloc ulong[PitchMask.WordsFor(edo)];
        foreach (var pitch in pitchClasses)
            words[pitch >> 6] |= 1UL << pitch;
        var count = 0;
        for (var word = 0; word < words.Length; word++)
            count += PitchMask.WriteBits(words[word], 64 * word, pitchClasses[count..]);
        return pitchClasses[..count];
    }

    /// <summary>A new list with the same amount added to each pitch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int[] Shifted(ReadOnlySpan<int> pitches, int amount)
    {
        var shifted = new int[pitches.Length];
        for (var i = 0; i < shifted.Length; i++)
            shifted[i] = pitches[i] + amount;
        return shifted;
    }
}
