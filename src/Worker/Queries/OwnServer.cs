using LiveScales.Worker.Connection;
using LiveScales.Worker.Spectra;

namespace LiveScales.Worker.Queries;

/// <summary>
/// The server that a function is called in, which is the one that the <c>server</c> family then tells of.
/// </summary>
/// <param name="Mirror">Has its state, or is null in the analysis process, which asks the host.</param>
/// <param name="Port">Where its host listens, or null in a render.</param>
/// <param name="Snapshots">The way to its output, or null in a render and in the analysis process.</param>
internal sealed record OwnServer(StateMirror? Mirror, int? Port = null, SnapshotClient? Snapshots = null);
