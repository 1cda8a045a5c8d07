using LiveScales.Script.Bindings;
using LiveScales.Script.Time;

namespace LiveScales.Script;

/// <summary>
/// A live-coding session: one patch, the lines typed into it, and the patterns they play. It has no thread and no
/// clock of its own. One thread at a time calls it, and says how far ahead to run.
/// </summary>
internal sealed class ScriptRuntime
{
    private readonly Edition typed = new();
    private Edition? loaded;
    private Realm realm;

    public ScriptRuntime(IScriptHost stage, ScriptOptions options)
    {
        Stage = stage;
        Options = options;
        Random = options.Random;
        Scheduler = new Scheduler(stage, typed);
        Players = new PlayerRegistry(Scheduler);
        MidiClock = new MidiClock(Scheduler, Players, stage);
        realm = new Realm(this);
    }

    public IScriptHost Stage { get; }

    public ScriptOptions Options { get; }

    public Random Random { get; set; }

    public Scheduler Scheduler { get; }

    public PlayerRegistry Players { get; }

    public MidiClock MidiClock { get; }

    public Transaction Changes { get; } = new();

    /// <summary>
    /// When the script that is running began, by <see cref="Environment.TickCount64"/>; 0 if none is.
    /// </summary>
    public long RunningSince { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

    public Guard? RunningGuard { get; set; }

    /// <summary>No pattern is playing and nothing waits to be sent.</summary>
    public bool IsIdle => Players.IsSilent && !Scheduler.HasWork;

    /// <summary>Replaces the patch at the next bar. It runs in a fresh engine, so a failure leaves no trace.</summary>
    /// <exception cref="InputException">With the file, line and column; the old patch plays on.</exception>
    public void Load(string name, string code)
    {
        var fresh = new Realm(this);
        var edition = new Edition();
        Run(fresh, edition, name, code);
        SetDownbeatIfIdle();
        var bar = Scheduler.NextBar;
        loaded?.EndBeat = bar;
        Scheduler.Enter(edition, bar, isTimed: true);
        Changes.Commit();
        Players.StopEdition(loaded, bar);
        realm = fresh;
        loaded = edition;
    }

    /// <summary>Runs code among the patch's variables, and gives its value as plain data.</summary>
    /// <exception cref="InputException">With the line and column; nothing was played or sent.</exception>
    public object? Eval(string code)
    {
        var value = Run(realm, typed, "eval", code);
        if (!Changes.IsEmpty)
            SetDownbeatIfIdle();
        Changes.Commit();
        return value;
    }

    /// <summary>Plays everything that is due before <paramref name="seconds"/>.</summary>
    public void RunUntil(double seconds) => Scheduler.RunUntil(seconds);

    /// <summary>Stops every pattern and forgets all that is scheduled.</summary>
    public void Panic()
    {
        Scheduler.Clear();
        Scheduler.EnterNow(typed);
        MidiClock.SetSending(false);
        Players.Abandon();
    }

    public void ReceiveMidi(ReadOnlySpan<byte> message, double seconds)
    {
        if (message is [>= 0xF8 and var status, ..])
            MidiClock.Receive(status, seconds);
        else if (message is [var head, var number, var value] && Handlers.KindOf(head, value) is { } kind)
            Receive(kind, [(double)number, (double)value, (head & 0x0F) + 1.0]);
    }

    /// <returns>Whether the patch has a handler for the address.</returns>
    public bool Receive(string address, List<object?> arguments)
    {
        if (!realm.Handlers.TryGetValue(address, out var handler))
            return false;
        Scheduler.EnterNow(handler.Edition);
        try
        {
            realm.Guard.Run(() => new DataBridge(realm).Invoke(handler.Function, [.. arguments]), handler.Place);
        }
        catch (InputException error)
        {
            // A held chord must not stall the music once for each of its notes.
            if (realm.Guard.WasExceeded)
                realm.Handlers.Remove(address);
            Stage.Fail(error.Message);
        }
        return true;
    }

    private object? Run(Realm target, Edition edition, string name, string code)
    {
        Scheduler.EnterNow(edition);
        Changes.Begin();
        try
        {
            return target.Guard.Run(() => new DataBridge(target).Describe(target.Evaluate(name, code)), name);
        }
        catch (InputException)
        {
            Changes.RollBack();
            throw;
        }
        finally
        {
            // The script took time, and what it asked for starts from the present.
            Scheduler.EnterNow(edition);
        }
    }

    /// <summary>With nothing to keep in step with, there is no reason to wait for a bar line.</summary>
    private void SetDownbeatIfIdle()
    {
        if (IsIdle && !MidiClock.IsInUse)
            Scheduler.StartBarAt(Stage.Now + Options.LeadSeconds);
    }
}
