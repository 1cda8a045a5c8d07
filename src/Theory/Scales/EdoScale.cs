using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>
/// A scale in an equal division of the octave. It is immutable, and every analysis is an extension method on it:
/// <c>new EdoScale([0, 2, 4, 7, 9]).Modes()</c>. Input that an analysis cannot use, or a job that is too large,
/// throws <see cref="InputException"/>.
/// </summary>
[ParameterGroup]
public sealed class EdoScale : IEquatable<EdoScale>
{
    /// <summary>The finest division of the octave that can be analysed.</summary>
    public const int MaxEdo = 10_000;

    internal const string SetHelp =
        "The scale's pitches in steps; the lowest is moved to 0. On a live server it defaults to the current scale, " +
        "and with an unequal tuning it counts in the tuning's steps.";

    private readonly int[] twoOctaves;

    /// <summary>Moves the lowest pitch to 0, folds the rest into one octave, drops repeats and sorts.</summary>
    /// <param name="set">The pitches, in steps of the division, in any order and octave.</param>
    /// <param name="edo">How many equal steps make an octave.</param>
    public EdoScale([Parameter(SetHelp, Live = LiveDefault.Steps)] int[] set, [Edo] int edo = 12)
    {
        Edo = ScaleChecks.InRange(edo, 1, MaxEdo);
        long lowest = ScaleChecks.NotEmpty(set).Min();
        Pitches = [.. PitchClass.SetOf(Array.ConvertAll(set, pitch => PitchClass.Of(pitch - lowest, edo)), edo)];
        twoOctaves = [.. Pitches, .. Pitches.Select(pitch => pitch + edo)];
        Mask = new PitchMask(Notes, edo);
    }

    /// <summary>How many equal steps make an octave.</summary>
    public int Edo { get; }

    /// <summary>The pitches, ascending from 0.</summary>
    public ImmutableArray<int> Pitches { get; }

    /// <summary>The number of notes.</summary>
    public int Count => Pitches.Length;

    internal ReadOnlySpan<int> Notes => Pitches.AsSpan();

    /// <summary>The pitches and their octaves, so that every mode is a slice.</summary>
    internal ReadOnlySpan<int> TwoOctaves => twoOctaves;

    internal PitchMask Mask { get; }

    /// <summary>Whether the pitch, in any octave, is in the scale.</summary>
    public bool Contains(int pitch) => Mask.Contains(PitchClass.Of(pitch, Edo));

    /// <inheritdoc/>
    public bool Equals(EdoScale? other) => Edo == other?.Edo && Notes.SequenceEqual(other.Notes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as EdoScale);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Edo, RowSet.Hash(Notes));

    /// <summary>Describes the scale, as in "0 4 7 in 12-EDO".</summary>
    public override string ToString() => $"{string.Join(' ', Pitches)} in {Edo}-EDO";

    /// <summary>The interval from a degree to one that is up to an octave higher. Degrees count from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Span(int degree, int degreesUp) => twoOctaves[degree + degreesUp] - twoOctaves[degree];

    /// <summary>The pitch of any degree, above or below the first octave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long PitchAt(long degree)
    {
        if ((ulong)degree < (ulong)twoOctaves.Length)
            return twoOctaves[degree];
        var (octave, within) = PitchClass.Split(degree, Count);
        return octave * Edo + twoOctaves[within];
    }

    /// <summary>Finds the degree that has a given pitch, in any octave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long DegreeOf(int pitch, string parameter)
    {
        var (octave, within) = PitchClass.Split(pitch, Edo);
        return Mask.Contains(within) ? octave * Count + Mask.CountBelow(within) : throw NotInScale(pitch, parameter);
    }

    /// <summary>Gives the steps of work that it takes to examine one subset of the scale.</summary>
    internal double SubsetCost(int size) => 10 + size * (6.0 + Mask.Words);

    /// <summary>The number of distinct modes: after this many degrees the steps repeat.</summary>
    internal int Period()
    {
        for (var degree = 1; 2 * degree <= Count; degree++)
        {
            if (twoOctaves[degree] * Count == degree * Edo && Mask.CommonTones(twoOctaves[degree]) == Count)
                return degree;
        }
        return Count;
    }

    internal Span<int> WriteSteps(Span<int> steps)
    {
        for (var degree = 0; degree < steps.Length; degree++)
            steps[degree] = Span(degree, 1);
        return steps;
    }

    private static InputException NotInScale(int pitch, string parameter) =>
        new(FormattableString.Invariant($"{parameter}: {pitch} is not a note of the scale"));
}

internal sealed class EdoAttribute : ParameterAttribute
{
    public EdoAttribute() : base("How many equal steps make an octave. A live server supplies its tuning's size.")
    {
        Min = 1;
        Max = EdoScale.MaxEdo;
        Live = LiveDefault.Edo;
    }
}
