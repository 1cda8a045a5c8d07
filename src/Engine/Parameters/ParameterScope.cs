namespace LiveScales.Engine.Parameters;

/// <summary>A scope says when a note parameter can be given.</summary>
internal enum ParameterScope
{
    /// <summary>The parameter can change while the note sounds.</summary>
    WhileSounding,

    /// <summary>The parameter is fixed when the note starts, and later changes pass that note by.</summary>
    AtStart,

    /// <summary>The parameter is fixed at the start and belongs to one note, so it cannot be a default.</summary>
    OneNote,
}
