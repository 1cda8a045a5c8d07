using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>A brightness graph and how to label it: shared by the query and the picture.</summary>
[ParameterGroup]
internal sealed record GraphRequest(
    [Pitches] double[] Set,
    [SecondScale] double[]? Goal = null,
    [Digits] int Numdigits = 2,
    [Parameter("Label each mode with its sum.")] bool ShowSums = true,
    [Parameter("Label each mode with its pitches.")] bool ShowPitches = true,
    [Parameter("List each mode as a rotation of the given pitches, rather than from 0.")] bool FixedDo = false,
    [Octave] double Edo = 12,
    [Rounder] int Rounder = 10)
{
    public BrightnessGraph Graph(CancellationToken cancellation) =>
        Brightness.Graph(Set, Goal, FixedDo, Edo, Rounder, cancellation);

    /// <summary>For each mode a line such as "I (38)", and with pitches a second, "0, 2, 4, 5, 7, 9, 11".</summary>
    public string[][] Labels(BrightnessGraph graph) => [.. graph.Modes.Select(string[] (pitches, mode) =>
    {
        var numeral = Notation.Roman(mode % Set.Length + 1);
        var name = mode < Set.Length ? numeral : numeral.ToLowerInvariant();
        var heading = ShowSums ? $"{name} ({Notation.Number(graph.Sums[mode], Numdigits)})" : name;
        return ShowPitches ? [heading, Notation.Numbers(pitches, Numdigits)] : [heading];
    })];
}
