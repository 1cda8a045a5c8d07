using LiveScales.Script.Patterns;

namespace LiveScales.Script.Time;

/// <summary>
/// What stands behind a Pdef's name: a pattern that can be replaced while it plays, and plays only once.
/// </summary>
internal sealed class Definition(PlayerRegistry ensemble, Scheduler scheduler)
{
    private readonly List<Player> players = [];
    private Pattern? lastGood;

    /// <summary>Who played it, until it is stopped. Its pattern may have ended or failed meanwhile.</summary>
    private Edition? owner;

    public Pattern? Source { get; set; }

    /// <summary>Where it starts and is swapped. Without a quant, that is by bars.</summary>
    public (double? Quant, double Phase) Grid { get; set; }

    /// <summary>When patterns that contain this one change over to the present source.</summary>
    public double SinceBeat { get; private set; }

    /// <summary>An edition of the patch that is on its way out no longer counts.</summary>
    private bool IsWanted => owner is { EndBeat: double.PositiveInfinity };

    private double NextBeat => Grid.Quant is { } beats ? scheduler.Next(beats) : scheduler.NextBar;

    /// <summary>An off-beat part stays off the beat, but a late entry does not wait all over again.</summary>
    private double SwapBeat => NextBeat
        + ((Grid.Quant ?? scheduler.Clock.BeatsPerBar) is > 0 and var beats ? Grid.Phase % beats : 0);

    /// <summary>Follows a change of <see cref="Source"/>.</summary>
    public void Swap()
    {
        SinceBeat = SwapBeat;
        if (IsWanted)
            Start(owner!, SinceBeat);
    }

    public void Play()
    {
        if (!IsWanted || !players.Exists(player => player.IsPlaying))
            Start(scheduler.Edition, NextBeat + Grid.Phase);
    }

    public void StopAt(double beat)
    {
        owner = null;
        players.ForEach(player => player.StopAt(beat));
    }

    private void Start(Edition edition, double beat)
    {
        StopAt(beat);
        if (Source is not { } source)
            return;
        var player = new Player(source, owner = edition);
        players.Add(player);
        player.Finished += failed =>
        {
            players.Remove(player);
            if (!failed && player.HasPlayed)
                lastGood = source;
            if (!failed || lastGood is null || lastGood == source || double.IsFinite(player.EndBeat))
                return;
            // A mistake that shows only when the pattern plays brings the one before it back.
            Source = lastGood;
            lastGood = null;
            Start(edition, player.HasPlayed ? SwapBeat : scheduler.Beat);
        };
        ensemble.Start(player, beat);
    }
}
