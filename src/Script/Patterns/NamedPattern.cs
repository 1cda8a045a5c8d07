using LiveScales.Script.Time;

namespace LiveScales.Script.Patterns;

/// <summary>
/// A named pattern is what stands behind a Pdef's name. It can be replaced while it plays, and never plays twice at
/// once.
/// </summary>
internal sealed class NamedPattern(PlayerRegistry registry, Scheduler scheduler)
{
    private readonly List<PatternPlayer> players = [];

    /// <summary>
    /// The owner is the version that played the pattern, until it is stopped, even if it has ended or failed.
    /// </summary>
    private PatchVersion? owner;

    public Pattern? Source { get; set; }

    public SourceHistory History { get; } = new();

    /// <summary>Gets the grid on which the pattern starts and is swapped. Without a quant, that is by bars.</summary>
    public (double? Quant, double Phase) Grid { get; set; }

    /// <summary>Gets the beat at which patterns that contain this one change over to the present source.</summary>
    public double SinceBeat { get; private set; }

    /// <summary>Gets the beats between the lines of the grid, or those of a bar if there is no grid.</summary>
    public double PhraseBeats => Grid.Quant is { } beats and > 0 ? beats : scheduler.Clock.State.BeatsPerBar;

    public bool IsPlaying => IsActive && players.Exists(player => player.IsPlaying);

    /// <summary>Tells whether the pattern was played by a version of the patch that is not being replaced.</summary>
    private bool IsActive => owner is { EndBeat: double.PositiveInfinity };

    private double NextBeat => Grid.Quant is { } beats ? scheduler.Next(beats) : scheduler.NextBar;

    /// <summary>
    /// Gets the beat of the next swap. An off-beat line stays off the beat, but a late entry does not wait all over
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
        if (!IsPlaying)
            Start(scheduler.Version, NextBeat + Grid.Phase);
    }

    /// <summary>
    /// Plays a pattern that was playing before a restart, so a late entry does not wait all over again.
    /// </summary>
    public void Rejoin() => Start(scheduler.Version, SwapBeat);

    public bool IsPlayedBy(PatchVersion version) => IsPlaying && owner == version;

    public void StopAt(double beat)
    {
        owner = null;
        players.ForEach(player => player.StopAt(beat));
    }

    /// <summary>Gives up a pattern that has failed, which must have a fallback. A newer one keeps its turn.</summary>
    /// <returns>The last good pattern.</returns>
    public Pattern Revert(Pattern failed)
    {
        var fallback = History.FallbackFor(failed)!;
        History.Remove(failed);
        if (Source == failed)
            Source = fallback;
        return fallback;
    }

    private void Start(PatchVersion version, double beat)
    {
        StopAt(beat);
        if (Source is not { } source)
            return;
        owner = version;
        var player = new PatternPlayer(source, version, this);
        players.Add(player);
        player.Finished += () => players.Remove(player);
        registry.Start(player, beat);
    }
}
