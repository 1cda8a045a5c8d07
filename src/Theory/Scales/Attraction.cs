using System.Text.Json.Serialization;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>Which of its neighbours in the scale a note is drawn to.</summary>
[Flags]
public enum Pull
{
    /// <summary>The note is at rest, and is drawn to neither neighbour.</summary>
    [JsonStringEnumMemberName("*")]
    None = 0,

    /// <summary>The note is drawn to the note below.</summary>
    [JsonStringEnumMemberName("<<")]
    Down = 1,

    /// <summary>The note is drawn to the note above.</summary>
    [JsonStringEnumMemberName(">>")]
    Up = 2,

    /// <summary>The note is drawn to both its neighbours.</summary>
    [JsonStringEnumMemberName("<>")]
    Both = Down | Up,
}

/// <summary>Melodic attraction, after Lerdahl's Tonal Pitch Space.</summary>
public static class Attraction
{
    // In octaves.
    private const double Fifth = 0.5849625007211562;
    private const double MajorThird = 0.32192809488736235;
    private const double MinorThird = Fifth - MajorThird;

    /// <summary>
    /// How strongly one pitch is drawn to another: the ratio of their anchoring strengths over the square of their
    /// distance in semitones. The root anchors with 4, the third and fifth 3, other scale notes 2 and the rest 1.
    /// </summary>
    [AssumesOctave]
    [Function("scale/lerdahl_attraction", "How strongly one pitch is drawn to another.",
        Example = Examples.Major + " note1 11 note2 0")]
    public static double LerdahlAttraction(
        this EdoScale scale,
        [Parameter("The pitch that moves, within the octave.", Min = 0)] int note1,
        [Parameter("The pitch that attracts it, within the octave.", Min = 0)] int note2)
    {
        var highest = scale.Edo - 1;
        var steps = PitchClass.Distance(
            ScaleChecks.InRange(note1, 0, highest), ScaleChecks.InRange(note2, 0, highest), scale.Edo);
        var semitones = 12.0 * steps / scale.Edo;
        return steps == 0 ? 0 : Anchoring(scale, note2) / (Anchoring(scale, note1) * semitones * semitones);
    }

    /// <summary>
    /// Which neighbours each note is drawn to, by a simpler rule than <see cref="LerdahlAttraction"/>: the root anchors
    /// with 4, a near-just fifth or major third with 3 and the rest with 1, and distance is not squared.
    /// </summary>
    [AssumesOctave]
    [Function("scale/lerdahl_attraction_vector", "For each note: drawn down (<<), up (>>), both ways (<>) or not (*).",
        Example = Examples.Major)]
    public static Pull[] LerdahlAttractionVector(this EdoScale scale)
    {
        var notes = scale.Notes;
        var pulls = new Pull[notes.Length];
        var below = notes[^1];
        var belowAnchoring = SimpleAnchoring(notes[^1], scale.Edo);
        for (var i = 0; i < pulls.Length; i++)
        {
            var anchoring = SimpleAnchoring(notes[i], scale.Edo);
            if (anchoring != belowAnchoring)
            {
                var distance = 12 * PitchClass.Distance(below, notes[i], scale.Edo);
                if (scale.Edo * belowAnchoring >= distance * anchoring)
                    pulls[i] |= Pull.Down;
                if (scale.Edo * anchoring >= distance * belowAnchoring)
                    pulls[i == 0 ? ^1 : i - 1] |= Pull.Up;
            }
            below = notes[i];
            belowAnchoring = anchoring;
        }
        return pulls;
    }

    private static int Anchoring(EdoScale scale, int pitch)
    {
        if (pitch == 0)
            return 4;
        if (!scale.Mask.Contains(pitch))
            return 1;
        int Nearest(double octaves) => (int)(octaves * scale.Edo + 0.5);
        var third = Nearest(scale.Mask.Contains(Nearest(MajorThird)) ? MajorThird : MinorThird);
        return pitch == Nearest(Fifth) || pitch == third ? 3 : 2;
    }

    private static int SimpleAnchoring(int pitch, int edo)
    {
        var cents = 1200.0 * pitch / edo;
        return pitch == 0 ? 4
            : Math.Abs(cents - 1200 * Fifth) <= 5 || Math.Abs(cents - 1200 * MajorThird) <= 20 ? 3 : 1;
    }
}
