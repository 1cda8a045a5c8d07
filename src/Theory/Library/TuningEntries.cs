namespace LiveScales.Theory.Library;

/// <summary>The library describes each tuning of the catalogue, family by family.</summary>
internal static class TuningEntries
{
    public static readonly LibraryEntry[] All =
    [
        .. LibraryEntry.InFamily("Equal divisions",
            ("et12", "12-EDO", "Standard equal temperament, 12-TET: the piano's semitones of 100 cents."),
            ("et19", "19-EDO", "19-TET, close to third-comma meantone, with almost pure minor thirds."),
            ("et22", "22-EDO", "22-TET, with wide fifths, good major thirds and a usable harmonic seventh."),
            ("et24", "24-EDO", "24-TET, the quarter tones in which the Arabic maqam is written."),
            ("et31", "31-EDO", "31-TET, close to quarter-comma meantone, with almost pure 5/4 and 7/4."),
            ("et41", "41-EDO", "41-TET, with almost pure fifths and neutral thirds."),
            ("et53", "53-EDO", "53-TET, the commas of Turkish makam theory, with almost pure fifths and thirds.")),

        .. LibraryEntry.InFamily("Just intonation",
            ("just", "Five-limit just intonation",
                "12 notes in which the triads on the root, fourth and fifth are pure."),
            ("pythagorean", "Pythagorean", "12 notes from a chain of pure fifths, with wide, bright major thirds."),
            ("sept1", "Just with a septimal tritone", "The 12 five-limit notes, with 7/5 as the tritone."),
            ("sept2", "Seven-limit just intonation", "12 notes, with 7/5 as the tritone and 7/4 as the minor seventh."),
            ("lu", "Chinese twelve lu", "The 12 pitch pipes of ancient China, from pure fifths stacked upward."),
            ("wcSJ", "Wendy Carlos's super just", "12 notes that join the pure triads to harmonics 7, 11, 13 and 17."),
            ("reinhard", "Mayumi Reinhard's thirteen-limit", "12 notes, each with a 13 in its ratio."),
            ("harrison", "Lou Harrison's sixteen",
                "16 notes in mirrored pairs, with septimal seconds, thirds and sevenths."),
            ("chalmers", "John Chalmers's nineteen", "19 notes of the seven-limit."),
            ("perret", "Wilfrid Perret's nineteen",
                "19 notes of the seven-limit, with a small and a large whole tone."),
            ("sruti", "Indian sruti", "The 22 shruti from which a raga takes its notes, as five-limit ratios."),
            ("catler", "Jon Catler's twenty-four", "24 notes of the thirteen-limit, for a refretted guitar."),
            ("johnston", "Ben Johnston's twenty-five", "25 notes of the five-limit, with sharps and flats kept apart."),
            ("michael_harrison", "Michael Harrison's thirty-four",
                "34 notes of the seven-limit, many of them a comma apart."),
            ("partch", "Harry Partch's forty-three",
                "43 notes of the eleven-limit, built round the tonality diamond.")),

        .. LibraryEntry.InFamily("Harmonic series",
            ("wcHarm", "Wendy Carlos's harmonic", "12 overtones of the root, from harmonic 16 to harmonic 30."),
            ("harmonic", "Harmonics 1 to 24", "The overtones at their own heights, repeated at each octave.")),

        .. LibraryEntry.InFamily("Meantone temperaments",
            ("mean4", "Quarter-comma meantone",
                "The Renaissance keyboard's 12 notes: eight pure major thirds and a wolf fifth."),
            ("mean5", "Fifth-comma meantone", "12 notes whose fifths are narrow by a fifth of a Pythagorean comma."),
            ("mean6", "Sixth-comma meantone",
                "12 notes of the Baroque, with gently narrowed fifths and a milder wolf.")),

        .. LibraryEntry.InFamily("Well temperaments",
            ("werckmeister", "Werckmeister III",
                "12 notes of 1691. Four narrow fifths let every key be played, each in its colour."),
            ("kirnberger", "Kirnberger III", "12 notes of the late Baroque, with one pure major third on the root."),
            ("vallotti", "Vallotti", "12 notes from six narrow fifths and six pure ones, much used for Baroque music."),
            ("young", "Young II", "Thomas Young's 12 notes: the pattern of Vallotti, begun a fifth higher.")),

        .. LibraryEntry.InFamily("Without octaves",
            ("bp", "Bohlen-Pierce", "13 equal steps of the tritave 3/1, for chords of odd harmonics such as 3:5:7."),
            ("wcAlpha", "Wendy Carlos's alpha", "Equal steps of 78 cents, 9 of them to a fifth."),
            ("wcBeta", "Wendy Carlos's beta", "Equal steps of 63.8 cents, 11 of them to a fifth."),
            ("wcGamma", "Wendy Carlos's gamma",
                "Equal steps of 35.1 cents, 20 of them to a fifth, with almost pure triads.")),
    ];
}
