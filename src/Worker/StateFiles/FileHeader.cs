namespace LiveScales.Worker.StateFiles;

/// <summary>The fields that say how the rest of a state file or a song file is to be read.</summary>
internal sealed record FileHeader(string? Format = null, int Version = 0);
