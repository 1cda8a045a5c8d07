using LiveScales.Script.Patterns;

namespace LiveScales.Script.Time;

/// <summary>All the players, and the named patterns. These outlast any one edition of the patch.</summary>
internal sealed class PlayerRegistry(Scheduler scheduler)
{
    /// <summary>Held notes are numbered from here, well clear of the numbers that other clients choose.</summary>
    public const int FirstNoteId = 1 << 23;

    private const int MaxPlayers = 1000;

    private readonly List<Player> players = [];
    private readonly Dictionary<string, Definition> definitions = [];
    private readonly Throttle starts = new(MaxPlayers);
    private int noteIds;

    public bool IsSilent => players.Count == 0;

    public Definition this[string name] =>
        definitions.GetValueOrDefault(name) ?? (definitions[name] = new Definition(this, scheduler));

    public int NewNoteId() => FirstNoteId + noteIds++ % FirstNoteId;

    /// <summary>Called when a script asks for a player, which is when it can still be told no.</summary>
    public void RequireRoom()
    {
        if (players.Count >= MaxPlayers || !starts.Admits(scheduler.Seconds))
            throw new InputException($"more than {MaxPlayers} patterns at once");
    }

    public void Start(Player player, double beat)
    {
        players.Add(player);
        player.Finished += _ => players.Remove(player);
        player.StartAt(beat);
        // An edition that has been replaced can still start patterns until its last bar is over.
        player.StopAt(player.Edition.EndBeat);
    }

    /// <summary>Those whose successors are waiting for a later beat play on until then.</summary>
    public void StopEdition(Edition? edition, double beat) =>
        players.FindAll(player => player.Edition == edition && player.IsPlaying).ForEach(player => player.StopAt(beat));

    public void StopAll(double beat)
    {
        players.ForEach(player => player.StopAt(beat));
        foreach (var definition in definitions.Values)
            definition.StopAt(beat);
    }

    /// <summary>The patterns go on, and each Pmono's next event begins a new note.</summary>
    public void ReleaseNotes()
    {
        scheduler.EnterNow(scheduler.Edition);
        players.ForEach(player => player.ReleaseNotes());
    }

    public void Abandon()
    {
        players.ToList().ForEach(player => player.Finish());
        StopAll(scheduler.Beat);
    }
}
