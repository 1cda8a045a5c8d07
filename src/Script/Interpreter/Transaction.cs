namespace LiveScales.Script.Interpreter;

/// <summary>Holds back what a script asks for until it has run to its end, so that a mistake changes nothing.</summary>
internal sealed class Transaction
{
    private readonly List<(Action Run, EffectKinds Kind)> effects = [];
    private readonly Stack<Action> undoActions = [];
    private bool isOpen;

    public bool IsEmpty => effects.Count == 0;

    public void Begin() => isOpen = true;

    /// <summary>
    /// Holds an effect back until the commit. Outside a transaction, where handlers and most events of patterns run,
    /// the effect is immediate.
    /// </summary>
    public void Do(Action effect, EffectKinds kind = EffectKinds.Playing)
    {
        if (isOpen)
            effects.Add((effect, kind));
        else
            effect();
    }

    /// <summary>Records how to undo a change that was made at once because the script may read it back.</summary>
    public void OnFailure(Action undo)
    {
        if (isOpen)
            undoActions.Push(undo);
    }

    public void Commit(EffectKinds leftOut = EffectKinds.None) =>
        Close([.. effects.Where(effect => !leftOut.HasFlag(effect.Kind)).Select(effect => effect.Run)]);

    public void RollBack() => Close([.. undoActions]);

    private void Close(List<Action> actions)
    {
        isOpen = false;
        effects.Clear();
        undoActions.Clear();
        actions.ForEach(action => action());
    }
}
