namespace LiveScales.Script.Recovery;

/// <summary>A kept player is a typed pattern without a name that was still playing.</summary>
/// <param name="Step">The number of the step that played it.</param>
/// <param name="Index">How many other patterns that step had played before it.</param>
/// <param name="GridBeats">The length of a bar, or its quant if that is longer.</param>
/// <param name="OffsetBeats">How long after a line of that grid it began.</param>
internal sealed record KeptPlayer(int Step, int Index, double GridBeats, double OffsetBeats);
