using LiveScales.Script.Bindings;
using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Script.Recovery;
using LiveScales.Script.Time;
using LiveScales.Theory.Timing;

namespace LiveScales.Script;

/// <summary>
/// Runs one patch, the lines typed into it, and the patterns that they play. The runtime has no thread of its own, and
/// keeps the host's beat. One thread at a time calls it, and says how far ahead to run.
/// </summary>
internal sealed class ScriptRuntime
{
    private readonly PatchVersion typed = new();
    private readonly ScriptContext context;
    private readonly NamedPatternRegistry namedPatterns;
    private readonly StepRunner runner;
    private readonly IScriptHost host;
    private readonly double leadSeconds;
    private PatchVersion? loaded;
    private Realm realm;

    /// <summary>
    /// Whether an earlier runtime left the clock running, so that the first music must fall in with it.
    /// </summary>
    private bool isRejoining;

    /// <summary>The host has chosen this bar line for the first patch, or it is null.</summary>
    private double? chosenBar;

    public ScriptRuntime(IScriptHost host, ScriptOptions options) : this(host, options, new ClockReplica(host))
    {
    }

    private ScriptRuntime(IScriptHost host, ScriptOptions options, ClockReplica clock)
    {
        this.host = host;
        isRejoining = clock.State.IsRunning;
        if (!isRejoining)
            clock.Change(new ClockChange(Beat: 0) { DownbeatSeconds = host.Now });
        var scheduler = new Scheduler(host, clock, typed);
        var players = new PlayerRegistry(scheduler, host.FirstNoteId);
        context = new ScriptContext
        {
            Output = host,
            Server = host,
            Log = host,
            Folder = options.Folder,
            TimeLimit = options.TimeLimit,
            SeededRandom = options.Random,
            Scheduler = scheduler,
            Players = players,
            PartChance = { Randoms = options.PartRandoms },
        };
        namedPatterns = new NamedPatternRegistry(players, scheduler);
        Journal = new ScriptJournal(context, namedPatterns, typed);
        runner = new StepRunner(context, Journal);
        leadSeconds = options.LeadSeconds;
        realm = Builtins.CreateRealm(context, namedPatterns);
    }

    public Scheduler Scheduler => context.Scheduler;

    public ScriptJournal Journal { get; }

    /// <inheritdoc cref="ScriptContext.UncheckedSince"/>
    public long UncheckedSince => context.UncheckedSince;

    /// <summary>Lists the global names that the patch and the typed lines can use, beyond the builtins.</summary>
    public string[] VariableNames => [.. realm.CopyVariables().Keys];

    /// <summary>Tells whether no pattern is playing and nothing waits to be sent.</summary>
    public bool IsIdle => context.Players.IsEmpty && !Scheduler.HasWork;

    /// <summary>Replaces the patch at the next bar. It runs in a fresh engine, so a failure leaves no trace.</summary>
    /// <param name="name">Names the file in errors.</param>
    /// <param name="code">The text of the patch.</param>
    /// <param name="kinds">Of all that it asks for, only these kinds of thing are done.</param>
    /// <returns>The time at which it comes in.</returns>
    /// <exception cref="InputException">With the file, line and column; the old patch plays on.</exception>
    public double Load(string name, string code, EffectKinds kinds = EffectKinds.All)
    {
        var fresh = Builtins.CreateRealm(context, namedPatterns);
        var version = new PatchVersion();
        var step = Journal.NewStep(name, code);
        var (_, effects) = runner.Run(step, fresh, version);
        realm = fresh;
        var seconds = BringIn(version, effects, kinds);
        if (!kinds.HasFlag(EffectKinds.Clock))
            Scheduler.Clock.ForgetAskedChanges();
        if (effects.Has(EffectKinds.Clock))
            Journal.TypedClock = null;
        Journal.Add(step, effects);
        Journal.Prune();
        return seconds;
    }

    /// <summary>Runs a patch only to find its mistakes. It plays, sends, prints and writes nothing.</summary>
    /// <exception cref="InputException">With the file, line and column.</exception>
    public void Check(string name, string code)
    {
        context.IsRepeating = true;
        try
        {
            runner.Run(Journal.NewStep(name, code), Builtins.CreateRealm(context, namedPatterns), new PatchVersion());
        }
        finally
        {
            context.IsRepeating = false;
        }
    }

