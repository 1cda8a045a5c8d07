namespace LiveScales.Script.Recovery;

/// <summary>A step is one piece of code that has run: a version of the patch, or a typed line.</summary>
/// <param name="Number">Counts up from step to step.</param>
/// <param name="PatchName">The name of the patch's file, or null for a typed line.</param>
/// <param name="Code">The text that ran.</param>
/// <param name="Seed">The seed of its chance, so that its variables get the same values when it runs again.</param>
/// <param name="HasFailed">Whether it ended in a mistake. What it had defined by then stays defined.</param>
/// <param name="StopsPatch">Whether it stopped a pattern that the patch was playing.</param>
internal sealed record KeptStep(
    int Number, string? PatchName, string Code, int Seed, bool HasFailed = false, bool StopsPatch = false);
