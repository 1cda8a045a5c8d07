using LiveScales.Script.Patterns;

namespace LiveScales.Script.Recovery;

/// <summary>A typed player is a pattern without a name that a typed line has played.</summary>
/// <param name="Player">The player itself.</param>
/// <param name="Index">How many other patterns the line had played before it.</param>
/// <param name="Quant">The beats between the lines of the grid on which it was played.</param>
internal sealed record TypedPlayer(PatternPlayer Player, int Index, double Quant);
