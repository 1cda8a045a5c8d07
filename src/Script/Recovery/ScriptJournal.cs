using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Script.Time;
using LiveScales.Theory.Timing;

namespace LiveScales.Script.Recovery;

/// <summary>
/// Records the code that a runtime has run and what each step did, so that another runtime can bring the music back.
/// </summary>
/// <param name="context">The runtime's context.</param>
/// <param name="namedPatterns">The runtime's Pdefs.</param>
/// <param name="typed">The version that stands for all that is typed.</param>
internal sealed class ScriptJournal(ScriptContext context, NamedPatternRegistry namedPatterns, PatchVersion typed)
{
    private readonly List<JournalStep> steps = [];
    private int lastNumber;
    private volatile JournalStep? runningStep;

    public IReadOnlyList<JournalStep> Steps => steps;

    /// <inheritdoc cref="KeptScripts.Clock"/>
    public KeptClock? TypedClock { get; set; }

    /// <summary>Numbers a new step. It is not kept until it is added.</summary>
    public JournalStep NewStep(string? patchName, string code)
    {
        lastNumber++;
        return new JournalStep(new KeptStep(lastNumber, patchName, code, Random.Shared.Next()));
    }

    /// <summary>Runs a step's code, and notes what it defines and plays, even if it then fails.</summary>
    public T Watch<T>(JournalStep step, Realm realm, Func<T> run)
    {
        var variables = realm.CopyVariables();
        var sources = namedPatterns.All.Values.ToDictionary(named => named, named => named.Source);
        var start = ExecutionLimiter.Elapsed;
        step.Players.Clear();
        if (!step.IsPatch)
            context.PlayerMade = (player, quant) => step.AddPlayer((PatternPlayer)player, quant);
        context.StepRandom = new Random(step.Kept.Seed);
        runningStep = step;
        try
        {
            return run();
        }
        finally
        {
            runningStep = null;
            context.StepRandom = null;
            context.PlayerMade = null;
            step.RunningTime = TimeSpan.FromTicks(Math.Max((ExecutionLimiter.Elapsed - start).Ticks, 0));
            NoteVariables(step, variables, realm.CopyVariables());
            NoteSources(step, sources);
        }
    }

    /// <summary>Keeps a step that has run, with the effects that it asked for.</summary>
    public void Add(JournalStep step, HeldEffects effects)
    {
        step.Patch = step.IsPatch ? step : steps.LastOrDefault()?.Patch;
        step.Written.UnionWith(effects.HandlerNames);
        lastNumber = Math.Max(lastNumber, step.Kept.Number);
        steps.Add(step);
    }

    /// <summary>Drops what is no longer needed, once the latest step's effects have been carried out.</summary>
    public void Prune()
    {
        ForgetEndedPlayers();
        JournalPruner.DropUnusedVersions(steps);
        JournalPruner.Prune(steps);
    }

    public KeptScripts Keep()
    {
        ForgetEndedPlayers();
        var stepNumbers = new Dictionary<NamedPattern, int?>();
        foreach (var step in steps)
        {
            foreach (var named in step.Defined)
                stepNumbers[named] = step.Kept.Number;
        }
        var definitions = namedPatterns.All
            .Select(pair => Keep(pair.Key, pair.Value, stepNumbers.GetValueOrDefault(pair.Value)))
            .Where(definition => definition.Step is not null || definition.IsPlayedByTyping);
        return new KeptScripts(
            Steps: [.. steps.Select(step => step.Kept)],
            Players: [.. steps.SelectMany(step => step.Players, Keep)],
            Definitions: [.. definitions],
            TypedClock);
    }

    /// <summary>
    /// Gives the number of the step that is running, or of the typed line whose pattern is. Another thread may call it
    /// while the scripts' own is stuck.
    /// </summary>
    public int? FindRunningStep()
    {
        if (runningStep is { } running)
            return running.Kept.Number;
        if (context.RunningPlayer is not PatternPlayer player)
            return null;
        var culprit = steps.FindLast(step => !step.IsPatch
            && (step.Players.Exists(each => each.Player == player) || step.Sources.ContainsValue(player.Pattern)));
        return culprit?.Kept.Number;
    }

    private static void NoteVariables(
        JournalStep step, Dictionary<string, JsValue?> before, Dictionary<string, JsValue?> after)
    {
        foreach (var (name, value) in after)
        {
            if (!before.TryGetValue(name, out var earlier) || !Equals(earlier, value))
                step.Written.Add(name);
        }
    }

    private void NoteSources(JournalStep step, Dictionary<NamedPattern, Pattern?> before)
    {
        foreach (var named in namedPatterns.All.Values)
        {
            if (named.Source is { } source && source != before.GetValueOrDefault(named))
                step.Sources[named] = source;
        }
    }

    private KeptDefinition Keep(string name, NamedPattern named, int? stepNumber) =>
        new(name, stepNumber, named.IsPlayedBy(typed), named.Grid.Quant, named.Grid.Phase);

    private KeptPlayer Keep(JournalStep step, TypedPlayer typedPlayer)
    {
        var clock = context.Scheduler.Clock.State;
        var gridBeats = Math.Max(typedPlayer.Quant, clock.BeatsPerBar);
        var beats = typedPlayer.Player.StartBeat - clock.FirstBarBeat;
        var offsetBeats = Math.Max(Beats.Snap(beats - gridBeats * Math.Floor(Beats.Snap(beats / gridBeats))), 0);
        return new KeptPlayer(step.Kept.Number, typedPlayer.Index, gridBeats, offsetBeats);
    }

    private void ForgetEndedPlayers()
    {
        foreach (var step in steps)
            step.Players.RemoveAll(each => !each.Player.IsPlaying);
    }
}
