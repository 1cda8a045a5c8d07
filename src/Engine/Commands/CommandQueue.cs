using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Commands;

/// <summary>
/// From the one thread that posts to the audio thread. When it is nearly full it refuses everything but releases,
/// and if even those overflow it releases every note as soon as there is room: too much silence, but nothing stuck.
/// </summary>
internal sealed class CommandQueue
{
    public const int Capacity = 4096;

    private const int KeptForReleases = 1024;

    private readonly WaitFreeQueue<Command> ring = new(Capacity);
    private long latestFrame;
    private Command? owed;

    /// <summary>Whether this many ordinary commands would all be accepted.</summary>
    public bool HasRoomFor(int count) => owed is null && ring.Room - count >= KeptForReleases;

    /// <returns>False if it was refused, which a release never is.</returns>
    public bool TryPost(in Command command)
    {
        if (!command.EndsNotes && !HasRoomFor(1))
            return false;
        latestFrame = Math.Max(latestFrame, command.Frame);
        if (owed is not null || !ring.TryWrite(command))
        {
            var isPanic = command.Kind == CommandKind.Panic || owed is { Kind: CommandKind.Panic };
            owed = new Command(isPanic ? CommandKind.Panic : CommandKind.ReleaseAll) { Frame = latestFrame };
        }
        return true;
    }

    /// <summary>Hands over all that has been posted in one step, so a chord is not split between two blocks.</summary>
    public void Publish()
    {
        if (owed is { } release && ring.TryWrite(release))
            owed = null;
        ring.Publish();
    }

    [AudioThread]
    public bool TryTake(out Command command) => ring.TryTake(out command);
}
