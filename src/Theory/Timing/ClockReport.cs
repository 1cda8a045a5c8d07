namespace LiveScales.Theory.Timing;

/// <summary>What the host tells scripts of the tempo clock.</summary>
/// <param name="State">The clock as the host has it.</param>
/// <param name="ScriptChanges">How many of the scripts' changes it includes. With some missing it is stale.</param>
internal readonly record struct ClockReport(ClockState State, long ScriptChanges);
