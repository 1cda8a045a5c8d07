using System.Runtime.CompilerServices;

namespace LiveScales.Theory.Scales.Support;

/// <summary>Walks the subsets of one size in lexicographic order, in one reused buffer.</summary>
internal ref struct Subsets
{
    private readonly ReadOnlySpan<int> notes;
    private readonly Span<int> indices;
    private readonly Span<int> chosen;
    private bool started;

    public Subsets(ReadOnlySpan<int> notes, int size)
    {
        this.notes = notes;
        var buffer = new int[2 * size];
        indices = buffer.AsSpan(0, size);
        chosen = buffer.AsSpan(size);
        for (var i = 0; i < size; i++)
            Choose(i, i);
    }

    public readonly ReadOnlySpan<int> Current => chosen;

    /// <summary>Where the notes of <see cref="Current"/> stand in the whole list.</summary>
    public readonly ReadOnlySpan<int> Indices => indices;

    /// <summary>The binomial coefficient: exact while a double can be, and infinite when it overflows.</summary>
    public static double Count(int notes, int size)
    {
        var count = size <= notes ? 1.0 : 0;
        for (var i = 1; i <= Math.Min(size, notes - size) && double.IsFinite(count); i++)
        {
            // The product outgrows a double's precision before the quotient does.
            var factor = notes - i + 1;
            count = count is > 1e11 and < 1e16 ? (double)((Int128)count * factor / i) : count * factor / i;
        }
        return count;
    }

    public static double Count(int notes, int smallest, int largest)
    {
        var count = 0.0;
        for (var size = smallest; size <= largest && double.IsFinite(count); size++)
            count += Count(notes, size);
        return count;
    }

    public readonly Subsets GetEnumerator() => this;

    /// <summary>Starts the walk at a later subset, without visiting those before it.</summary>
    public readonly void SkipTo(long rank)
    {
        var index = 0;
        for (var i = 0; i < indices.Length; i++)
        {
            var passed = Count(notes.Length - index - 1, indices.Length - i - 1);
            while (passed <= rank)
            {
                rank -= (long)passed;
                index++;
                passed = Count(notes.Length - index - 1, indices.Length - i - 1);
            }
            Choose(i, index);
            index++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (!started)
        {
            started = true;
            return true;
        }
        var slack = notes.Length - indices.Length;
        var i = indices.Length - 1;
        while (i >= 0 && indices[i] == slack + i)
            i--;
        if (i < 0)
            return false;
        var offset = indices[i] + 1 - i;
        for (; i < indices.Length; i++)
            Choose(i, i + offset);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Choose(int place, int index)
    {
        indices[place] = index;
        chosen[place] = notes[index];
    }
}
