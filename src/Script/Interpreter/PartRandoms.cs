namespace LiveScales.Script.Interpreter;

/// <summary>Gives each part a source of chance that depends only on one seed and on the part's name.</summary>
internal sealed class PartRandoms(int seed)
{
    public const string MainName = "main";

    private const uint FnvOffset = 2166136261;
    private const uint FnvPrime = 16777619;

    private readonly Dictionary<string, Random> byName = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Gives a part's source, or null for <c>main</c>, which shares that of all other code.</summary>
    public Random? Of(string name)
    {
        if (name.Equals(MainName, StringComparison.OrdinalIgnoreCase))
            return null;
        if (!byName.TryGetValue(name, out var random))
        {
            random = new Random(SeedOf(name));
            byName.Add(name, random);
        }
        return random;
    }

    /// <summary>Hashes by FNV-1a, since the framework's hash of a text differs from run to run.</summary>
    private int SeedOf(string name)
    {
        var hash = FnvOffset;
        foreach (var character in FormattableString.Invariant($"{seed} {name.ToUpperInvariant()}"))
            hash = (hash ^ character) * FnvPrime;
        return (int)hash;
    }
}
