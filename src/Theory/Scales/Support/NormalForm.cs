using System.Runtime.CompilerServices;

namespace LiveScales.Theory.Scales.Support;

/// <summary>
/// Rahn's packing: the transposition with the lowest last note, then the lowest next to last, and so on.
/// A chord here is an ascending list of distinct pitches that spans less than an octave.
/// </summary>
internal static class NormalForm
{
    /// <summary>The normal order of pitch classes in any order, which it sorts and overwrites.</summary>
    public static int[] Of(Span<int> pitchClasses, int edo)
    {
        var chord = PitchClass.SetOf(pitchClasses, edo);
        var form = new int[chord.Length];
        if (form.Length > 0)
            Write(chord, edo, form);
        return form;
    }

    /// <summary>Writes the normal order, and returns the index of the lowest note that it can be read from.</summary>
    public static int Write(ReadOnlySpan<int> chord, int edo, Span<int> form)
    {
        var root = Root(chord, edo);
        for (var i = root; i < chord.Length; i++)
            form[i - root] = chord[i] - chord[root];
        for (var i = 0; i < root; i++)
            form[chord.Length - root + i] = chord[i] + edo - chord[root];
        return root;
    }

    /// <summary>Writes the normal order of the chord's mirror image.</summary>
    public static void WriteInverted(ReadOnlySpan<int> chord, int edo, Span<int> form)
    {
        Span<int> mirrored = stackalloc int[chord.Length];
        Mirror(chord, mirrored);
        Write(mirrored, edo, form);
    }

    public static void Mirror(ReadOnlySpan<int> chord, Span<int> mirrored)
    {
        for (var i = 0; i < chord.Length; i++)
            mirrored[i] = chord[^1] - chord[^(i + 1)];
    }

    /// <summary>Whether the first of two forms of one size is packed strictly tighter.</summary>
    public static bool IsTighter(ReadOnlySpan<int> form, ReadOnlySpan<int> other)
    {
        var i = form.Length - 1;
        while (i > 0 && form[i] == other[i])
            i--;
        return form[i] < other[i];
    }

    /// <summary>
    /// Finds the index of the note that begins the normal order. Read downwards from the right root, the gaps are the
    /// greatest of their rotations. Two candidates race, and the loser takes with it all the roots that it passed, so
    /// the time is linear in the number of notes.
    /// </summary>
    public static int Root(ReadOnlySpan<int> chord, int edo)
    {
        var first = chord.Length - 1;
        var second = chord.Length - 2;
        var matched = 0;
        while (second >= 0 && matched < chord.Length)
        {
            var lead = GapBelow(chord, first - matched, edo) - GapBelow(chord, second - matched, edo);
            if (lead == 0)
            {
                matched++;
                continue;
            }
            if (lead > 0)
            {
                second -= matched + 1;
            }
            else
            {
                var next = Math.Min(second - 1, first - matched - 1);
                first = second;
                second = next;
            }
            matched = 0;
        }
        // A dead heat means that the chord repeats at the distance between the two.
        return second < 0 ? first : first % (first - second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int GapBelow(ReadOnlySpan<int> chord, int index, int edo)
    {
        index += chord.Length & index >> 31;
        return index == 0 ? chord[0] + edo - chord[^1] : chord[index] - chord[index - 1];
    }
}
