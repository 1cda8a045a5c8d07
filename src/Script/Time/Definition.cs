using LiveScales.Script.Patterns;

namespace LiveScales.Script.Time;

/// <summary>
/// What stands behind a Pdef's name: a pattern that can be replaced while it plays, and plays only once.
/// </summary>
internal sealed class Definition(Ensemble ensemble, Scheduler scheduler)
{
    private readonly List<Player> players = [];
    private Pattern? lastGood;
    private double? quant;

    public Pattern? Source { get; set; }

    /// <summary>When patterns that contain this one change over to the present source.</summary>
    public double SinceBeat { get; private set; }

    /// <summary>The player, unless it belongs to an edition of the patch that is on its way out.</summary>
    private Player? Current => players.Find(player => player.IsPlaying && double.IsInfinity(player.Edition.EndBeat));

    private double NextBeat => quant is { } beats ? scheduler.Next(beats) : scheduler.NextBar;

    /// <summary>Follows a change of <see cref="Source"/> from <paramref name="replaced"/>.</summary>
    public void Swap(Pattern? replaced)
    {
        // A source that was replaced before its bar came has not proved itself.
        if (players.Exists(player => player.HasPlayed && player.IsPlaying))
            lastGood = replaced;
        SinceBeat = NextBeat;
        if (Current is { } current)
            Start(current.Edition, SinceBeat);
    }

    public void Play(double? newQuant, double phase)
    {
        quant = newQuant ?? quant;
        if (Current is null)
            Start(scheduler.Edition, NextBeat + phase);
    }

    public void StopAt(double beat) => players.ForEach(player => player.StopAt(beat));

    private void Start(Edition edition, double beat)
    {
        StopAt(beat);
        if (Source is null)
            return;
        var player = new Player(Source, edition);
        players.Add(player);
        player.Finished += failed =>
        {
            players.Remove(player);
            if (!failed || lastGood is null || double.IsFinite(player.EndBeat))
                return;
            // A mistake that shows only when the pattern plays brings the one before it back.
            (Source, lastGood) = (lastGood, null);
            Start(edition, NextBeat);
        };
        ensemble.Start(player, beat);
    }
}
