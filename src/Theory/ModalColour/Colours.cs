using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>
/// Where a scale lies among the hyperplanes of an <see cref="Arrangement"/>, after Paul Sherrill's Modal Color
/// Theory. A colour is all the scales with one sign vector.
/// </summary>
/// <remarks>
/// Throughout this namespace <c>set</c> is two or more real pitches, used as given; <c>edo</c> is the octave in
/// their unit; numbers that agree to <c>rounder</c> decimal places are equal; a null <c>ineqmat</c> is
/// <see cref="Arrangement.Mct"/>; and bad or oversized input throws <see cref="InputException"/>.
/// </remarks>
public static class Colours
{
    /// <summary>For each hyperplane, which side the scale is on: -1, 1, or 0 if it lies on it.</summary>
    [Function("mct/signvector", "The scale's colour: its side (-1, 0 or 1) of each hyperplane.", Example = "0 4 7")]
    public static int[] SignVector(
        [Pitches] double[] set, [Ineqmat] Arrangement? ineqmat = null, [Octave] double edo = 12,
        [Rounder] int rounder = 10, CancellationToken cancellation = default) =>
        new ColourSpace(new(set, edo), ineqmat, rounder, cancellation).Signs(set);

    /// <summary>The numbers, ascending from 1, of the hyperplanes that the scale lies on.</summary>
    [Function("mct/whichsvzeroes", "The numbers of the hyperplanes that the scale lies on.",
        Example = "0 2 4 5 7 9 11")]
    public static int[] ZeroRows(
        [Pitches] double[] set, [Ineqmat] Arrangement? ineqmat = null, [Octave] double edo = 12,
        [Rounder] int rounder = 10, CancellationToken cancellation = default) =>
        new ColourSpace(new(set, edo), ineqmat, rounder, cancellation).ZeroRows(set);

    /// <summary>In how many independent ways the scale can vary and keep its colour.</summary>
    [Function("mct/howfree", "In how many independent ways the scale can vary and keep its colour.",
        Example = "0 2 4 5 7 9 11")]
    public static int Freedom(
        [Pitches] double[] set, [Ineqmat] Arrangement? ineqmat = null, [Octave] double edo = 12,
        [Rounder] int rounder = 10, CancellationToken cancellation = default)
    {
        var space = new ColourSpace(new(set, edo), ineqmat, rounder, cancellation);
        var unseen = new Flat(space.Rows, set.Length, edo, "ineqmat").Directions.Length;
        return space.FlatOf(set, "set").Directions.Length - unseen;
    }

    /// <summary>0 if two colours are the same; 1 if one is the other with some signs made 0; otherwise -1.</summary>
    [Function("mct/comparesignvecs", "0 if two sign vectors are equal, 1 if one borders the other, otherwise -1.",
        Example = "1 0 -1 signvecY 1 1 -1")]
    public static int Compare(
        [Parameter("A sign vector.", Name = "signvecX", Min = -1, Max = 1)] int[] first,
        [Parameter("Another, of the same length.", Name = "signvecY", Min = -1, Max = 1)] int[] second)
    {
        ColourChecks.SameLength(second, "signvecY", first, "signvecX");
        var changes = first.Zip(second).Where(pair => pair.First != pair.Second).ToList();
        if (changes.Count == 0)
            return 0;
        return changes.TrueForAll(pair => pair.First == 0) || changes.TrueForAll(pair => pair.Second == 0) ? 1 : -1;
    }

    [Function("mct/ineqmat", "An arrangement's hyperplanes: each row weighs the pitches, then the octave.",
        Example = "3")]
    internal static double[][] Matrix(
        [Parameter("The number of notes.", Min = 2)] int card, [Ineqmat] Arrangement? ineqmat = null,
        CancellationToken cancellation = default) => (ineqmat ?? Arrangement.Mct).ToMatrix(card, cancellation);
}
