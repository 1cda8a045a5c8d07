using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>
/// The table gives the traits of every phoneme. The figures are usual ones for a man's American English, adjusted by
/// comparing spectrograms with those of recorded speech.
/// </summary>
internal sealed class PhonemeTable
{
    private readonly PhonemeTraits[] traits = Array.ConvertAll(Enum.GetValues<Phoneme>(), TraitsOf);

    public ref readonly PhonemeTraits this[Phoneme phoneme]
    {
        [AudioThread]
        get => ref traits[(int)phoneme];
    }

    private static PhonemeTraits TraitsOf(Phoneme phoneme) => phoneme switch
    {
        Phoneme.Fleece => Vowel(270, 2290, 3000),
        Phoneme.Kit => Vowel(420, 1900, 2550),
        Phoneme.Face => Vowel(450, 2000, 2600),
        Phoneme.Dress => Vowel(560, 1780, 2500),
        Phoneme.Trap => Vowel(700, 1680, 2430),
        Phoneme.Palm => Vowel(720, 1150, 2500),
        Phoneme.Thought => Vowel(550, 850, 2450),
        Phoneme.Strut => Vowel(630, 1230, 2500),
        Phoneme.Goat => Vowel(510, 980, 2400),
        Phoneme.Foot => Vowel(450, 1080, 2350),
        Phoneme.Goose => Vowel(300, 920, 2240),
        Phoneme.Nurse => Vowel(470, 1330, 1640),
        Phoneme.Price => Vowel(720, 1300, 2500),
        Phoneme.Schwa => Vowel(520, 1400, 2480),

        Phoneme.W => Approximant(new(300, 620, 2200), closing: new(370, 780, 2350), voicing: 0.5f),
        Phoneme.Y => Approximant(new(260, 2150, 3020), closing: new(310, 2200, 2800), voicing: 0.55f),
        Phoneme.R => Approximant(new(330, 1060, 1400), closing: new(440, 1250, 1550), voicing: 0.55f),
        Phoneme.L => Approximant(new(330, 1050, 2850), closing: new(440, 820, 2750), voicing: 0.5f) with
        {
            LeaveSeconds = 0.045f,
        },
        Phoneme.Ly => Approximant(new(290, 1900, 2800), closing: new(290, 1900, 2800), voicing: 0.5f),

        Phoneme.H => new PhonemeTraits(Manner.Breath, HoldSeconds: 0.12f, LeaveSeconds: 0.02f),
        Phoneme.Aspiration => new PhonemeTraits(Manner.Breath, HoldSeconds: 0.07f, LeaveSeconds: 0.02f),

        Phoneme.M => Nasal(Place.Lips),
        Phoneme.N => Nasal(Place.Ridge),
        Phoneme.Ny => Nasal(Place.Palate),
        Phoneme.Ng => Nasal(Place.Velum),
        Phoneme.Tap => Tap(seconds: 0.02f),
        Phoneme.Trill => Tap(seconds: 0.022f),

        Phoneme.F => Fricative(Place.Lips, new(1700, 2000, -27), new(6500, 5000, -23)),
        Phoneme.Th => Fricative(Place.Teeth, new(2600, 2000, -37), new(7000, 4000, -28)),
        Phoneme.S => Fricative(Place.Ridge, new(4900, 900, -17), new(7000, 2000, -15)),
        Phoneme.Sh => Fricative(Place.Palate, new(2700, 600, -14), new(4300, 1800, -14)),
        Phoneme.Kh => Fricative(Place.Velum, new(1500, 400, -20), new(4000, 2000, -30)),
        Phoneme.V => Voiced(TraitsOf(Phoneme.F), voicing: 0.25f),
        Phoneme.Dh => Voiced(TraitsOf(Phoneme.Th), voicing: 0.25f),
        Phoneme.Z => Voiced(TraitsOf(Phoneme.S), voicing: 0.2f),
        Phoneme.Zh => Voiced(TraitsOf(Phoneme.Sh), voicing: 0.2f),

        Phoneme.P => Stop(Place.Lips, burstSeconds: 0.008f, new(900, 900, -17), new(2500, 3000, -22)),
        Phoneme.T => Stop(Place.Ridge, burstSeconds: 0.025f, new(3600, 900, -15), new(5200, 2000, -14)),
        Phoneme.K => Stop(Place.Velum, burstSeconds: 0.025f, new(1800, 300, -12), new(4200, 1500, -25)),
        Phoneme.Ch =>
            TraitsOf(Phoneme.Sh) with { Manner = Manner.Affricate, HoldSeconds = 0.06f, BurstSeconds = 0.08f },
        Phoneme.B => Voiced(TraitsOf(Phoneme.P), voicing: 0.1f),
        Phoneme.D => Voiced(TraitsOf(Phoneme.T), voicing: 0.1f) with { BurstSeconds = 0.012f },
        Phoneme.G => Voiced(TraitsOf(Phoneme.K), voicing: 0.1f),
        Phoneme.Jh => Voiced(TraitsOf(Phoneme.Ch), voicing: 0.1f),

        // The vowels of the formant table get their shapes from it, by the singer's register.
        _ => Vowel(0, 0, 0),
    };

    private static PhonemeTraits Vowel(float first, float second, float third) =>
        new(Manner.Vowel, HoldSeconds: 0.14f, LeaveSeconds: 0.08f) { Voicing = 1, Shape = new(first, second, third) };

    private static PhonemeTraits Approximant(MouthShape shape, MouthShape closing, float voicing) =>
        new(Manner.Approximant, HoldSeconds: 0.1f, LeaveSeconds: 0.1f)
        {
            Voicing = voicing,
            Shape = shape,
            ClosingShape = closing,
        };

    private static PhonemeTraits Nasal(Place place) =>
        new(Manner.Nasal, HoldSeconds: 0.1f, LeaveSeconds: 0.06f) { Place = place, Voicing = 0.5f };

    private static PhonemeTraits Tap(float seconds) =>
        new(Manner.Tap, seconds, LeaveSeconds: 0.03f) { Place = Place.Ridge, Voicing = 0.2f };

    private static PhonemeTraits Fricative(Place place, NoiseBand low, NoiseBand high) =>
        new(Manner.Fricative, HoldSeconds: 0.13f, LeaveSeconds: 0.065f)
        {
            Place = place,
            LowNoise = low,
            HighNoise = high,
        };

    private static PhonemeTraits Stop(Place place, float burstSeconds, NoiseBand low, NoiseBand high) =>
        new(Manner.Stop, HoldSeconds: 0.09f, LeaveSeconds: place == Place.Lips ? 0.055f : 0.075f)
        {
            Place = place,
            BurstSeconds = burstSeconds,
            LowNoise = low,
            HighNoise = high,
        };

    /// <summary>The vocal folds take some of the breath, so a voiced consonant is shorter and hisses less.</summary>
    private static PhonemeTraits Voiced(PhonemeTraits voiceless, float voicing) => voiceless with
    {
        Voicing = voicing,
        HoldSeconds = 0.7f * voiceless.HoldSeconds,
        BurstSeconds = 0.7f * voiceless.BurstSeconds,
        LowNoise = voiceless.LowNoise with { Decibels = voiceless.LowNoise.Decibels - 4 },
        HighNoise = voiceless.HighNoise with { Decibels = voiceless.HighNoise.Decibels - 4 },
    };
}
