using System.Text.Json.Serialization;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>A transposition and how far it departs from the scale. In JSON it is a pair.</summary>
/// <param name="Pitches">Its pitch classes.</param>
/// <param name="NewNotes">How many of them the scale lacks.</param>
[JsonConverter(typeof(JsonRow<Modulation>))]
public readonly record struct Modulation(int[] Pitches, int NewNotes) : IJsonRow
{
    object[] IJsonRow.Cells => [Pitches, NewNotes];
}

/// <summary>A transposition and how much of the scale it keeps.</summary>
/// <param name="Pitches">Its pitch classes, from its root.</param>
/// <param name="CommonTones">How many of them the scale has too.</param>
public readonly record struct RelatedKey(int[] Pitches, int CommonTones);

/// <summary>A scale in other keys.</summary>
public static class Transpositions
{
    /// <summary>Each pitch raised by <paramref name="amount"/> steps and folded into the octave, not sorted.</summary>
    [Function("scale/transposition", "The pitches raised by some steps, within the octave.",
        Example = Examples.Major + " amount 7")]
    public static int[] Transposition(this EdoScale scale, [Parameter("How many steps to go up.")] int amount) =>
        scale.Transposed(PitchClass.Of(amount, scale.Edo));

    /// <summary>The distinct transpositions onto each of the scale's own notes, fewest new notes first.</summary>
    [Function("scale/scale_degree_transpositions", "The scale on each of its notes, with the count of new notes.",
        Example = Examples.Pentatonic)]
    public static Modulation[] ScaleDegreeTranspositions(this EdoScale scale, [SortPitches] bool normalize = true)
    {
        Span<int> ranks = stackalloc int[normalize ? scale.Period() : scale.Count];
        Workload.RequireRows(ranks.Length, scale.Count);
        for (var i = 0; i < ranks.Length; i++)
            ranks[i] = Ranking.Of(scale.NewNotes(scale.Notes[i]), scale.Notes[i]);
        Ranking.Sort(ranks);
        var keys = new Modulation[ranks.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            var interval = Ranking.Index(ranks[i]);
            keys[i] = new(normalize ? scale.Sorted(interval) : scale.Transposed(interval), Ranking.Key(ranks[i]));
        }
        return keys;
    }

    /// <summary>
    /// Every mode on every note of the scale: the distinct transpositions that keep at least one note.
    /// </summary>
    [Function("scale/common_tone_transpositions", "The transpositions that keep a note, with the count of new notes.",
        Example = "0 4 7")]
    public static IReadOnlyList<Modulation> CommonToneTranspositions(
        this EdoScale scale, [SortPitches] bool normalize = true)
    {
        var period = scale.Period();
        var distinctKeys = scale.TwoOctaves[period];
        var most = normalize ? Math.Min(distinctKeys, period * period) : scale.Count * period;
        Workload.RequireRows(most, scale.Count);
        var keys = new List<Modulation>(most);
        if (normalize)
        {
            for (var interval = 0; interval < distinctKeys; interval++)
            {
                var newNotes = scale.NewNotes(interval);
                if (newNotes < scale.Count)
                    keys.Add(new(scale.Sorted(interval), newNotes));
            }
            return keys;
        }
        foreach (var root in scale.Notes)
        {
            for (var mode = 0; mode < period; mode++)
            {
                var interval = PitchClass.Of(root - scale.Notes[mode], scale.Edo);
                keys.Add(new(scale.Transposed(interval, mode), scale.NewNotes(interval)));
            }
        }
        return keys;
    }

    /// <summary>The transpositions that contain all of <paramref name="pitches"/>, most common tones first.</summary>
    [Function("scale/transpositions_with_pitches", "The keys that contain the given pitches, closest first.",
        Example = Examples.Major + " pitches 1 4")]
    public static RelatedKey[] TranspositionsWithPitches(
        this EdoScale scale, [Parameter("Pitch classes that a key must contain.")] int[] pitches)
    {
        if (pitches.AsSpan().ContainsAnyExceptInRange(0, scale.Edo - 1))
            return [];
        var wanted = PitchClass.SetOf(pitches.AsSpan().ToArray(), scale.Edo);
        Span<int> ranks = stackalloc int[scale.Edo];
        var count = 0;
        for (var interval = 0; interval < scale.Edo; interval++)
        {
            var held = 0;
            while (held < wanted.Length && scale.Mask.Contains(wanted[held] + scale.Edo - interval))
                held++;
            if (held == wanted.Length)
            {
                ranks[count] = Ranking.Of(scale.NewNotes(interval), interval);
                count++;
            }
        }
        Workload.RequireRows(count, scale.Count);
        Ranking.Sort(ranks[..count]);
        var keys = new RelatedKey[count];
        for (var i = 0; i < count; i++)
            keys[i] = new(scale.Transposed(Ranking.Index(ranks[i])), scale.Count - Ranking.Key(ranks[i]));
        return keys;
    }

    private static int NewNotes(this EdoScale scale, int interval) => scale.Count - scale.Mask.CommonTones(interval);

    /// <summary>
    /// Transposes the scale and sorts it, so that the first note to pass the octave becomes the lowest.
    /// </summary>
    private static int[] Sorted(this EdoScale scale, int interval) =>
        scale.Transposed(interval, scale.Mask.CountBelow(scale.Edo - interval) % scale.Count);

    private sealed class SortPitchesAttribute() : ParameterAttribute("Sorts each transposition's pitches.");
}
