using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>
/// The queries whose shape would make a poor C# method: they read a property, let a switch choose the type of their
/// result, or accept a scale that they do not use.
/// </summary>
internal static class QueryForms
{
    [Function("scale/pitches", "The pitches from 0, ascending within one octave.", Example = "60 64 67 72")]
    public static int[] Pitches(EdoScale scale) => [.. scale.Notes];

    [Function("scale/edo", "How many equal steps make the scale's octave.", Example = Examples.MajorIn19)]
    public static int Edo(EdoScale scale) => scale.Edo;

    [Function("scale/symmetricalness", "How often the scale's fragments recur in it.", Example = Examples.Octatonic)]
    public static object Symmetricalness(
        EdoScale scale,
        [Parameter("The fewest notes in a fragment.", Min = 1)] int minN = 2,
        [Parameter("The most notes in a fragment; all of them if left out.", Min = 1)] int? maxN = null,
        [Parameter("Lists the fragments instead of summing them up.")] bool verbose = false,
        Page page = default,
        CancellationToken cancellation = default) =>
        verbose ? scale.FragmentCounts(minN, maxN, page, cancellation)
            : scale.Symmetricalness(minN, maxN, cancellation);

    [AssumesOctave]
    [Function("scale/roughness", "The roughness of all the notes sounding together as sine tones.", Example = "0 4 7")]
    public static object Roughness(
        EdoScale scale,
        [Parameter("Gives a list, with a value for the mode on each degree.")] bool allModes = false,
        [Hz("The root's frequency")] double baseFreq = 440,
        CancellationToken cancellation = default) =>
        allModes ? scale.RoughnessOfModes(baseFreq, cancellation) : scale.Roughness(baseFreq);

    [Function("scale/interval_class", "The shorter way round the octave between two pitches.", Example = "0 7")]
    public static int IntervalClass(
        [Parameter("One pitch.")] int pc1, [Parameter("The other pitch.")] int pc2, UnusedScale scale) =>
        IntervalContent.IntervalClass(pc1, pc2, scale.Edo);

    [Function("scale/resize_melody", "A melody with every interval widened or narrowed.",
        Example = "0 2 4 5 7 resize_by 2")]
    public static int[] ResizeMelody(
        [Parameter("The pitches.")] int[] melody,
        [Parameter("The factor, or the steps to add.", Min = -Melodies.MaxMove, Max = Melodies.MaxMove)]
        double resizeBy,
        [Parameter("Whether to multiply each interval or add to its size.")]
        ResizeMethod method = ResizeMethod.Multiply,
        UnusedScale _ = default) => Melodies.Resize(melody, resizeBy, method);

    [Function("scale/shortest_path", "The fewest moves of two sizes that lead from degree 1 to another.",
        Example = "2 up_steps 4 down_steps -3")]
    public static int[] ShortestPath(
        [Parameter("The degree to reach, counted from 1.")] int destinationScaleDegree,
        [Parameter("The move upwards, in degrees.", Min = 1, Max = Melodies.MaxMove)] int upSteps = 1,
        [Parameter("The move downwards, in degrees.", Min = -Melodies.MaxMove, Max = -1)] int downSteps = -1,
        UnusedScale _ = default) => Melodies.ShortestPath(destinationScaleDegree, upSteps, downSteps);

    [Function("scale/sine_pair_dissonance", "The roughness of two sine tones.", Example = "440 466")]
    public static double SinePairDissonance(
        [Hz("One frequency")] double freq1,
        [Hz("The other frequency")] double freq2,
        [Parameter("The first tone's linear amplitude.", Min = 0, Max = Dissonance.MaxAmplitude)] double amp1 = 1,
        [Parameter("The second tone's linear amplitude.", Min = 0, Max = Dissonance.MaxAmplitude)] double amp2 = 1,
        UnusedScale _ = default) => Dissonance.OfSinePair(freq1, freq2, amp1, amp2);

    /// <summary>Lets a client send the same <c>set</c> and <c>edo</c> to every function of the family.</summary>
    [ParameterGroup]
    internal readonly record struct UnusedScale(
        [Parameter("Accepted, but the scale plays no part here.")] int[]? Set = null, [Edo] int Edo = 12);

    private sealed class HzAttribute : ParameterAttribute
    {
        public HzAttribute(string meaning) : base(meaning + ", in Hz.")
        {
            Min = 0;
            Max = Dissonance.MaxHz;
        }
    }
}
