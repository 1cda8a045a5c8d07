namespace LiveScales.Script.Time;

/// <summary>These are the ways in which a script can keep a note sounding.</summary>
internal enum HoldKind
{
    /// <summary>The note has an id and a length of 0.</summary>
    NoteId,

    /// <summary>A key is down.</summary>
    Key,

    /// <summary>The sustain or sostenuto pedal is down.</summary>
    Pedal,
}
