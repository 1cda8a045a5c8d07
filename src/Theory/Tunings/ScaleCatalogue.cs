using System.Collections.Immutable;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings;

/// <summary>A scale as degrees, from 0, of a tuning with so many pitches to the octave.</summary>
internal sealed record NamedScale(string Name, int PitchesPerOctave, ImmutableArray<int> Degrees)
{
    /// <summary>"chromatic" means every step, whatever the size of the tuning.</summary>
    public bool TakesEveryStep => Name == "chromatic";
}

/// <summary>Scales by name. Where SuperCollider and Putnam use the same name, it means SuperCollider's.</summary>
internal static class ScaleCatalogue
{
    private static readonly NamedScale[] All =
        [.. SuperColliderScales.All.UnionBy(PutnamScales.All, scale => scale.Name, StringComparer.OrdinalIgnoreCase)];

    public static readonly string[] Names = [.. All.Select(scale => scale.Name)];

    /// <summary>In any letter case. Allocates nothing.</summary>
    public static NamedScale? Find(ReadOnlySpan<char> name) =>
        NameList.IndexOf(Names, name) is >= 0 and var index ? All[index] : null;

    public static NamedScale Get(string name) => Find(name) ?? throw Spelling.Unknown("scale", name, Names);
}
