using LiveScales.Script.Interpreter;
using LiveScales.Script.Time;

namespace LiveScales.Script.Recovery;

/// <summary>Runs the code of a patch or a typed line in view of the journal, and holds its effects back.</summary>
internal sealed class StepRunner(ScriptContext context, ScriptJournal journal)
{
    /// <returns>The code's value as plain data, and what it asked for.</returns>
    /// <exception cref="InputException">With the place of the mistake. Nothing that it asked for is done.</exception>
    public (object? Value, HeldEffects Effects) Run(JournalStep step, Realm realm, PatchVersion version) =>
        Run(step, step.Kept.Code, realm, version);

    /// <summary>
    /// Runs a typed line. One that fails is kept if it had defined something, which later lines may use.
    /// </summary>
    public (object? Value, HeldEffects Effects) RunTyped(JournalStep step, Realm realm, PatchVersion version)
    {
        try
        {
            return Run(step, realm, version);
        }
        catch (InputException)
        {
            if (step.Written.Count > 0 && !realm.Limiter.WasExceeded)
            {
                step.Kept = step.Kept with { HasFailed = true };
                journal.Add(step, HeldEffects.None);
                journal.Prune();
            }
            throw;
        }
    }

    /// <summary>Runs an earlier runtime's step again, and adds it to the journal.</summary>
    /// <param name="kept">The step.</param>
    /// <param name="realm">Has the variables that the steps before it left.</param>
    /// <param name="version">The version that it runs as.</param>
    /// <param name="isQuiet">Whether it must print and write nothing.</param>
    /// <returns>What it asked for, or null if it failed.</returns>
    public HeldEffects? Repeat(KeptStep kept, Realm realm, PatchVersion version, bool isQuiet)
    {
        var step = new JournalStep(kept);
        context.IsRepeating = isQuiet;
        var effects = TryRun(step, kept.Code, realm, version);
        if (effects is null && kept is { PatchName: null, HasFailed: false } && !realm.Limiter.WasExceeded)
            effects = TryRun(step, TolerantCode.Of(kept.Code), realm, version);
        context.IsRepeating = false;
        journal.Add(step, effects ?? HeldEffects.None);
        return kept.HasFailed ? null : effects;
    }

    private HeldEffects? TryRun(JournalStep step, string code, Realm realm, PatchVersion version)
    {
        context.Players.ForgetStarts();
        try
        {
            return Run(step, code, realm, version).Effects;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private (object? Value, HeldEffects Effects) Run(JournalStep step, string code, Realm realm, PatchVersion version)
    {
        var name = step.Kept.PatchName ?? "eval";
        context.Scheduler.EnterNow(version);
        try
        {
            return journal.Watch(step, realm, () => RunInTransaction(name, code, realm));
        }
        catch (InputException)
        {
            step.Players.Clear();
            throw;
        }
        finally
        {
            // The script took time, and what it asked for starts from the present.
            context.Scheduler.EnterNow(version);
        }
    }

    private (object? Value, HeldEffects Effects) RunInTransaction(string name, string code, Realm realm)
    {
        context.Changes.Begin();
        try
        {
            var value = realm.Limiter.Run(() => new DataBridge(realm).Describe(realm.Evaluate(name, code)), name);
            return (value, context.Changes.TakeEffects());
        }
        catch (InputException)
        {
            context.Changes.RollBack();
            throw;
        }
    }
}
