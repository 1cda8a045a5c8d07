namespace LiveScales.Protocol.Pipe;

/// <summary>Asks the host for a <see cref="MonitorSnapshot"/>.</summary>
/// <param name="Ticket">Comes back in the snapshot, so that the worker can tell whose it is.</param>
/// <param name="Side">Which side of the output the samples are taken from.</param>
/// <param name="Frames">How many of the latest samples are wanted.</param>
/// <param name="Part">The slot of the part whose notes and morph are wanted.</param>
/// <param name="TakesVersion">The version of the <see cref="TakeList"/> that the worker has.</param>
internal readonly record struct SnapshotRequest(int Ticket, StereoSide Side, int Frames, int Part, int TakesVersion)
{
    public const int MostFrames = 16384;
}
