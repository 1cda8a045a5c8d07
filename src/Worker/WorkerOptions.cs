namespace LiveScales.Worker;

/// <summary>What a server asks of its worker.</summary>
/// <param name="ServerPort">Where the host listens.</param>
/// <param name="Patch">The patch to play, if there is one.</param>
/// <param name="StatePath">Where to keep the state for a later server, if anywhere.</param>
/// <param name="PageAddress">Where to serve the page, if anywhere.</param>
internal sealed record WorkerOptions(int ServerPort, string? Patch, string? StatePath, Uri? PageAddress);
