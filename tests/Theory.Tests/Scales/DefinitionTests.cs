using LiveScales.Theory.Scales;
using static LiveScales.Theory.Tests.Scales.Naive;

namespace LiveScales.Theory.Tests.Scales;

/// <summary>Each shortcut against its plain definition, in divisions up to 1,200.</summary>
public class DefinitionTests
{
    [Fact]
    public void Forms_have_the_least_mask() => ForScales(scale =>
    {
        Assert.Equal(NormalOrder([.. scale.Pitches], scale.Edo), scale.NormalOrder());
        Assert.Equal(PrimeForm([.. scale.Pitches], scale.Edo), scale.PrimeForm());
        Assert.Equal($"{scale.Edo}-{Mask(scale.Pitches)}", scale.Name());
    });

    [Fact]
    public void The_interval_vector_counts_pairs() => ForScales(scale =>
    {
        var vector = new int[scale.Edo / 2];
        foreach (var pair in Subsets(scale).Where(subset => subset.Length == 2))
            vector[Math.Min(pair[1] - pair[0], scale.Edo - pair[1] + pair[0]) - 1]++;
        Assert.Equal(vector, scale.IntervalVector());
    });

    [Fact]
    public void Chord_types_are_the_distinct_forms_of_the_subsets() => ForScales(scale =>
    {
        foreach (var chords in Subsets(scale).GroupBy(subset => subset.Length))
        {
            SameRows(chords, scale.NChords(chords.Key, normalize: false));
            SameRows(chords.Select(chord => NormalOrder(chord, scale.Edo)), scale.NChords(chords.Key));
            SameRows(chords.Select(chord => PrimeForm(chord, scale.Edo)), scale.NChords(chords.Key, primeForm: true));
        }
    });

    [Fact]
    public void Diagnostic_combinations_lie_in_one_key() => ForScales(scale =>
    {
        var all = Subsets(scale)
            .Where(s => s.Length > 1 && s.Length < scale.Count && Occurrences(scale, s) == 1).ToArray();
        SameRows(all, scale.DiagnosticCombinations());
        SameRows(all.Where(s => s.Length == all.Min(other => other.Length)), scale.MinimalDiagnosticCombination());
        int[] shared = all.Length == 0 ? [] : [.. scale.Pitches.Where(note => all.All(s => s.Contains(note)))];
        SameRows(
            shared.Length < 2 ? [] : [NormalOrder(shared, scale.Edo)],
            scale.IdentityFragments().Select(found => found.Fragment).DistinctBy(Mask));
    });

    [Fact]
    public void Common_tone_transpositions_put_every_mode_on_every_note() => ForScales(scale =>
    {
        var keys = scale.Pitches.SelectMany(q => scale.Modes().Select(mode => mode.Select(p => (p + q) % scale.Edo)));
        SameRows(keys, scale.CommonToneTranspositions(normalize: false).Select(key => key.Pitches));
        SameRows(keys.Select(key => key.Order()), scale.CommonToneTranspositions().Select(key => key.Pitches));
        Assert.All(scale.CommonToneTranspositions(), key =>
            Assert.Equal(key.Pitches.Except(scale.Pitches).Count(), key.NewNotes));
    });

    [Fact]
    public void Keys_and_modes_contain_the_listed_values_as_given() => ForScales(scale =>
    {
        Assert.Equal(scale.Count, scale.TranspositionsWithPitches([0]).Length);
        Assert.All([scale.Edo, -1], outside => Assert.Equal(
            (0, 0), (scale.TranspositionsWithPitches([0, outside]).Length, scale.ModesWithNotes([0, outside]).Length)));
    });

    [Fact]
    public void Propriety_and_coherence_compare_every_pair_of_intervals() => ForScales(scale =>
    {
        var n = scale.Count;
        var spans = Enumerable.Range(1, n - 1)
            .SelectMany(g => Enumerable.Range(0, n).Select(i => (g, Size: Span(scale, i, g))));
        int[] excesses =
            [.. from a in spans from b in spans where a.g < b.g && a.Size >= b.Size select a.Size - b.Size];
        var propriety = excesses is [] ? Propriety.StrictlyProper
            : excesses.Max() > 0 ? Propriety.Improper : Propriety.Proper;
        Assert.Equal(propriety, scale.RothenbergPropriety());
        if (n >= 3)
            Assert.Equal(1 - excesses.Length * 24.0 / (n * (n - 1) * (n - 2) * (3 * n - 5)),
                scale.CoherenceQuotient(), 1e-12);
    });

    [Fact]
    public void Necklaces_are_the_orders_of_the_steps_up_to_rotation() => ForScales(scale => SameRows(
        Orders(scale.Steps()).Select(steps => NormalOrder([.. steps.Select((_, i) => steps[..i].Sum())], scale.Edo)),
        scale.NecklaceFamilyMembers().Select(member => NormalOrder(member, scale.Edo))));

    [Fact]
    public void Chains_are_the_orders_that_use_only_the_intervals() => ForScales(scale =>
    {
        int[] intervals = [scale.Pitches[^1], -scale.Pitches[scale.Count / 2], scale.Edo / 6, scale.Edo / 4];
        bool Allowed(int from, int to) => intervals.Any(interval => Mod(from + interval, scale.Edo) == to);
        SameRows(
            Orders([.. scale.Pitches]).Where(order => order.Zip(order[1..], Allowed).All(ok => ok)),
            scale.QualityWithIntervals(intervals));
    });

    [Fact]
    public void Neighbours_move_one_note() => ForScales(scale =>
    {
        var moved = from note in scale.Pitches
                    from move in new[] { -2, -1, 1, 2 }
                    select scale.Pitches.Select(p => p == note ? Mod(p + move, scale.Edo) : p).ToArray();
        SameRows(moved, scale.Neighborhood(2, normalize: false, maintainCardinality: false));
        SameRows(
            moved.Select(set => NormalOrder(set, scale.Edo)).Where(set => set.Length == scale.Count),
            scale.Neighborhood(2));
    });
}
