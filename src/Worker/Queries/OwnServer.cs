using LiveScales.Worker.Connection;
using LiveScales.Worker.Spectra;

namespace LiveScales.Worker.Queries;

/// <summary>
/// The server that a function is called in, which is the one that the <c>server</c> family then tells of.
/// </summary>
/// <param name="Mirror">Has its state.</param>
/// <param name="Port">Where its host listens, or null in a render.</param>
/// <param name="Snapshots">The way to its output, or null in a render.</param>
internal sealed record OwnServer(StateMirror Mirror, int? Port = null, SnapshotClient? Snapshots = null);