    /// <summary>
    /// Ends every pattern and held note, for a change of song. This runtime must not be used again. Its successor has
    /// the same beat, and none of its code.
    /// </summary>
    /// <param name="barBeat">The bar line at which the successor takes over, or null for at once.</param>
    /// <param name="options">The successor's options.</param>
    public ScriptRuntime HandOver(double? barBeat, ScriptOptions options)
    {
        var clock = Scheduler.Clock;
        if (barBeat is { } endBeat)
        {
            RunUntil(clock.SecondsAt(endBeat));
            Scheduler.Enter(typed, endBeat, isTimed: true);
        }
        else
        {
            Scheduler.EnterNow(typed);
        }

        context.Players.FinishAll();
        Scheduler.HeldNotes.ReleaseAll(Scheduler.Seconds);
        clock.Synchronize();
        clock.ForgetAskedChanges();

        var successor = new ScriptRuntime(host, options, clock) { isRejoining = false, chosenBar = barBeat };
        successor.context.Players.ContinueFrom(context.Players);
        successor.Scheduler.ContinueFrom(Scheduler);
        return successor;
    }

    /// <summary>Runs code among the patch's variables, and gives its value as plain data.</summary>
    /// <exception cref="InputException">With the line and column; nothing was played or sent.</exception>
    public object? Eval(string code)
    {
        var step = Journal.NewStep(patchName: null, code);
        var (value, effects) = runner.RunTyped(step, realm, typed);
        if (!effects.IsEmpty)
            SetDownbeatIfIdle();
        var patchPlayers = context.Players.PlayingFor(loaded);
        effects.Run();
        if (effects.Has(EffectKinds.Stopping) && patchPlayers.Exists(player => !player.IsPlaying))
            step.Kept = step.Kept with { StopsPatch = true };
        if (effects.Has(EffectKinds.Clock))
            Journal.TypedClock = new KeptClock(Scheduler.Clock.AskedTempo, Scheduler.Clock.AskedBeatsPerBar);
        Journal.Add(step, effects);
        Journal.Prune();
        return value;
    }

    /// <summary>
    /// Begins to bring back what an earlier runtime was playing. It must come before any other code, and nothing sounds
    /// until <see cref="ResumePatch"/> or <see cref="Load"/>, and then <see cref="ResumeTyped"/>.
    /// </summary>
    /// <param name="kept">What that runtime's journal kept.</param>
    /// <param name="fileCode">The present text of the patch's file. No other code prints or writes files again.</param>
    /// <param name="runAlone">Runs each step, so that the host can tell one from the next.</param>
    public Restoration Restore(KeptScripts kept, string? fileCode, Action<Action> runAlone)
    {
        var clock = Scheduler.Clock.State;
        var starting = new ClockState();
        var hasStartingTempo = clock.Line.Tempo == starting.Line.Tempo && clock.BeatsPerBar == starting.BeatsPerBar;
        var restoration = new Restoration(kept, Journal, context, namedPatterns)
        {
            IsClockFresh = !isRejoining,
            IsTempoLost = !isRejoining && hasStartingTempo,
        };
        var patch = kept.FindPatch();
        foreach (var step in kept.Steps)
        {
            if (step.PatchName is not null)
                realm = Builtins.CreateRealm(context, namedPatterns);
            var version = step.PatchName is null ? typed : new PatchVersion();
            var isQuiet = step != patch || step.Code != fileCode;
            runAlone(() => restoration.Add(step, version, runner.Repeat(step, realm, version, isQuiet)));
        }
        restoration.RestoreDefinitions();
        return restoration;
    }

    /// <summary>
    /// Brings the restored patch in at the next bar, with the handlers and stops that were typed since.
    /// </summary>
    /// <param name="restoration">What <see cref="Restore"/> gave.</param>
    /// <param name="hasPlayed">
    /// Whether the patch had come in. What the server kept of that is not set again, since the performer may have
    /// changed it.
    /// </param>
    /// <returns>The time at which it comes in.</returns>
    public double ResumePatch(Restoration restoration, bool hasPlayed)
    {
        var kinds = EffectKinds.All;
        if (hasPlayed)
            kinds &= ~(EffectKinds.Settings | EffectKinds.Parts);
        if (hasPlayed && !restoration.IsClockFresh)
            kinds &= ~EffectKinds.MidiClock;
        if (hasPlayed && !restoration.IsTempoLost)
            kinds &= ~EffectKinds.Clock;
        var seconds = BringIn(restoration.PatchVersion, restoration.PatchEffects ?? HeldEffects.None, kinds);
        Scheduler.Clock.ForgetAskedChanges();
        restoration.RepeatHandlersAndStops();
        return seconds;
    }

