using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings.Files;

namespace LiveScales.Theory.Tunings;

/// <summary>The tunings that SuperCollider knows by name.</summary>
internal static class TuningCatalogue
{
    public static readonly Tuning[] All =
    [
        .. new[] { 12, 19, 22, 24, 31, 41, 53 }.Select(steps => Tuning.Equal(steps, name: $"et{steps}")),

        // Just intonation in twelve notes.
        Octave("pythagorean", "256/243 9/8 32/27 81/64 4/3 729/512 3/2 128/81 27/16 16/9 243/128"),
        Octave("just", "16/15 9/8 6/5 5/4 4/3 45/32 3/2 8/5 5/3 9/5 15/8"),
        Octave("sept1", "16/15 9/8 6/5 5/4 4/3 7/5 3/2 8/5 5/3 9/5 15/8"),
        Octave("sept2", "16/15 9/8 6/5 5/4 4/3 7/5 3/2 8/5 5/3 7/4 15/8"),
        Octave("lu", "2187/2048 9/8 19683/16384 81/64 177147/131072 729/512 3/2 6561/4096 27/16 59049/32768 243/128"),
        Octave("reinhard", "14/13 13/12 16/13 13/10 18/13 13/9 20/13 13/8 22/13 13/7 208/105"),
        Octave("wcHarm", "17/16 9/8 19/16 5/4 21/16 11/8 3/2 13/8 27/16 7/4 15/8"),
        Octave("wcSJ", "17/16 9/8 6/5 5/4 4/3 11/8 3/2 13/8 5/3 7/4 15/8"),

        // Historical temperaments.
        // Where there are many digits, fewer would make equal intervals differ and change the brightness graph.
        Octave("mean4",
            "76.0489992634602 193.1568569324172 310.2647146013742 5/4 503.4215715337914 579.4705707972516 "
            + "696.5784284662086 25/16 889.7352853986258 1006.8431430675828 1082.8921423310430"),
        Octave("mean5", "80.4 194.4 308.4 388.8 502.8 583.2 697.2 777.6 891.6 1005.6 1086.0"),
        Octave("mean6", "86.0 196.0 306.0 392.0 502.0 588.0 698.0 784.0 894.0 1004.0 1090.0"),
        Octave("kirnberger",
            "256/243 193.1568569324174 32/27 5/4 4/3 45/32 696.5784284662087 128/81 889.7352853986261 16/9 15/8"),
        Octave("werckmeister",
            "256/243 192.1799965384503 32/27 390.2249956730629 4/3 1024/729 696.0899982692252 128/81 "
            + "888.2699948076755 16/9 1092.1799965384503"),
        Octave("vallotti", "94.135 196.09 298.045 392.18 501.955 592.18 698.045 796.09 894.135 1000.0 1090.225"),
        Octave("young", "90.0 196.0 294.0 392.0 498.0 588.0 698.0 792.0 894.0 996.0 1090.0"),

        // Larger just tunings.
        Octave("harrison", "16/15 10/9 8/7 7/6 6/5 5/4 4/3 17/12 3/2 8/5 5/3 12/7 7/4 9/5 15/8"),
        Octave("chalmers", "21/20 16/15 9/8 7/6 6/5 5/4 21/16 4/3 7/5 35/24 3/2 63/40 8/5 5/3 7/4 9/5 28/15 63/32"),
        Octave("perret", "21/20 35/32 9/8 7/6 6/5 5/4 21/16 4/3 7/5 35/24 3/2 63/40 8/5 5/3 7/4 9/5 15/8 63/32"),
        Octave("sruti",
            "256/243 16/15 10/9 9/8 32/27 6/5 5/4 81/64 4/3 27/20 45/32 729/512 3/2 128/81 8/5 5/3 27/16 16/9 9/5 "
            + "15/8 243/128"),
        Octave("catler",
            "33/32 16/15 9/8 8/7 7/6 6/5 128/105 16/13 5/4 21/16 4/3 11/8 45/32 16/11 3/2 8/5 13/8 5/3 27/16 7/4 "
            + "16/9 24/13 15/8"),
        Octave("johnston",
            "25/24 135/128 16/15 10/9 9/8 75/64 6/5 5/4 81/64 32/25 4/3 27/20 45/32 36/25 3/2 25/16 8/5 5/3 27/16 "
            + "225/128 16/9 9/5 15/8 48/25"),
        Octave("michael_harrison",
            "28/27 135/128 16/15 243/224 9/8 8/7 7/6 32/27 6/5 135/112 5/4 81/64 9/7 21/16 4/3 112/81 45/32 64/45 "
            + "81/56 3/2 32/21 14/9 128/81 8/5 224/135 5/3 27/16 12/7 7/4 16/9 15/8 243/128 27/14"),
        Octave("partch",
            "81/80 33/32 21/20 16/15 12/11 11/10 10/9 9/8 8/7 7/6 32/27 6/5 11/9 5/4 14/11 9/7 21/16 4/3 27/20 "
            + "11/8 7/5 10/7 16/11 40/27 3/2 32/21 14/9 11/7 8/5 18/11 5/3 27/16 12/7 7/4 16/9 9/5 20/11 11/6 15/8 "
            + "40/21 64/33 160/81"),

        // The first 24 harmonics, repeated at the octave, so that the periods overlap.
        new("harmonic", Enumerable.Range(2, 23).Append(2).Select(harmonic => Pitch.RatioToCents(harmonic))),

        // Without octaves: Bohlen-Pierce, and Wendy Carlos's steps of 78, 63.8 and 35.1 cents.
        Tuning.Equal(13, Pitch.RatioToCents(3), "bp"),
        Tuning.Equal(15, 15 * 78, "wcAlpha"),
        Tuning.Equal(19, 19 * 63.8, "wcBeta"),
        Tuning.Equal(34, 34 * 35.1, "wcGamma"),
    ];

    public static readonly string[] Names = [.. All.Select(tuning => tuning.Name)];

    /// <summary>Finds a tuning by its name in any letter case. It allocates nothing.</summary>
    public static Tuning? Find(ReadOnlySpan<char> name)
    {
        var index = NameList.IndexOf(Names, name);
        return index >= 0 ? All[index] : null;
    }

    public static Tuning Get(string name) => Find(name) ?? throw Spelling.Unknown("tuning", name, Names);

    /// <summary>Makes a tuning from pitches in Scala's notation, between the unison and the octave.</summary>
    private static Tuning Octave(string name, string pitches) => new(name, $"{pitches} 2/1".Split(' ')
        .Select(pitch => ScalaLine.Read(new SourceLine(name, 1, pitch), new FileWarnings()).ToCents(PitchUnit.Cents)));
}
