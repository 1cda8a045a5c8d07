using LiveScales.Script.Time;

namespace LiveScales.Script.Patterns;

/// <summary>
/// A named pattern is what stands behind a Pdef's name. It can be replaced while it plays, and never plays twice at
/// once.
/// </summary>
internal sealed class NamedPattern(PlayerRegistry registry, Scheduler scheduler)
{
    private readonly List<PatternPlayer> players = [];
    private Pattern? lastGood;

    /// <summary>
    /// The owner is the version that played the pattern, until it is stopped, even if it has ended or failed.
    /// </summary>
    private PatchVersion? owner;

    public Pattern? Source { get; set; }

    /// <summary>Gets the grid on which the pattern starts and is swapped. Without a quant, that is by bars.</summary>
    public (double? Quant, double Phase) Grid { get; set; }

    /// <summary>Gets the beat at which patterns that contain this one change over to the present source.</summary>
    public double SinceBeat { get; private set; }

    /// <summary>Tells whether the pattern was played by a version of the patch that is not being replaced.</summary>
    private bool IsActive => owner is { EndBeat: double.PositiveInfinity };

    private double NextBeat => Grid.Quant is { } beats ? scheduler.Next(beats) : scheduler.NextBar;

    /// <summary>
    /// Gets the beat of the next swap. An off-beat part stays off the beat, but a late entry does not wait all over
    /// again.
    /// </summary>
    private double SwapBeat
    {
        get
        {
            var gridBeats = Grid.Quant ?? scheduler.Clock.State.BeatsPerBar;
            return gridBeats > 0 ? NextBeat + Grid.Phase % gridBeats : NextBeat;
        }
    }

    /// <summary>Changes over to a new <see cref="Source"/> at the next grid line.</summary>
    public void Swap()
    {
        SinceBeat = SwapBeat;
        if (IsActive)
            Start(owner!, SinceBeat);
    }

    public void Play()
    {
        if (!IsActive || !players.Exists(player => player.IsPlaying))
            Start(scheduler.Version, NextBeat + Grid.Phase);
    }

    public void StopAt(double beat)
    {
        owner = null;
        players.ForEach(player => player.StopAt(beat));
    }

    private void Start(PatchVersion version, double beat)
    {
        StopAt(beat);
        if (Source is not { } source)
            return;
        owner = version;
        var player = new PatternPlayer(source, version);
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
            Start(version, player.HasPlayed ? SwapBeat : scheduler.Beat);
        };
        registry.Start(player, beat);
    }
}
