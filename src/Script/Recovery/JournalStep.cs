using LiveScales.Script.Patterns;

namespace LiveScales.Script.Recovery;

/// <summary>A journal step is a step together with what it was seen to do in this runtime.</summary>
internal sealed class JournalStep(KeptStep kept)
{
    public KeptStep Kept { get; set; } = kept;

    public bool IsPatch => Kept.PatchName is not null;

    /// <summary>Gets the version of the patch among whose variables the step ran, or null if there was none.</summary>
    public JournalStep? Patch { get; set; }

    public TimeSpan RunningTime { get; set; }

    /// <summary>Gets the variables and handlers to which the step gave new values.</summary>
    public HashSet<string> Written { get; } = [];

    /// <summary>Gets the patterns that the step gave to Pdefs.</summary>
    public Dictionary<NamedPattern, Pattern> Sources { get; } = [];

    /// <summary>Gets the patterns without a name that a typed line played, for as long as they play.</summary>
    public List<TypedPlayer> Players { get; } = [];

    public NameUses Names => field ??= new NameUses(Kept.Code);

    /// <summary>Gets the Pdefs whose present patterns came from this step.</summary>
    public IEnumerable<NamedPattern> Defined =>
        Sources.Where(pair => pair.Key.Source == pair.Value).Select(pair => pair.Key);

    public void AddPlayer(PatternPlayer player, double quant) =>
        Players.Add(new TypedPlayer(player, Players.Count, quant));
}
