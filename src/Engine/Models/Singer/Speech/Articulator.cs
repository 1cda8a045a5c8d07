using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>This works out what one throat does in each stage of an utterance.</summary>
[AudioThread]
internal readonly ref struct Articulator(Utterance utterance, Throat throat)
{
    private const float QuickSeconds = 0.008f;
    private const float BreathLevel = 0.2f;

    private readonly Utterance utterance = utterance;
    private readonly Throat throat = throat;

    /// <param name="index">The phoneme.</param>
    /// <param name="stage">One of its stages.</param>
    /// <param name="seconds">How long that stage is given.</param>
    public Articulation At(int index, Stage stage, float seconds) => stage switch
    {
        Stage.Approach => Approach(index, seconds),
        Stage.Hold when utterance[index].IsOpen => OpenSound(index, seconds),
        Stage.Hold when utterance[index].Manner == Manner.Breath => Breath(index, seconds),
        Stage.Hold => Closure(index, seconds),
        Stage.Opening => Opening(index),
        Stage.Tail => Tail(index, seconds),
        _ => new Articulation { Formants = EdgeBeside(index), FormantSeconds = 1, SourceSeconds = seconds },
    };

    /// <summary>Gives the formants of a vowel or an approximant.</summary>
    public FormantSet FormantsOf(int index)
    {
        var phoneme = utterance.PhonemeAt(index);
        return Throat.IsInTable(phoneme) ? throat.TableVowel(phoneme) : throat.FormantsOf(ShapeOf(index));
    }

    private Articulation Approach(int index, float seconds)
    {
        ref readonly var traits = ref utterance[index];
        var edge = Loci.EdgeOf(traits.Place, ShapeOf(index - 1));
        return new Articulation
        {
            // The voice stops before a voiceless consonant has closed, so its first formant hardly falls.
            Formants = throat.FormantsOf(traits.IsVoiced ? edge : edge with { First = Halfway(edge, index - 1) }),
            FormantSeconds = seconds,
            FormantCurve = -0.7f,
            Voicing = traits.IsVoiced ? 0.6f : 0.05f,
            SourceSeconds = seconds,
        };
    }

    private float Halfway(in MouthShape edge, int index) => (edge.First + ShapeOf(index).First) / 2;

    private Articulation OpenSound(int index, float seconds)
    {
        var articulation = new Articulation
        {
            Formants = FormantsOf(index),
            Voicing = utterance[index].Voicing,
            SourceSeconds = 3 * QuickSeconds,
        };
        if (index == 0)
            return articulation;

        ref readonly var before = ref utterance[index - 1];
        var isClosing = utterance.IsClosingGlide(index);
        articulation.FormantSeconds = Math.Min(isClosing ? 1 : before.LeaveSeconds, seconds);
        articulation.FormantCurve = before.IsOpen ? 0 : 1;
        if (before.IsOpen)
            articulation.SourceSeconds = isClosing ? articulation.FormantSeconds : articulation.FormantSeconds / 2;
        return articulation;
    }

    /// <summary>The open glottis damps the first formant, so breath is heard in the higher ones.</summary>
    private Articulation Breath(int index, float seconds)
    {
        var formants = throat.FormantsOf(ShapeBeside(index));
        formants[FormantSet.Gains] *= 0.3f;
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            formants[FormantSet.Bandwidths + k] += k == 0 ? 200 : 80;

            // The levels are for a pulse, which is duller than noise. Left as they are, h would sound as sh.
            formants[FormantSet.Gains + k] *= 1000 / formants[FormantSet.Centres + k];
        }

        var isPuff = index > 0 && utterance[index - 1].Manner == Manner.Stop;
        return new Articulation
        {
            Formants = formants,
            FormantSeconds = isPuff ? seconds : seconds / 3,
            FormantCurve = 1,
            Aspiration = isPuff ? BreathLevel : 0.7f * BreathLevel,
            SourceSeconds = isPuff ? QuickSeconds : seconds / 2,
        };
    }

    private Articulation Closure(int index, float seconds)
    {
        ref readonly var traits = ref utterance[index];
        var articulation = new Articulation
        {
            Voicing = traits.Voicing,
            FormantSeconds = Math.Min(2 * QuickSeconds, seconds),
            SourceSeconds = Math.Min(2 * QuickSeconds, seconds / 2),
        };
        switch (traits.Manner)
        {
            case Manner.Nasal:
                articulation.Formants = throat.NasalOf(traits.Place);
                break;
            case Manner.Stop or Manner.Affricate when traits.IsVoiced:
                articulation.Formants = throat.MurmurOf(EdgeShapeBeside(index));
                break;
            case Manner.Fricative:
                articulation.Formants = EdgeBeside(index);
                articulation.SourceSeconds = index == 0 ? seconds / 2 : seconds / 5;
                AddNoise(ref articulation, index);
                break;
            default:
                articulation.Formants = EdgeBeside(index);
                break;
        }
        return articulation;
    }

    private Articulation Opening(int index)
    {
        ref readonly var traits = ref utterance[index];
        var articulation = new Articulation
        {
            Formants = EdgeBeside(index),
            FormantSeconds = QuickSeconds,
            Voicing = traits.Manner is Manner.Nasal or Manner.Tap ? 0.7f : traits.Voicing,
            SourceSeconds = QuickSeconds,
            IsBurst = traits.Manner == Manner.Stop,
        };
        AddNoise(ref articulation, index);
        return articulation;
    }

    private Articulation Tail(int index, float seconds)
    {
        var isVoiced = utterance[index].IsVoiced;
        var relaxed = Loci.EdgeOf(utterance[index].Place, ShapeBeside(index)) with { First = 420 };
        return new Articulation
        {
            Formants = throat.FormantsOf(MouthShape.Blend(relaxed, new(500, 1450, 2500), new(0, 0.4f, 0.4f))),
            FormantSeconds = seconds,
            FormantCurve = 1,
            Voicing = isVoiced ? 0.15f : 0,
            Aspiration = isVoiced ? 0 : BreathLevel / 5,
            SourceSeconds = seconds / 3,
        };
    }

    private void AddNoise(ref Articulation articulation, int index)
    {
        ref readonly var traits = ref utterance[index];
        var low = traits.LowNoise;

        // The space in front of the tongue rings at the second formant, wherever the vowel has put that.
        if (traits.Place == Place.Velum)
            low = low with { CentreHz = 1.1f * EdgeShapeBeside(index).Second };

        articulation.LowNoise = low with { CentreHz = low.CentreHz * throat.Scale };
        articulation.HighNoise = traits.HighNoise with { CentreHz = traits.HighNoise.CentreHz * throat.Scale };
    }

    private FormantSet EdgeBeside(int index) => throat.FormantsOf(EdgeShapeBeside(index));

    private MouthShape EdgeShapeBeside(int index) => Loci.EdgeOf(utterance[index].Place, ShapeBeside(index));

    /// <summary>Gives the shape of the next open sound, for which the mouth prepares, or else of the last.</summary>
    private MouthShape ShapeBeside(int index)
    {
        for (var next = index + 1; next < utterance.Length; next++)
        {
            if (utterance.IsOpenAt(next))
                return ShapeOf(next);
        }
        for (var before = index - 1; before >= 0; before--)
        {
            if (utterance.IsOpenAt(before))
                return ShapeOf(before);
        }
        return throat.ShapeOfTableVowel(Phoneme.NoteVowel);
    }

    private MouthShape ShapeOf(int index)
    {
        var phoneme = utterance.PhonemeAt(index);
        if (Throat.IsInTable(phoneme))
            return throat.ShapeOfTableVowel(phoneme);

        return utterance.IsClosingGlide(index) ? utterance[index].ClosingShape : utterance[index].Shape;
    }
}
