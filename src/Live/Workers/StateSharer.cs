using LiveScales.Live.Time;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Workers;

/// <summary>Keeps the worker's copy of the state up to date.</summary>
internal sealed class StateSharer(InstrumentState state, WorkerLink worker, IClock clock)
{
    private const double IntervalSeconds = 0.03;
    private const long NoVersion = -1;

    private readonly StateUpdate update = new(state);
    private readonly long versionAtStart = state.Version;
    private readonly SongUpdate songUpdate = new();

    /// <summary>The worker has these songs. A song never changes, so it is sent once and not with each state.</summary>
    private readonly Song?[] sharedSongs = new Song?[SongTable.MostSongs];

    private long sharedVersion = NoVersion;
    private double sharedAt = double.NegativeInfinity;

    /// <summary>Whether the worker has been sent the state as it is now.</summary>
    public bool IsUpToDate => sharedVersion == state.Version;

    /// <summary>Whether this worker has been sent any state. A large set of songs takes a while to pass.</summary>
    public bool HasShared => sharedVersion != NoVersion;

    /// <summary>Sends the state now if it has changed, for a job that is about to read it.</summary>
    public void Share()
    {
        if (worker.Pipe is null || sharedVersion == state.Version)
            return;
        update.Header = new StateHeader(
            state.TuningVersion, HasChanged: state.Version != versionAtStart, state.Songs.Count, state.SetList.Recalls);
        sharedAt = clock.Now;
        if (TryShareSongs() && worker.Send(PipeMessageKind.StateUpdate, update))
            sharedVersion = state.Version;
    }

    /// <summary>Sends the state now and then, since a tuning on a knob need not be sent at every turn.</summary>
    public void Tick()
    {
        if (clock.Now >= sharedAt + IntervalSeconds)
            Share();
    }

    /// <summary>Notes that the worker has gone, so that its successor is sent the state.</summary>
    public void ForgetWorker()
    {
        sharedVersion = NoVersion;
        sharedAt = double.NegativeInfinity;
        Array.Clear(sharedSongs);
    }

    private bool TryShareSongs()
    {
        var songs = state.Songs.All;
        for (var index = 0; index < songs.Length; index++)
        {
            if (ReferenceEquals(songs[index], sharedSongs[index]))
                continue;
            songUpdate.Index = index;
            songUpdate.Song = songs[index];
            if (!worker.Send(PipeMessageKind.SongUpdate, songUpdate))
                return false;
            sharedSongs[index] = songs[index];
        }
        return true;
    }
}
