namespace LiveScales.Engine.Voices;

/// <summary>The kind says what has happened to a note.</summary>
internal enum NoteEventKind
{
    Started,

    /// <summary>A new pitch is reported only to MIDI out.</summary>
    Retuned,
    Released,
    Ended,
}