    /// <summary>Starts the typed patterns that were playing.</summary>
    public void ResumeTyped(Restoration restoration)
    {
        Scheduler.EnterNow(typed);
        restoration.StartTypedPatterns();
    }

    /// <summary>Plays everything that is due before <paramref name="seconds"/>.</summary>
    public void RunUntil(double seconds)
    {
        // If no patch has taken the chosen bar by now, a later one must not go back to it.
        chosenBar = null;
        Scheduler.RunUntil(seconds);
    }

    /// <summary>Stops every pattern and forgets all that is scheduled.</summary>
    public void Panic()
    {
        Scheduler.Clear();
        Scheduler.EnterNow(typed);
        Scheduler.SetSendsMidi(false);
        context.Players.FinishAll();
        namedPatterns.StopAll(Scheduler.Beat);
    }

    /// <summary>Takes on the host's latest report of its clock. If the leader has stopped, held notes end.</summary>
    public void SynchronizeClock()
    {
        var clock = Scheduler.Clock;
        var wasStopped = clock.State.IsLeaderStopped;
        clock.Synchronize();
        if (clock.State.IsLeaderStopped && !wasStopped)
            context.Players.ReleaseNotes();
    }

    /// <summary>Calls the handlers for a MIDI message: the patch's own, and then those of each part it plays.</summary>
    public void ReceiveMidi(ReadOnlySpan<byte> message, params IEnumerable<string> parts)
    {
        if (MidiHandlerCall.From(message) is not { } call)
            return;
        Receive(call.Kind, call.Arguments);
        foreach (var part in parts)
        {
            using var scope = context.PartChance.Enter(part);
            Receive(HandlerBindings.NameInPart(call.Kind, part), call.Arguments);
        }
    }

    /// <summary>Calls the handler for an OSC address or a kind of MIDI message.</summary>
    /// <returns>Whether the patch has a handler for the address.</returns>
    public bool Receive(string address, List<object?> arguments)
    {
        if (!realm.Handlers.TryGetValue(address, out var handler))
            return false;
        Scheduler.EnterNow(handler.Version);
        // A save removes even a handler that was typed, and then nothing else would end its notes.
        Scheduler.NoteOwner = loaded;
        try
        {
            realm.Limiter.Run(() => new DataBridge(realm).Invoke(handler.Function, [.. arguments]), handler.Place);
        }
        catch (InputException error)
        {
            // A held chord must not stall the music once for each of its notes.
            if (realm.Limiter.WasExceeded)
                realm.Handlers.Remove(address);
            context.Log.Fail(error.Message);
        }
        return true;
    }

    /// <summary>Has a version of the patch take over at the next bar, and gives the time of that.</summary>
    private double BringIn(PatchVersion version, HeldEffects effects, EffectKinds kinds)
    {
        Scheduler.EnterNow(version);
        var bar = FindFirstBar();
        loaded?.EndBeat = bar;
        Scheduler.ReleaseNotesAt(bar, loaded);
        Scheduler.Enter(version, bar, isTimed: true);
        effects.Run(kinds);
        context.Players.StopVersion(loaded, bar);
        loaded = version;
        return Scheduler.Clock.SecondsAt(bar);
    }

    /// <summary>
    /// A patch that has loaded too late for its chosen bar still counts from it, and leaves out the notes that have
    /// passed, since that is less noticed than a silent bar.
    /// </summary>
    private double FindFirstBar()
    {
        var chosen = chosenBar;
        chosenBar = null;
        if (chosen is { } bar && Scheduler.Beat < bar + Scheduler.Clock.State.BeatsPerBar)
        {
            Scheduler.ReopenAt(bar);
            return bar;
        }

        SetDownbeatIfIdle();
        return Scheduler.NextBar;
    }

    /// <summary>Starts a bar now if there is nothing to keep in step with, so that nobody waits for one.</summary>
    private void SetDownbeatIfIdle()
    {
        var earliestSeconds = context.Output.Now + leadSeconds;
        if (isRejoining)
            Scheduler.JoinAt(earliestSeconds);
        else if (IsIdle && Scheduler.Clock.State is { FollowsMidi: false, SendsMidi: false })
            Scheduler.StartBarAt(earliestSeconds);
        isRejoining = false;
    }
}
