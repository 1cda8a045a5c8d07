using LiveScales.Script.Time;

namespace LiveScales.Script.Patterns;

/// <summary>Holds the pattern behind each Pdef's name. The names outlast any one version of the patch.</summary>
internal sealed class NamedPatternRegistry(PlayerRegistry players, Scheduler scheduler)
{
    private readonly Dictionary<string, NamedPattern> byName = [];

    public IReadOnlyDictionary<string, NamedPattern> All => byName;

    public NamedPattern GetOrAdd(string name)
    {
        if (!byName.TryGetValue(name, out var named))
        {
            named = new NamedPattern(players, scheduler);
            byName.Add(name, named);
        }
        return named;
    }

    /// <summary>Stops every named pattern, so that giving it a new source does not start it again.</summary>
    public void StopAll(double beat)
    {
        foreach (var named in byName.Values)
            named.StopAt(beat);
    }
}
