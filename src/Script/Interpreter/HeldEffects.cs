namespace LiveScales.Script.Interpreter;

/// <summary>Held effects are what a script asked for, in order, and what has not yet been done.</summary>
internal sealed class HeldEffects(Effect[] effects)
{
    public static HeldEffects None => new([]);

    public bool IsEmpty => effects.Length == 0;

    /// <summary>Gets the addresses and kinds of MIDI message whose handlers the effects set.</summary>
    public IEnumerable<string> HandlerNames => effects.Select(effect => effect.HandlerName).OfType<string>();

    public bool Has(EffectKinds kind) => Array.Exists(effects, effect => effect.Kind == kind);

    /// <summary>Carries out the effects of some kinds.</summary>
    public void Run(EffectKinds kinds = EffectKinds.All)
    {
        foreach (var effect in effects.Where(effect => kinds.HasFlag(effect.Kind)))
            effect.Run();
    }
}
