using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Formants;

/// <summary>The five formants of a sung vowel.</summary>
internal sealed record Vowel(string Name, double[] FrequenciesHz, double[] LevelsDb, double[] BandwidthsHz)
{
    public double Gain(int formant) => Math.Pow(10, LevelsDb[formant] / 20);
}

/// <summary>
/// Sung vowels in five registers: the figures of the Csound manual, as in Lance Putnam's FormantTable.
/// </summary>
public static class FormantTable
{
    /// <summary>The vowels go register by register from soprano to bass, each in the order a, e, i, o, u.</summary>
    internal static readonly Vowel[] Vowels =
    [
        new("sopranoA", [800, 1150, 2900, 3900, 4950], [0, -6, -32, -20, -50], [80, 90, 120, 130, 140]),
        new("sopranoE", [350, 2000, 2800, 3600, 4950], [0, -20, -15, -40, -56], [60, 100, 120, 150, 200]),
        new("sopranoI", [270, 2140, 2950, 3900, 4950], [0, -12, -26, -26, -44], [60, 90, 100, 120, 120]),
        new("sopranoO", [450, 800, 2830, 3800, 4950], [0, -11, -22, -22, -50], [70, 80, 100, 130, 135]),
        new("sopranoU", [325, 700, 2700, 3800, 4950], [0, -16, -35, -40, -60], [50, 60, 170, 180, 200]),
        new("altoA", [800, 1150, 2800, 3500, 4950], [0, -4, -20, -36, -60], [80, 90, 120, 130, 140]),
        new("altoE", [400, 1600, 2700, 3300, 4950], [0, -24, -30, -35, -60], [60, 80, 120, 150, 200]),
        new("altoI", [350, 1700, 2700, 3700, 4950], [0, -20, -30, -36, -60], [50, 100, 120, 150, 200]),
        new("altoO", [450, 800, 2830, 3500, 4950], [0, -9, -16, -28, -55], [70, 80, 100, 130, 135]),
        new("altoU", [325, 700, 2530, 3500, 4950], [0, -12, -30, -40, -64], [50, 60, 170, 180, 200]),
        new("counterTenorA", [660, 1120, 2750, 3000, 3350], [0, -6, -23, -24, -38], [80, 90, 120, 130, 140]),
        new("counterTenorE", [440, 1800, 2700, 3000, 3300], [0, -14, -18, -20, -20], [70, 80, 100, 120, 120]),
        new("counterTenorI", [270, 1850, 2900, 3350, 3590], [0, -24, -24, -36, -36], [40, 90, 100, 120, 120]),
        new("counterTenorO", [430, 820, 2700, 3000, 3300], [0, -10, -26, -22, -34], [40, 80, 100, 120, 120]),
        new("counterTenorU", [370, 630, 2750, 3000, 3400], [0, -20, -23, -30, -34], [40, 60, 100, 120, 120]),
        new("tenorA", [650, 1080, 2650, 2900, 3250], [0, -6, -7, -8, -22], [80, 90, 120, 130, 140]),
        new("tenorE", [400, 1700, 2600, 3200, 3580], [0, -14, -12, -14, -20], [70, 80, 100, 120, 120]),
        new("tenorI", [290, 1870, 2800, 3250, 3540], [0, -15, -18, -20, -30], [40, 90, 100, 120, 120]),
        new("tenorO", [400, 800, 2600, 2800, 3000], [0, -10, -12, -12, -26], [40, 80, 100, 120, 120]),
        new("tenorU", [350, 600, 2700, 2900, 3300], [0, -20, -17, -14, -26], [40, 60, 100, 120, 120]),
        new("bassA", [600, 1040, 2250, 2450, 2750], [0, -7, -9, -9, -20], [60, 70, 110, 120, 130]),
        new("bassE", [400, 1620, 2400, 2800, 3100], [0, -12, -9, -12, -18], [40, 80, 100, 120, 120]),
        new("bassI", [250, 1750, 2600, 3050, 3340], [0, -30, -16, -22, -28], [60, 90, 100, 120, 120]),
        new("bassO", [400, 750, 2400, 2600, 2900], [0, -11, -21, -20, -40], [40, 80, 100, 120, 120]),
        new("bassU", [350, 600, 2400, 2675, 2950], [0, -20, -32, -28, -36], [40, 80, 100, 120, 120]),
    ];

    internal static readonly string[] VowelNames = Array.ConvertAll(Vowels, vowel => vowel.Name);

    /// <summary>The names of the 25 presets, from sopranoA to bassU.</summary>
    [Function("formant/names", "The names of the 25 vowel presets.")]
    public static string[] Names() => [.. VowelNames];

    /// <summary>Three rows of five: frequencies in Hz, linear gains, and bandwidths over frequencies.</summary>
    /// <param name="preset">A name from sopranoA to bassU, in any letter case.</param>
    [Function("formant/get", "A vowel's five formants: frequencies in Hz, linear gains, and bandwidth over frequency.",
        Example = "tenorA")]
    public static double[][] Get([Parameter("A vowel, from sopranoA to bassU.")] string preset)
    {
        var vowel = Array.Find(Vowels, vowel => vowel.Name.Equals(preset, StringComparison.OrdinalIgnoreCase))
            ?? throw Spelling.Unknown("preset", preset, VowelNames);
        return
        [
            [.. vowel.FrequenciesHz],
            [.. vowel.LevelsDb.Select((_, formant) => vowel.Gain(formant))],
            [.. vowel.BandwidthsHz.Zip(vowel.FrequenciesHz, (bandwidth, frequency) => bandwidth / frequency)],
        ];
    }

    /// <summary>The formants of a preset chosen at random, as <see cref="Get"/> gives them.</summary>
    /// <param name="random">The source of chance.</param>
    [Function("formant/rand", "The formants of a preset chosen at random.", Example = "seed 1")]
    public static double[][] Choose(Random random) => Get(VowelNames[random.Next(VowelNames.Length)]);
}
