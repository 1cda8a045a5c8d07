namespace LiveScales.Script.Recovery;

/// <summary>A kept definition says what stood behind a Pdef's name.</summary>
/// <param name="Name">The Pdef's name.</param>
/// <param name="Step">
/// The number of the step that gave it its pattern, which is not the last to try if that pattern failed. It is null if
/// the pattern came from a handler or a scheduled function.
/// </param>
/// <param name="IsPlayedByTyping">Whether typed code had played it, and it was still playing.</param>
/// <param name="Quant">The beats between the lines of its grid, or null for a bar.</param>
/// <param name="Phase">How long after a line of the grid it begins.</param>
internal sealed record KeptDefinition(string Name, int? Step, bool IsPlayedByTyping, double? Quant, double Phase);
