namespace LiveScales.Script.Interpreter;

/// <summary>Holds back what a script asks for until it has run to its end, so that a mistake changes nothing.</summary>
internal sealed class Transaction
{
    private readonly List<Effect> effects = [];
    private readonly Stack<Action> undoActions = [];
    private bool isOpen;

    public void Begin() => isOpen = true;

    /// <summary>
    /// Holds an effect back until the commit. Outside a transaction, where handlers and most events of patterns run,
    /// the effect is immediate.
    /// </summary>
    public void Do(Action effect, EffectKinds kind = EffectKinds.Playing, string? handlerName = null)
    {
        if (isOpen)
            effects.Add(new Effect(effect, kind, handlerName));
        else
            effect();
    }

    /// <summary>Records how to undo a change that was made at once because the script may read it back.</summary>
    public void OnFailure(Action undo)
    {
        if (isOpen)
            undoActions.Push(undo);
    }

    public void Commit() => TakeEffects().Run();

    /// <summary>Ends the transaction, and leaves it to the caller to carry out its effects.</summary>
    public HeldEffects TakeEffects()
    {
        var held = new HeldEffects([.. effects]);
        Close();
        return held;
    }

    public void RollBack()
    {
        List<Action> actions = [.. undoActions];
        Close();
        actions.ForEach(action => action());
    }

    private void Close()
    {
        isOpen = false;
        effects.Clear();
        undoActions.Clear();
    }
}
