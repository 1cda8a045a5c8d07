using System.Collections.Immutable;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings;

/// <summary>A scale as degrees, from 0, of a tuning with so many pitches to the octave.</summary>
internal sealed record NamedScale(string Name, int PitchesPerOctave, ImmutableArray<int> Degrees)
{
    /// <summary>Tells whether this is "chromatic", which means every step, whatever the size of the tuning.</summary>
    public bool TakesEveryStep => Name == "chromatic";

    /// <summary>The tuning of the catalogue whose steps the degrees count.</summary>
    public Tuning OwnTuning => TuningCatalogue.Get(PitchesPerOctave switch
    {
        12 => "et12",
        24 => "et24",
        _ => "partch",
    });
}

/// <summary>Scales by name. Where SuperCollider and Putnam use the same name, it means SuperCollider's.</summary>
internal static class ScaleCatalogue
{
    public static readonly NamedScale[] All =
        [.. SuperColliderScales.All.UnionBy(PutnamScales.All, scale => scale.Name, StringComparer.OrdinalIgnoreCase)];

    public static readonly string[] Names = [.. All.Select(scale => scale.Name)];

    /// <summary>Finds a scale by its name in any letter case. It allocates nothing.</summary>
    public static NamedScale? Find(ReadOnlySpan<char> name)
    {
        var index = NameList.IndexOf(Names, name);
        return index >= 0 ? All[index] : null;
    }

    public static NamedScale Get(string name) => Find(name) ?? throw Spelling.Unknown("scale", name, Names);
}
