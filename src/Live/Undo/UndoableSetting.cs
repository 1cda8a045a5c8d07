namespace LiveScales.Live.Undo;

/// <summary>Names one setting that undo can take back.</summary>
/// <param name="Kind">What kind of setting it is.</param>
/// <param name="Part">The slot of its part, or null if it belongs to the whole instrument.</param>
/// <param name="Index">The index of a note parameter, or the slot of a vowel or an envelope.</param>
internal readonly record struct UndoableSetting(UndoableKind Kind, int? Part = null, int Index = 0)
{
    /// <summary>Says whether a part's undo reaches this setting. With no part, undo reaches every setting.</summary>
    public bool IsReachedFrom(int? part) => part is null || Part is null || Part == part;
}
