namespace LiveScales.Protocol.Pipe;

/// <summary>What the host says of a state that it sends to the worker.</summary>
/// <param name="TuningVersion">Changes only with the tuning or scale, so that a page need not draw them again.</param>
/// <param name="HasChanged">Whether anything has been set since the server began.</param>
/// <param name="SongCount">How many of the songs that have been sent the state has.</param>
/// <param name="Recalls">How many songs have taken over.</param>
internal readonly record struct StateHeader(long TuningVersion, bool HasChanged, int SongCount, long Recalls);
