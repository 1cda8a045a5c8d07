namespace LiveScales.Script.Time;

/// <summary>Holds all the players that have not finished, whichever version of the patch started them.</summary>
internal sealed class PlayerRegistry(Scheduler scheduler, int firstNoteId)
{
    private const int MaxPlayers = 1000;

    private readonly List<IPlayer> players = [];
    private LogicalRateLimiter starts = new(MaxPlayers);
    private int noteIds;

    public bool IsEmpty => players.Count == 0;

    /// <summary>Numbers its notes on from those of an earlier registry, which may still be ringing.</summary>
    public void ContinueFrom(PlayerRegistry earlier) => noteIds = earlier.noteIds;

    public int NewNoteId()
    {
        var id = firstNoteId + noteIds % firstNoteId;
        noteIds++;
        return id;
    }

    /// <summary>
    /// Throws if there are too many players. It is called when a script asks for one, which is when the script can
    /// still be refused.
    /// </summary>
    public void RequireCapacity()
    {
        if (players.Count >= MaxPlayers || !starts.TryAcquire(scheduler.Seconds))
            throw new InputException($"more than {MaxPlayers} patterns at once");
    }

    public void Start(IPlayer player, double beat)
    {
        players.Add(player);
        player.Finished += () => Remove(player);
        player.StartAt(beat);
        // A version that has been replaced can still start patterns until its last bar is over.
        player.StopAt(player.Version.EndBeat);
    }

    /// <summary>Stops a version's players. Those whose successors wait for a later beat play on until then.</summary>
    public void StopVersion(PatchVersion? version, double beat)
    {
        foreach (var player in PlayingFor(version))
            player.StopAt(beat);
    }

    public List<IPlayer> PlayingFor(PatchVersion? version) =>
        players.FindAll(player => player.Version == version && player.IsPlaying);

    /// <summary>
    /// Counts starts from nothing again, since code that ran over hours may be repeated in one second.
    /// </summary>
    public void ForgetStarts() => starts = new LogicalRateLimiter(MaxPlayers);

    public void StopAll(double beat) => players.ForEach(player => player.StopAt(beat));

    /// <summary>Releases all held notes. The patterns go on, and each Pmono's next event begins a new note.</summary>
    public void ReleaseNotes()
    {
        scheduler.EnterNow(scheduler.Version);
        players.ForEach(player => player.ReleaseNotes());
    }

    /// <summary>Ends every player at once.</summary>
    public void FinishAll() => players.ToList().ForEach(player => player.Finish());

    private void Remove(IPlayer player)
    {
        players.Remove(player);
        // A player that outlasts its version, as its successor has a long quant, may have started more notes.
        if (scheduler.Beat > player.Version.EndBeat)
            scheduler.HeldNotes.Release(player.Version, scheduler.Seconds);
    }
}
