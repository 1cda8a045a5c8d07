using LiveScales.Theory.Scales;
using static LiveScales.Theory.Tests.Scales.Naive;

namespace LiveScales.Theory.Tests.Scales;

public class LawTests
{
    [Fact]
    public void Inverting_twice_changes_nothing() => ForScales(scale =>
        Assert.Equal(scale.Pitches, new EdoScale(scale.Inversion(), scale.Edo).Inversion()));

    [Fact]
    public void Transposing_or_inverting_keeps_the_prime_form_and_intervals() => ForScales(scale =>
        Assert.All([scale.Transposition(5), scale.Transposition(-1001), scale.Inversion()], pitches =>
        {
            var moved = new EdoScale(pitches, scale.Edo);
            Assert.Equal(scale.PrimeForm(), moved.PrimeForm());
            Assert.Equal(scale.IntervalVector(), moved.IntervalVector());
            Assert.Equal(scale.Unevenness(), moved.Unevenness(), 1e-9);
        }));

    [Fact]
    public void Modes_times_symmetries_make_the_number_of_notes() => ForScales(scale =>
    {
        Assert.Equal(scale.Count, scale.Modes().Length * scale.RotationalSymmetry().Length);
        Assert.Equal(Occurrences(scale, [.. scale.Pitches]), scale.RotationalSymmetry().Length);
    });

    [Fact]
    public void A_scale_and_its_complement_fill_the_octave() => ForScales(scale =>
        Assert.Equal(Enumerable.Range(0, scale.Edo), scale.Pitches.Concat(scale.Complement()).Order()));

    [Fact]
    public void A_sequence_moved_up_and_back_is_unchanged() => ForScales(scale =>
    {
        var melody = scale.MelodyFromIntervals([3, -11, 25, -1]);
        Assert.Equal(melody, scale.SequenceTransposition(scale.SequenceTransposition(melody, 9), -9));
    });

    [Fact]
    public void A_page_is_a_slice_of_the_whole_list() => ForScales(scale =>
        Assert.All(
            new Func<Page, IEnumerable<int[]>>[]
            {
                page => scale.Permutations(page),
                page => scale.NecklaceFamilyMembers(page),
                page => scale.Trichords(page),
                page => scale.NChords(3, normalize: false, page: page),
                page => scale.Neighborhood(2, 2, page: page),
                page => scale.DiagnosticCombinations(page),
                page => scale.MinimalDiagnosticCombination(page),
                page => scale.ScaleDegreeRoles(page: page),
                page => scale.QualityWithIntervals([.. scale.Pitches], 3, page),
                page => scale.NChordsDiatonic((scale.Count + 1) / 2, page).Select(shape => shape.Steps),
            },
            list => Assert.All([1, 7], offset =>
                Assert.Equal(list(default).Skip(offset).Take(4), list(new(offset, 4))))));
}
