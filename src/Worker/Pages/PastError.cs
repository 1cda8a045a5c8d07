namespace LiveScales.Worker.Pages;

/// <summary>A past error is an error or a warning that was sent to some client, and that the page lists.</summary>
internal sealed record PastError(long UnixMs, string Address, string Cause, bool IsWarning);
