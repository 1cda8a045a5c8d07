using LiveScales.Theory.Scales;

namespace LiveScales.Bench.Scales;

/// <summary>A call of ours, with the name and arguments that make edo.js do the same.</summary>
internal sealed record ScaleCall(string Name, object[] Args, Action Run)
{
    public static IEnumerable<ScaleCall> AllOn(EdoScale scale)
    {
        var notes = scale.Pitches;
        int third = notes[2 * scale.Count / 7];
        int fifth = (int)Math.Round(scale.Edo * Math.Log2(1.5));
        int[] triad = [0, third, fifth];
        int[] thirds = [third, fifth - third];
        int[] shape = [1, 3, 5];
        int[] steps = [2, 2];
        int[] moves = [7, -1, -2, 1, 1, 1, -7, 5];
        int[] melody = scale.MelodyFromIntervals([1, 1, -1, 1, 1, -1, -1, 2, 1]);
        var other = scale.Modes()[1];
        int[][] scales = [other, triad, [.. scale.Complement()]];

        yield return Of("area", () => scale.Area());
        yield return Of("chord_quality_from_shape", () => scale.ChordQualityFromShape(shape, 2), shape, 2);
        yield return Of("coherence_quotient", () => scale.CoherenceQuotient());
        yield return Of("common_tone_transpositions", () => scale.CommonToneTranspositions(), true);
        yield return Of("complement", () => scale.Complement());
        yield return Of("coordinates", () => scale.Coordinates());
        yield return Of("generic_intervals", () => scale.GenericIntervals(3), 3);
        yield return Of("interval_class", () => IntervalContent.IntervalClass(third, fifth, scale.Edo), third, fifth);
        yield return Of("interval_vector", () => scale.IntervalVector());
        yield return Of("inversion", () => scale.Inversion());
        yield return Of("least_step_multiplier", () => scale.LeastStepMultiplier());
        yield return Of("lerdahl_attraction", () => scale.LerdahlAttraction(third, 0), third, 0);
        yield return Of("lerdahl_attraction_vector", () => scale.LerdahlAttractionVector());
        yield return Of("levenshtein", () => scale.Levenshtein(other), other);
        yield return Of("melody_from_intervals", () => scale.MelodyFromIntervals(moves), moves);
        yield return Of("modes", () => scale.Modes());
        yield return Of("motives_diatonic", () => scale.MotivesDiatonic(melody), melody);
        yield return Of("n_chords", () => scale.NChords(3), 3);
        yield return Of("n_chords_diatonic", () => scale.NChordsDiatonic(3), 3);
        yield return Of("name", () => scale.Name());
        yield return Of("neighborhood", () => scale.Neighborhood());
        yield return Of("normal_order", () => scale.NormalOrder());
        yield return Of("pairwise_generic_specific_intervals", () => scale.IntervalBetween(1, 4), 1, 4);
        yield return Of("per_note_set_difference", () => scale.PerNoteSetDifference(other), other);
        // Neither side can hold the 479 million orders of 12 notes.
        if (scale.Count < 10)
            yield return Of("permutations", () => scale.Permutations());
        yield return Of("pitches", () => scale.Pitches);
        yield return Of("position_of_quality", () => scale.PositionOfQuality(triad), triad);
        yield return Of("prime_form", () => scale.PrimeForm());
        yield return Of("product", () => scale.Product(5), 5);
        yield return Of("quality_with_intervals", () => scale.QualityWithIntervals(thirds, 4), thirds, 4);
        yield return Of("resize_melody", () => Melodies.Resize(melody, 2), melody, 2);
        yield return Of("rotations", () => scale.Rotations());
        yield return Of("rothenberg_propriety", () => scale.RothenbergPropriety());
        yield return Of("roughness", () => scale.Roughness());
        yield return Of("segments", () => scale.Runs());
        yield return Of("sameness_quotient", () => scale.SamenessQuotient());
        // Without a map, neither side has anything to do outside 12-EDO.
        if (scale.Edo == 12)
            yield return Of("scale_degree_roles", () => scale.ScaleDegreeRoles());
        yield return Of("scale_degree_transpositions", () => scale.ScaleDegreeTranspositions());
        yield return Of("sequence_transposition", () => scale.SequenceTransposition(melody, 2), melody, 2);
        yield return Of("set_difference", () => scale.SetDifference(other, true), other, true);
        yield return Of("shortest_path", () => Melodies.ShortestPath(3), 3);
        yield return Of("sine_pair_dissonance", () => Dissonance.OfSinePair(440, 466, 1, 0.5), 440, 466, 1, 0.5);
        yield return Of("specific_intervals", () => scale.SpecificIntervals(fifth), fifth);
        yield return Of("stacks", () => scale.Stacks(3, 1), 3, 1);
        yield return Of("step_sizes", () => scale.StepSizes());
        yield return Of("steps_to_qualities", () => scale.StepsToQualities(steps), steps);
        yield return Of("supersets", () => scale.Supersets(scales), [scales]);
        yield return Of("tetrachords", () => scale.Tetrachords());
        yield return Of("transposition", () => scale.Transposition(fifth), fifth);
        yield return Of("transpositions_with_pitches", () => scale.TranspositionsWithPitches(triad), triad);
        yield return Of("trichords", () => scale.Trichords());
        yield return Of("without", () => scale.Without(thirds), thirds);
    }

    // Keeping the result stops the compiler from dropping the work.
    private static ScaleCall Of<T>(string name, Func<T> call, params object[] args)
    {
        var kept = new T[1];
        return new(name, args, () => kept[0] = call());
    }
}
