using LiveScales.Script.Bindings;
using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Script.Time;

namespace LiveScales.Script;

/// <summary>
/// Runs one patch, the lines typed into it, and the patterns that they play. The runtime has no thread and no clock of
/// its own. One thread at a time calls it, and says how far ahead to run.
/// </summary>
internal sealed class ScriptRuntime
{
    private readonly PatchVersion typed = new();
    private readonly ScriptContext context;
    private readonly NamedPatternRegistry namedPatterns;
    private readonly double leadSeconds;
    private PatchVersion? loaded;
    private Realm realm;

    public ScriptRuntime(IScriptHost host, ScriptOptions options)
    {
        var scheduler = new Scheduler(host, typed);
        var players = new PlayerRegistry(scheduler, host.FirstNoteId);
        context = new ScriptContext
        {
            Output = host,
            Server = host,
            Log = host,
            Folder = options.Folder,
            TimeLimit = options.TimeLimit,
            Random = options.Random,
            Scheduler = scheduler,
            Players = players,
            MidiClock = new MidiClock(scheduler, players, host),
        };
        namedPatterns = new NamedPatternRegistry(players, scheduler);
        leadSeconds = options.LeadSeconds;
        realm = Builtins.CreateRealm(context, namedPatterns);
    }

    public Scheduler Scheduler => context.Scheduler;

    /// <inheritdoc cref="ScriptContext.RunningSince"/>
    public long RunningSince => context.RunningSince;

    /// <summary>Tells whether no pattern is playing and nothing waits to be sent.</summary>
    public bool IsIdle => context.Players.IsEmpty && !Scheduler.HasWork;

    /// <summary>Replaces the patch at the next bar. It runs in a fresh engine, so a failure leaves no trace.</summary>
    /// <exception cref="InputException">With the file, line and column; the old patch plays on.</exception>
    public void Load(string name, string code)
    {
        var fresh = Builtins.CreateRealm(context, namedPatterns);
        var version = new PatchVersion();
        Run(fresh, version, name, code);
        SetDownbeatIfIdle();
        var bar = Scheduler.NextBar;
        loaded?.EndBeat = bar;
        Scheduler.Enter(version, bar, isTimed: true);
        context.Changes.Commit();
        context.Players.StopVersion(loaded, bar);
        realm = fresh;
        loaded = version;
    }

    /// <summary>Runs code among the patch's variables, and gives its value as plain data.</summary>
    /// <exception cref="InputException">With the line and column; nothing was played or sent.</exception>
    public object? Eval(string code)
    {
        var value = Run(realm, typed, "eval", code);
        if (!context.Changes.IsEmpty)
            SetDownbeatIfIdle();
        context.Changes.Commit();
        return value;
    }

    /// <summary>Plays everything that is due before <paramref name="seconds"/>.</summary>
    public void RunUntil(double seconds) => Scheduler.RunUntil(seconds);

    /// <summary>Stops every pattern and forgets all that is scheduled.</summary>
    public void Panic()
    {
        Scheduler.Clear();
        Scheduler.EnterNow(typed);
        context.MidiClock.SetSending(false);
        context.Players.FinishAll();
        namedPatterns.StopAll(Scheduler.Beat);
    }

    public void ReceiveMidi(ReadOnlySpan<byte> message, double seconds)
    {
        if (message is [>= 0xF8, ..])
            context.MidiClock.Receive(message[0], seconds);
        else if (message is [var head, var number, var value] && HandlerBindings.KindOf(head, value) is { } kind)
            Receive(kind, [(double)number, (double)value, (head & 0x0F) + 1.0]);
    }

    /// <summary>Calls the handler for an OSC address or a kind of MIDI message.</summary>
    /// <returns>Whether the patch has a handler for the address.</returns>
    public bool Receive(string address, List<object?> arguments)
    {
        if (!realm.Handlers.TryGetValue(address, out var handler))
            return false;
        Scheduler.EnterNow(handler.Version);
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

    private object? Run(Realm target, PatchVersion version, string name, string code)
    {
        Scheduler.EnterNow(version);
        context.Changes.Begin();
        try
        {
            return target.Limiter.Run(() => new DataBridge(target).Describe(target.Evaluate(name, code)), name);
        }
        catch (InputException)
        {
            context.Changes.RollBack();
            throw;
        }
        finally
        {
            // The script took time, and what it asked for starts from the present.
            Scheduler.EnterNow(version);
        }
    }

    /// <summary>Starts a bar now if there is nothing to keep in step with, so that nobody waits for one.</summary>
    private void SetDownbeatIfIdle()
    {
        if (IsIdle && !context.MidiClock.IsInUse)
            Scheduler.StartBarAt(context.Output.Now + leadSeconds);
    }
}
