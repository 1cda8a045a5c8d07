using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>A throat belongs to one singer, and turns shapes of the mouth into that singer's five formants.</summary>
[AudioThread]
internal readonly struct Throat
{
    /// <summary>The table's spectra are those of a full voice, whose source loses its treble above this.</summary>
    private const float TableSourceHz = 1500;

    /// <summary>A man's tube of 17.5 cm has its resonances at the odd multiples of this frequency.</summary>
    private const float QuarterWaveHz = 500;

    /// <summary>This is the sum of 1/n² over the odd n from 11, which are the resonances above the fifth.</summary>
    private const float HigherPoles = 0.0498f;

    private readonly VowelTable vowels;
    private readonly FormantSet noteVowel;
    private readonly double register;
    private readonly float ownScale;

    /// <param name="vowels">The formant table.</param>
    /// <param name="noteVowel">The vowel that the note names.</param>
    /// <param name="register">From 0 for a soprano to 4 for a bass.</param>
    /// <param name="ownScale">How much higher this singer's formants lie than those of the register.</param>
    public Throat(VowelTable vowels, in FormantSet noteVowel, double register, float ownScale)
    {
        this.vowels = vowels;
        this.noteVowel = noteVowel;
        this.register = register;
        this.ownScale = ownScale;
        ReadOnlySpan<float> scales = [1.18f, 1.14f, 1.07f, 1.03f, 1, 1];
        RegisterScale = float.Lerp(scales[(int)register], scales[(int)register + 1], (float)(register % 1));
    }

    /// <summary>A shorter throat has its formants higher than a bass has by this factor.</summary>
    public float Scale => RegisterScale * ownScale;

    private float RegisterScale { get; }

    /// <summary>Says whether a phoneme's formants come from the formant table.</summary>
    public static bool IsInTable(Phoneme phoneme) => phoneme <= Phoneme.U;

    /// <summary>Gives a vowel of the table, with the levels that it has before the source loses its treble.</summary>
    public FormantSet TableVowel(Phoneme vowel)
    {
        var formants = Unscaled(vowel);
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            var treble = formants[FormantSet.Centres + k] / (TableSourceHz * RegisterScale);
            formants[FormantSet.Gains + k] *= MathF.Sqrt(1 + treble * treble);
            formants[FormantSet.Centres + k] *= ownScale;
        }
        return formants;
    }

    public MouthShape ShapeOfTableVowel(Phoneme vowel)
    {
        var formants = Unscaled(vowel);
        return new MouthShape(formants[0] / RegisterScale, formants[1] / RegisterScale, formants[2] / RegisterScale);
    }

    /// <summary>
    /// Gives the formants of a shape. The top two are the register's own. A tube's levels follow from its frequencies,
    /// as Fant showed, so a closing mouth grows dull by itself.
    /// </summary>
    public FormantSet FormantsOf(in MouthShape shape)
    {
        var ring = Unscaled(Phoneme.I);
        var fourth = Math.Max(ring[3] / RegisterScale + 250, shape.Third + 500);
        var fifth = Math.Max(ring[4] / RegisterScale + 700, fourth + 700);
        ReadOnlySpan<float> centres = [shape.First, shape.Second, shape.Third, fourth, fifth];
        ReadOnlySpan<float> widths = [40 + 0.07f * shape.First, 50 + 0.03f * shape.Second, 150, 220, 300];

        var formants = default(FormantSet);
        var loudest = 0f;
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            formants[FormantSet.Centres + k] = centres[k] * Scale;
            formants[FormantSet.Bandwidths + k] = widths[k];
            formants[FormantSet.Gains + k] = PeakLevel(centres, widths, k);
            loudest = Math.Max(loudest, formants[FormantSet.Gains + k]);
        }
        for (var k = 0; k < FormantSet.Formants; k++)
            formants[FormantSet.Gains + k] /= loudest;
        return formants;
    }

    /// <summary>Gives the hum of a closed mouth, in which the nose makes one strong low formant.</summary>
    public FormantSet NasalOf(Place place)
    {
        var secondHz = place switch
        {
            Place.Lips => 1100,
            Place.Ridge => 1450,
            _ => 1950,
        };
        var formants = FormantsOf(new MouthShape(260, secondHz, place == Place.Lips ? 2200 : 2550));
        ReadOnlySpan<float> gains = [1, 0.035f, 0.045f, 0.02f, 0.01f];
        ReadOnlySpan<float> widths = [100, 250, 250, 300, 300];
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            formants[FormantSet.Gains + k] = gains[k];
            formants[FormantSet.Bandwidths + k] = widths[k];
        }
        return formants;
    }

    /// <summary>Gives the murmur that comes through the cheeks while a voiced stop is closed.</summary>
    public FormantSet MurmurOf(in MouthShape edge)
    {
        var formants = FormantsOf(edge with { First = 190 });
        for (var k = 1; k < FormantSet.Formants; k++)
            formants[FormantSet.Gains + k] *= 0.1f;
        return formants;
    }

    /// <summary>Gives a tube's level at one formant, for a source that falls by 6 dB an octave.</summary>
    private static float PeakLevel(ReadOnlySpan<float> centres, ReadOnlySpan<float> widths, int formant)
    {
        var hz = centres[formant];
        var power = 1f;
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            var ratio = hz / centres[k];
            var real = 1 - ratio * ratio;
            var imaginary = ratio * widths[k] / centres[k];
            power /= real * real + imaginary * imaginary;
        }
        var quarterWaves = hz / QuarterWaveHz;
        return MathF.Sqrt(power) * MathF.Exp(HigherPoles * quarterWaves * quarterWaves) / hz;
    }

    private FormantSet Unscaled(Phoneme vowel) =>
        vowel == Phoneme.NoteVowel ? noteVowel : vowels.At(vowel - Phoneme.A, vowelShift: 0, register);
}
