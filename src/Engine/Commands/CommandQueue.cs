using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Commands;

/// <summary>
/// The queue carries commands from the one thread that posts to the audio thread. When it is nearly full it refuses
/// everything but releases. If even those overflow, it releases every note as soon as there is room: that is too much
/// silence, but nothing is stuck.
/// </summary>
internal sealed class CommandQueue(ParameterTable parameters)
{
    public const int Capacity = 4096;

    private const int KeptForReleases = 1024;

    /// <summary>The spare slot keeps the writer off the command that the reader has just taken.</summary>
    private const int Slots = Capacity + 1;

    private readonly CommandStore store = new(parameters, Slots);
    private readonly WaitFreeQueue<int> filledSlots = new(Capacity);
    private int nextSlot;
    private long latestFrame;
    private bool owesRelease;
    private bool owesPanic;

    /// <summary>Says whether this many ordinary commands would all be accepted.</summary>
    public bool HasRoomFor(int count) => !owesRelease && filledSlots.Room - count >= KeptForReleases;

    /// <summary>Copies a command into the queue, where it waits for <see cref="Publish"/>.</summary>
    /// <returns>False if it was refused, which a release never is.</returns>
    public bool TryPost(in Command command)
    {
        if (!command.EndsNotes && !HasRoomFor(1))
            return false;
        latestFrame = Math.Max(latestFrame, command.Frame);
        if (owesRelease || filledSlots.Room == 0)
        {
            owesRelease = true;
            owesPanic |= command.Kind == CommandKind.Panic;
        }
        else
        {
            Write(command);
        }
        return true;
    }

    /// <summary>Hands over all that has been posted in one step, so a chord is not split between two blocks.</summary>
    public void Publish()
    {
        if (owesRelease && filledSlots.Room > 0)
        {
            var release = owesPanic ? Command.Panic() : Command.ReleaseAll();
            Write(release.At(latestFrame));
            owesRelease = false;
            owesPanic = false;
        }
        filledSlots.Publish();
    }

    /// <summary>Takes the oldest published command. Its note is valid until the next is taken.</summary>
    [AudioThread]
    public bool TryTake(out Command command)
    {
        if (!filledSlots.TryTake(out var slot))
        {
            command = default;
            return false;
        }
        command = store.Read(slot);
        return true;
    }

    private void Write(in Command command)
    {
        store.Write(nextSlot, command);
        filledSlots.TryWrite(nextSlot);
        nextSlot = (nextSlot + 1) % Slots;
    }
}
