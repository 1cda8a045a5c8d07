namespace LiveScales.Worker.Pages;

/// <summary>An error that was sent to some client, as the page lists it.</summary>
internal sealed record PastError(long UnixMs, string Address, string Cause);
