namespace LiveScales.Protocol.Pipe;

/// <summary>What the host says of a state that it sends to the worker.</summary>
/// <param name="TuningVersion">Changes only with the tuning or scale, so that a page need not draw them again.</param>
/// <param name="HasChanged">Whether anything has been set since the server began.</param>
internal readonly record struct StateHeader(long TuningVersion, bool HasChanged);
