using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Script.Time;
using LiveScales.Theory.Timing;

namespace LiveScales.Script.Recovery;

/// <summary>
/// A restoration puts the patterns back as an earlier runtime had them. That runtime's steps have run again, but their
/// effects are held here, so that no note or setting is sent twice.
/// </summary>
internal sealed class Restoration(
    KeptScripts kept, ScriptJournal journal, ScriptContext context, NamedPatternRegistry namedPatterns)
{
    private readonly List<(PatternPlayer Player, KeptPlayer Kept)> players = [];
    private readonly List<(HeldEffects Effects, bool StopsPatch)> typedSincePatch = [];

    /// <summary>Tells whether the clock has started afresh, as it does when the whole server was lost.</summary>
    public required bool IsClockFresh { get; init; }

    /// <summary>Tells whether the tempo was lost with it, and has not come back with a saved state.</summary>
    public required bool IsTempoLost { get; init; }

    /// <summary>Gets the last version of the patch, or an empty one if there was none.</summary>
    public PatchVersion PatchVersion { get; private set; } = new();

    /// <summary>Gets what that version asked for, or null if there was none or it failed this time.</summary>
    public HeldEffects? PatchEffects { get; private set; }

    private Scheduler Scheduler => context.Scheduler;

    /// <summary>Takes a step that has run again, with its effects, or with null if it failed.</summary>
    public void Add(KeptStep step, PatchVersion version, HeldEffects? effects)
    {
        if (step.PatchName is not null)
        {
            PatchVersion = version;
            PatchEffects = effects;
            typedSincePatch.Clear();
        }
        else if (effects is not null)
        {
            typedSincePatch.Add((effects, step.StopsPatch));
        }
    }

    /// <summary>
    /// Gives each Pdef the pattern and grid that it had, and picks out the players that were playing.
    /// </summary>
    public void RestoreDefinitions()
    {
        var steps = journal.Steps.ToDictionary(step => step.Kept.Number);
        foreach (var definition in kept.Definitions)
        {
            var named = namedPatterns.GetOrAdd(definition.Name);
            named.Grid = (definition.Quant, definition.Phase);
            var step = definition.Step is { } number ? steps.GetValueOrDefault(number) : null;
            if (step is not null && step.Sources.TryGetValue(named, out var source))
                named.Source = source;
        }

        var keptPlayers = kept.Players.ToDictionary(player => (player.Step, player.Index));
        foreach (var (number, step) in steps)
        {
            step.Players.RemoveAll(each => !keptPlayers.ContainsKey((number, each.Index)));
            players.AddRange(step.Players.Select(each => (each.Player, keptPlayers[(number, each.Index)])));
        }
        journal.TypedClock = kept.Clock;
        Scheduler.Clock.ForgetAskedChanges();
    }

    /// <summary>Sets the typed handlers, and ends the patch's patterns that typed lines had stopped.</summary>
    public void RepeatHandlersAndStops()
    {
        var patchPlayers = context.Players.PlayingFor(PatchVersion);
        foreach (var (effects, stopsPatch) in typedSincePatch)
            effects.Run(stopsPatch ? EffectKinds.Handlers | EffectKinds.Stopping : EffectKinds.Handlers);
        // A stop that waited for its quant does not wait again.
        foreach (var player in patchPlayers.Where(player => !player.IsPlaying))
            player.Finish();
    }

    /// <summary>Starts each typed pattern from its beginning, at the place in the bar where it began before.</summary>
    public void StartTypedPatterns()
    {
        if (IsTempoLost)
            RestoreClock();
        foreach (var definition in kept.Definitions.Where(definition => definition.IsPlayedByTyping))
            namedPatterns.GetOrAdd(definition.Name).Rejoin();
        var earliestBeat = Scheduler.Next(0);
        foreach (var (player, place) in players)
        {
            var gridLine = Scheduler.Clock.State.OnGrid(earliestBeat - place.OffsetBeats, place.GridBeats);
            context.Players.Start(player, Beats.Snap(gridLine + place.OffsetBeats));
        }
    }

    /// <summary>Sets the tempo and the metre that were typed, for a clock that has started afresh.</summary>
    private void RestoreClock()
    {
        if (journal.TypedClock is not { } clock)
            return;
        var bar = Scheduler.NextBar;
        Scheduler.Clock.Change(new ClockChange(bar) { BeatsPerBar = clock.BeatsPerBar });
        Scheduler.Clock.AskedBeatsPerBar = clock.BeatsPerBar;
        Scheduler.Clock.AskedTempo = clock.Tempo;
        Scheduler.SetTempoAt(bar, clock.Tempo);
    }
}
