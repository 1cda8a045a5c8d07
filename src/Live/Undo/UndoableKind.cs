namespace LiveScales.Live.Undo;

/// <summary>The kinds of setting that undo takes back. Each is saved and restored without the others.</summary>
internal enum UndoableKind
{
    /// <summary>A tuning is saved with its root, the tuning before it, and the morph between them.</summary>
    Tuning,
    Scale,
    Layout,
    Glide,
    Adaptive,
    NoteDefault,
    Reverb,
    Delay,
    Vowel,
    Envelope,
}
