namespace LiveScales.Script.Recovery;

/// <summary>Kept scripts are all that a later runtime needs to bring the music back, as plain data.</summary>
/// <param name="Steps">The code to run again, oldest first.</param>
/// <param name="Players">The typed patterns without a name that were playing.</param>
/// <param name="Definitions">The named patterns.</param>
/// <param name="Clock">The clock as a typed line last set it, unless a patch has set it since.</param>
internal sealed record KeptScripts(
    KeptStep[] Steps, KeptPlayer[] Players, KeptDefinition[] Definitions, KeptClock? Clock)
{
    public static KeptScripts None => new(Steps: [], Players: [], Definitions: [], Clock: null);

    /// <summary>Gives the last good version of the patch, or null if there is none.</summary>
    public KeptStep? FindPatch() => Array.FindLast(Steps, step => step.PatchName is not null);

    /// <summary>Tells whether what was read from a file could have come from a journal.</summary>
    public bool IsWellFormed() =>
        Array.TrueForAll(Steps, step => step is not null)
        && Array.TrueForAll(Players, player => player is { GridBeats: > 0, OffsetBeats: >= 0 })
        && Array.TrueForAll(Definitions, definition => definition is { Quant: null or >= 0, Phase: >= 0 })
        && Clock is null or { Tempo: > 0, BeatsPerBar: > 0 }
        && Steps.DistinctBy(step => step.Number).Count() == Steps.Length
        && Players.DistinctBy(player => (player.Step, player.Index)).Count() == Players.Length;

    public bool HasTypedLines() => Array.Exists(Steps, step => step.PatchName is null);

    /// <summary>Tells whether typing has started, replaced or stopped any pattern.</summary>
    public bool HasTypedMusic() =>
        Players.Length > 0
        || Array.Exists(Definitions, definition => definition.IsPlayedByTyping)
        || Steps.Any(step => step.StopsPatch
            || (step.PatchName is null && Array.Exists(Definitions, definition => definition.Step == step.Number)));

    public KeptScripts WithoutTypedLines() => FindPatch() is { } patch ? None with { Steps = [patch] } : None;

    public KeptScripts WithoutTypedLine(int number) =>
        this with { Steps = Array.FindAll(Steps, step => step.Number != number || step.PatchName is not null) };

    /// <summary>Tells whether the two say the same, without comparing the text of any step.</summary>
    public bool IsSameAs(KeptScripts other) =>
        Steps.SequenceEqual(other.Steps, ReferenceEqualityComparer.Instance)
        && Players.SequenceEqual(other.Players)
        && Definitions.SequenceEqual(other.Definitions)
        && Clock == other.Clock;
}
